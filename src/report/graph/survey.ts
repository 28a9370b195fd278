import { basename } from "node:path";
import { checkWorkspace } from "../../engine/check.ts";
import type { Workspace } from "../../engine/workspace.ts";
import type { Finding } from "../../kind/finding.ts";
import { brokenImports, unknownAliases } from "../../model/graph/unresolved.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Boundary } from "../../kind/boundary.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { Atlas, Link, Violation } from "./atlas.ts";
import { findModules } from "../../analysis/modules.ts";
import type { Box, Picture } from "./picture.ts";

/** The boundary of the rule with that id or, by default, of the rule that places the most files. */
export function boundaryToDraw(
  { rules, project }: Workspace,
  id: string | undefined,
): Boundary<unknown> | undefined {
  const candidates = rules.filter(({ kind }) => kind.definesArchitecture);
  const boundaries = candidates
    .filter((rule) => id === undefined || rule.id === id)
    .map((rule) => rule.kind.boundary!(rule.options, project.tree).boundary);
  if (id !== undefined && boundaries.length === 0) {
    const help = suggestSpelling(
      id,
      candidates.map((rule) => rule.id),
    );
    throw new UserError(`no \`layers\` or \`boundaries\` rule is called \`${id}\``, { help });
  }
  const placed = boundaries.map(
    (boundary) => project.tree.files.filter((file) => boundary.partsOf(file).length > 0).length,
  );
  return boundaries[placed.indexOf(Math.max(...placed))];
}

/** A rule's layers, highest first, and which of them holds a file. */
function stackOf(boundary: Boundary<unknown> | undefined): {
  names: string[];
  layerOf(file: string): number;
} {
  const ranks = [...groupBy(boundary?.architecture?.().nodes ?? [], ({ rank }) => rank)]
    .sort(([a], [b]) => a - b)
    .map(([, members]) => members);
  return {
    names: ranks.map((members) => members.map(({ name }) => name).join(", ")),
    layerOf: (file) => ranks.findIndex((members) => members.some(({ contains }) => contains(file))),
  };
}

export async function survey(workspace: Workspace, boundary: Boundary<unknown> | undefined): Promise<Atlas> {
  const { project, rules } = workspace;
  const graph = importGraph(project);
  const main = stackOf(boundary);
  const stacks = rules
    .filter(({ kind }) => kind.definesArchitecture)
    .map((rule) => stackOf(rule.kind.boundary!(rule.options, project.tree).boundary));
  const modules = findModules(project, graph.files, boundary);
  const moduleOf = new Map(modules.flatMap(({ files }, index) => files.map((file) => [file, index])));
  const fileIndex = new Map(graph.files.map((file, index) => [file, index]));
  const violations = await violationsByPlace(workspace);
  const lost = brokenImports(project).filter(({ packageName }) => packageName === undefined);
  const unplaced = groupBy(new Set([...lost, ...unknownAliases(project)]), ({ from }) => from);
  return {
    title: basename(project.root),
    layers: main.names,
    stacks: stacks.map(({ names }) => names),
    modules: modules.map(({ name, folder, files }) => {
      const layer = main.layerOf(files[0]!);
      return { name, folder, layer: layer < 0 ? undefined : layer };
    }),
    files: graph.files.map((path) => ({
      path,
      module: moduleOf.get(path)!,
      layers: stacks.map((stack) => stack.layerOf(path)),
      unplaced: unplaced.get(path)?.map(({ line, specifier }) => ({ line, specifier })),
    })),
    links: graph.imports.flatMap(({ from, to = "", line, column, specifier, namesFolder }): Link[] => {
      const target = fileIndex.get(to);
      if (target === undefined) return [];
      return [
        {
          from: fileIndex.get(from)!,
          to: target,
          line,
          specifier,
          namesFolder,
          violations: violations.get(`${from}:${line}:${column}`),
        },
      ];
    }),
  };
}

/** The baseline is left out: a picture shows the code as it is. */
async function violationsByPlace(workspace: Workspace): Promise<Map<string, Violation[]>> {
  const rules = workspace.rules.filter(({ kind }) => kind.judgesImports);
  const { outcomes } = await checkWorkspace({ ...workspace, rules }, { baseline: false, runCode: false });
  const found = new Map<string, Violation[]>();
  for (const { rule, findings } of outcomes) {
    for (const finding of findings) {
      const { path, line, column } = finding;
      getOrCreate(found, `${path}:${line}:${column}`, () => []).push(violationOf(rule.id, finding));
    }
  }
  return found;
}

function violationOf(rule: string, { message, context: { cycle, size } = {} }: Finding): Violation {
  if (typeof cycle !== "string" || size === 1) return { message: `${rule}: ${message}` };
  const steps = cycle.split(" -> ").slice(0, -1);
  return { message: `${rule}: a cycle${size === steps.length ? "" : `, in a group of ${size}`}`, steps };
}

/** What the rule allows, whatever the code does. */
export function intendedPicture(boundary: Boundary<unknown>): Picture {
  const { nodes, edges } = boundary.architecture!();
  const boxes = new Map(nodes.map(({ name }): [string, Box] => [name, { name, files: [] }]));
  const arrows = edges.flatMap(({ from, to, condition: label }) =>
    boxes.has(from) && boxes.has(to)
      ? { from: boxes.get(from)!, to: boxes.get(to)!, links: [], violations: 0, label }
      : [],
  );
  return { layers: [], boxes: [...boxes.values()], arrows };
}
