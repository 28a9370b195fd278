import { graphView, type WrittenGraph } from "../../analysis/imports/graph-view.ts";
import type { ImportMatch } from "../../analysis/imports/match.ts";
import { type CycleGroup, narrowed } from "../../model/graph/cycles/groups.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";

export interface CycleFilters {
  graph: WrittenGraph | undefined;
  along: ImportMatch | undefined;
  through: readonly ImportMatch[];
}

/** The cycle groups that pass the filters, each with the imports to report. */
export function filterCycles(
  groups: readonly CycleGroup[],
  { graph, along, through }: CycleFilters,
  project: Project,
): { group: CycleGroup; steps: () => Import[] }[] {
  if (!graph && !along && through.length === 0)
    return groups.map((group) => ({ group, steps: () => importsIn(group) }));
  const view = graphView(project, graph);
  const counts = (edge: Import): boolean =>
    (!graph || view.counts(edge)) && (along?.test(edge, view) ?? true);
  return (graph || along ? narrowed(groups, counts) : groups).flatMap((group) => {
    const all = importsIn(group);
    const matching = through.map((match) => all.filter((edge) => match.test(edge, view)));
    const isShown = all.some((edge) => view.showsImport(edge));
    return isShown && matching.every((edges) => edges.length > 0)
      ? [{ group, steps: () => matching[0] ?? all }]
      : [];
  });
}

export function importsIn(group: CycleGroup): Import[] {
  return [...group.dependencies().values()].flat().flatMap(({ imports }) => imports);
}
