import { type CycleGroup, type Dependency, narrowed } from "../../model/graph/cycles/groups.ts";
import type { Import, ImportFilter } from "../../model/languages/import.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { isWithin } from "../../support/paths.ts";

/** The groups of modules, where an import counts for every module that it leaves, and not only the innermost. */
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
  const dependencies = new Map<string, Dependency[]>();
  for (const [from, edges] of leaving) {
    const byTarget = groupBy(edges, ({ to }) => moduleOf(to!)!);
    dependencies.set(
      from,
      [...byTarget].map(([to, imports]) => ({ from, to, imports })),
    );
  }
  return narrowed([{ members: [...dependencies.keys()], dependencies: () => dependencies }], () => true);
}
