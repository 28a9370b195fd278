import { basename } from "node:path";
import { checkWorkspace } from "../../engine/check.ts";
import type { Workspace } from "../../engine/workspace.ts";
import type { Finding } from "../../kind/finding.ts";
import type { RuleOutcome } from "../../engine/run-rules.ts";
import type { Import } from "../../model/languages/import.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { ArchitectureNode, Boundary } from "../../kind/boundary.ts";
import { groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { Atlas } from "./atlas.ts";
import { findModules } from "../../analysis/modules.ts";
import type { Box, Picture } from "./picture.ts";

/** The boundary of the rule with that id or, by default, of the rule that covers the most files. */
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
    throw new UserError(`no \`layers\` or \`boundaries\` rule has the id \`${id}\``, { help });
  }
  const placed = boundaries.map(
    (boundary) => project.tree.files.filter((file) => boundary.partsOf(file).length > 0).length,
  );
  return boundaries[placed.indexOf(Math.max(...placed))];
}

/** The nodes of each layer, highest first. */
export function layersOf(nodes: readonly ArchitectureNode[]): ArchitectureNode[][] {
  return [...groupBy(nodes, ({ rank }) => rank)].sort(([a], [b]) => a - b).map(([, members]) => members);
}

export const layerName = (members: readonly ArchitectureNode[]): string =>
  members.map(({ name }) => name).join(", ");

export const placeKey = ({ path, line, column }: Pick<Finding, "path" | "line" | "column">): string =>
  `${path}:${line}:${column}`;

export const importKey = ({ from, line, column }: Import): string => placeKey({ path: from, line, column });

export interface Survey {
  atlas: Atlas;
  /** The import behind each of the atlas's links. */
  imports: Import[];
  /** Includes the findings in the baseline, because a diagram shows the code as it is. */
  outcomes: readonly RuleOutcome[];
}

/** With `advice`, the findings about cycles have their cuts. */
export async function survey(
  workspace: Workspace,
  boundary: Boundary<unknown> | undefined,
  { advice }: { advice: boolean },
): Promise<Survey> {
  const { project } = workspace;
  const graph = importGraph(project);
  const layers = layersOf(boundary?.architecture?.().nodes ?? []);
  const modules = findModules(project, graph.files, boundary);
  const moduleOf = new Map(modules.flatMap(({ files }, index) => files.map((file) => [file, index])));
  const fileIndex = new Map(graph.files.map((file, index) => [file, index]));
  const rules = workspace.rules.filter(({ kind }) => kind.judgesImports);
  const options = { baseline: false, runCode: false, advice };
  const { outcomes } = await checkWorkspace({ ...workspace, rules }, options);
  const findingsAt = groupBy(
    outcomes.flatMap(({ findings }) => findings),
    placeKey,
  );
  const imports = graph.imports.filter(({ to = "" }) => fileIndex.has(to));
  const atlas: Atlas = {
    title: basename(project.root),
    layers: layers.map(layerName),
    modules: modules.map(({ name, folder, files }) => {
      const layer = layers.findIndex((members) => members.some(({ contains }) => contains(files[0]!)));
      return { name, folder, layer: layer < 0 ? undefined : layer };
    }),
    files: graph.files.map((path) => ({ path, module: moduleOf.get(path)! })),
    links: imports.map((edge) => ({
      from: fileIndex.get(edge.from)!,
      to: fileIndex.get(edge.to!)!,
      line: edge.line,
      specifier: edge.specifier,
      namesFolder: edge.namesFolder,
      violations: findingsAt.get(importKey(edge))?.map(({ message }) => ({ message })),
    })),
  };
  return { atlas, imports, outcomes };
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
