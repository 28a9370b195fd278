import { createHash } from "node:crypto";
import * as v from "valibot";
import type { Finding } from "../../../kind/finding.ts";
import { globs } from "../../../kind/options.ts";
import { capturingPattern, type Pattern } from "../../../kind/search-pattern.ts";
import { stronglyConnected } from "../../../model/graph/queries.ts";
import { readInsideRoot } from "../../../model/project/on-disk.ts";
import type { Project } from "../../../model/project/project.ts";
import { decode } from "../../../support/encoding.ts";
import { compareText } from "../../../support/paths.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { abridged, listed } from "../../../support/text.ts";
import { isWalked, someGlobs } from "../select.ts";
import type { Edge } from "./edges.ts";

const NAMED_IN_MESSAGE = 5;

export const requireOption = v.union([
  v.picklist(["no_dangling", "acyclic", "no_orphans"]),
  v.pipe(
    v.strictObject({
      no_orphans: v.optional(v.strictObject({ roots: v.optional(globs, []) })),
      forbidden_edges: v.optional(
        v.pipe(
          v.array(v.strictObject({ from: someGlobs, to: someGlobs })),
          v.nonEmpty("name at least one pair"),
        ),
      ),
      fresh: v.optional(
        v.strictObject({
          hash: v.optional(v.picklist(["sha256", "sha512"]), "sha256"),
          marker: capturingPattern,
        }),
      ),
    }),
    v.check(
      (fields) => Object.keys(fields).length === 1,
      "give one of `no_orphans`, `forbidden_edges` and `fresh`",
    ),
  ),
]);

/** Maps each node to its outgoing edges. */
type Graph = ReadonlyMap<string, readonly Edge[]>;

export type Requirement = (graph: Graph, project: Project) => Iterable<Finding>;

export function requirementOf(option: v.InferOutput<typeof requireOption>): Requirement {
  if (option === "no_dangling") return noDangling;
  if (option === "acyclic") return acyclic;
  if (option === "no_orphans") return noOrphans([]);
  if (option.forbidden_edges) return forbiddenEdges(option.forbidden_edges);
  return option.fresh ? fresh(option.fresh) : noOrphans(option.no_orphans!.roots);
}

function atEdge(path: string, { to, line, column }: Edge) {
  return { path, line, column, context: { to }, identity: { paths: [to] } };
}

function* noDangling(graph: Graph, project: Project): Generator<Finding> {
  for (const [node, edges] of graph) {
    for (const edge of edges.filter(({ to }) => !isWalked(project, to))) {
      const message = `this file refers to ${edge.to}, which does not exist`;
      yield { ...atEdge(node, edge), message, help: "Create the missing file, or correct the reference." };
    }
  }
}

function* acyclic(graph: Graph): Generator<Finding> {
  const successors = (node: string): string[] =>
    graph.get(node)!.flatMap(({ to }) => (graph.has(to) ? to : []));
  for (const group of stronglyConnected(graph.keys(), successors)) {
    const members = group.toSorted(compareText);
    const [path, ...others] = members;
    if (others.length === 0) continue;
    yield {
      ...atEdge(
        path!,
        graph.get(path!)!.find(({ to }) => others.includes(to))!,
      ),
      message: `this file is in a cycle with ${listed(abridged(others, NAMED_IN_MESSAGE), "and")}`,
      help: "Remove one of the references.",
      identity: { paths: members, isGroup: true },
      links() {
        const isMember = new Set(members);
        return members.flatMap((from) =>
          graph
            .get(from)!
            .filter(({ to }) => to !== from && isMember.has(to))
            .map((edge) => ({ from, to: edge.to, path: from, place: () => atEdge(from, edge) })),
        );
      },
    };
  }
}

function noOrphans(roots: string[]): Requirement {
  const isRoot = roots.length > 0 ? matchGlobs(roots) : () => false;
  return (graph) => {
    const used = new Set(
      [...graph].flatMap(([node, edges]) => edges.flatMap(({ to }) => (to === node ? [] : to))),
    );
    return [...graph.keys()]
      .filter((node) => !used.has(node) && !isRoot(node))
      .map((path) => ({
        path,
        message: "no other file refers to this file",
        help: "Add a reference to the file, or delete the file.",
      }));
  };
}

function forbiddenEdges(written: { from: string[]; to: string[] }[]): Requirement {
  const pairs = written.map(({ from, to }) => ({
    isSource: matchGlobs(from),
    isTarget: matchGlobs(to),
    demand: `\`${from.join(", ")}\` may not refer to \`${to.join(", ")}\``,
  }));
  return function* (graph) {
    for (const [node, edges] of graph) {
      for (const { isTarget, demand } of pairs.filter(({ isSource }) => isSource(node))) {
        for (const edge of edges.filter(({ to }) => isTarget(to)))
          yield {
            ...atEdge(node, edge),
            message: `this file refers to ${edge.to}, but ${demand}`,
            help: "Remove the reference.",
          };
      }
    }
  };
}

function fresh({ hash, marker }: { hash: string; marker: Pattern }): Requirement {
  return function* (graph, project) {
    for (const [node, [edge]] of graph) {
      const bytes = edge && project.bytes(node);
      if (!edge || !bytes) continue;
      const digest = createHash(hash).update(bytes).digest("hex");
      const derived = readInsideRoot(project, edge.to);
      const isMissing = "problem" in derived;
      if (!isMissing && marker.findAll(decode(derived.bytes)).some((match) => match[1] === digest)) continue;
      yield {
        path: edge.to,
        message: isMissing
          ? `the file generated from ${node} is missing`
          : `this file was not generated from the current version of ${node}`,
        help: `Generate the file again. Its marker must contain ${digest}.`,
        identity: { paths: [node] },
      };
    }
  };
}
