import { type CycleGroup, type Dependency, narrowed } from "../../model/graph/cycles/groups.ts";
import type { Import, ImportFilter } from "../../model/languages/import.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { ancestors, commonFolder, dirname, isWithin } from "../../support/paths.ts";
import type { PathTest } from "../../support/patterns/glob.ts";

/**
 * The cycle groups of modules, where an import counts for every module that it leaves, not only the innermost
 * module.
 */
export function nestedModuleCycles(
  graph: ImportGraph,
  moduleOf: (path: string) => string | undefined,
  counts: ImportFilter,
): CycleGroup[] {
  const leaving = new Map<string, Import[]>();
  for (const edge of graph.imports) {
    const { from, to } = edge;
    if (to === undefined || moduleOf(to) === undefined || !counts(edge)) continue;
    for (let left = moduleOf(from); left !== undefined && !isWithin(to, left); left = moduleOf(left))
      getOrCreate(leaving, left, () => []).push(edge);
  }
  return groupsOf(leaving, (edge) => moduleOf(edge.to!)!);
}

/** The cycle groups among the children of each folder that `isParent` accepts. */
export function siblingCycles(
  graph: ImportGraph,
  files: readonly string[],
  isParent: PathTest,
  counts: ImportFilter,
): CycleGroup[] {
  const leaving = new Map<string, Import[]>();
  const targets = new Map<Import, string>();
  for (const edge of files.flatMap((file) => graph.importsOf(file))) {
    if (edge.to === undefined || edge.to === edge.from || !counts(edge)) continue;
    const parent = commonFolder([edge.from, edge.to]);
    const childWith = (file: string): string =>
      [file, ...ancestors(file)].find((path) => dirname(path) === parent)!;
    const [from, to] = [childWith(edge.from), childWith(edge.to)];
    // A package's `__init__.py` is the parent itself, and not one of its children.
    if (!isParent(parent) || isIndexFile(from, "package") || isIndexFile(to, "package")) continue;
    getOrCreate(leaving, from, () => []).push(edge);
    targets.set(edge, to);
  }
  return groupsOf(leaving, (edge) => targets.get(edge)!);
}

/** `leaving` maps each module to the imports that leave it. */
function groupsOf(leaving: ReadonlyMap<string, Import[]>, targetOf: (edge: Import) => string): CycleGroup[] {
  const dependencies = new Map<string, Dependency[]>();
  for (const [from, edges] of leaving) {
    const byTarget = groupBy(edges, targetOf);
    dependencies.set(
      from,
      [...byTarget].map(([to, imports]) => ({ from, to, imports })),
    );
  }
  return narrowed([{ members: [...dependencies.keys()], dependencies: () => dependencies }], () => true);
}
