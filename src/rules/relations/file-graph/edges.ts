import * as v from "valibot";
import { compileExtract } from "../../../kind/extract.ts";
import {
  type DeriveTarget,
  deriveTarget,
  deriveTargetOption,
  extractOption,
} from "../../../kind/extract-options.ts";
import type { Finding } from "../../../kind/finding.ts";
import type { Project } from "../../../model/project/project.ts";
import type { Place } from "../../../support/documents/place.ts";
import { dirname, isAboveRoot, joinPath, toSlashes } from "../../../support/paths.ts";

export const edgesOption = v.pipe(
  v.strictObject({
    from_content: v.optional(
      v.strictObject({
        extract: extractOption,
        resolve: v.optional(v.picklist(["relative_to_file", "relative_to_repo_root"]), "relative_to_file"),
      }),
    ),
    derive_target: v.optional(deriveTargetOption),
  }),
  v.check((fields) => Object.keys(fields).length === 1, "give either `from_content` or `derive_target`"),
);

export interface Edge {
  to: string;
  line?: number;
  column?: number;
}

/** Reads the edges of a node. Several references to the same target give one edge. */
export type EdgeReader = (project: Project, node: string) => { edges: Edge[]; problems: Finding[] };

export async function edgeReader(
  option: v.InferOutput<typeof edgesOption>,
  place: Place,
): Promise<EdgeReader> {
  const { from_content, derive_target } = option;
  if (!from_content) return (_, node) => derivedEdge(derive_target!, node);
  const extract = await compileExtract(from_content.extract, place.at("from_content", "extract"));
  const locate = from_content.resolve === "relative_to_file" ? besideFile : fromRoot;
  return (project, node) => {
    const { values, problems } = extract(project, node);
    const edges = new Map<string, Edge>();
    for (const { text, line, column } of values) {
      const to = locate(toSlashes(text.trim()), node);
      if (to !== undefined && !isAboveRoot(to) && !edges.has(to)) edges.set(to, { to, line, column });
    }
    return { edges: [...edges.values()], problems };
  };
}

function besideFile(reference: string, node: string): string | undefined {
  return reference.startsWith(".") ? joinPath(dirname(node), reference) : undefined;
}

function fromRoot(reference: string): string | undefined {
  return /^$|^\/|:\/\//.test(reference) ? undefined : joinPath(reference);
}

function derivedEdge(option: DeriveTarget, node: string): ReturnType<EdgeReader> {
  const target = deriveTarget(option, node);
  if (target === undefined) return { edges: [], problems: [] };
  const to = joinPath(target);
  if (!target.startsWith("/") && !isAboveRoot(to)) return { edges: [{ to }], problems: [] };
  const message = `the path derived from this file, ${target}, is outside the project`;
  return {
    edges: [],
    problems: [{ path: node, message, help: "Correct `derive_target`.", keepMessage: true }],
  };
}
