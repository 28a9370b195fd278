import { getOrCreate } from "../../../support/collections.ts";
import type { Derivation, Project } from "../../project/project.ts";
import { affectedSince, importGraph } from "../graph.ts";
import type { Import, ImportFilter } from "../../languages/import.ts";
import type { ImportGraph } from "../types.ts";
import { type CycleGroup, fileCycles, narrowed } from "./groups.ts";
import { languageOf, LANGUAGES } from "../../languages/languages.ts";

interface Verdicts {
  graph: ImportGraph;
  /** Keyed by the importing file. */
  byFile: Map<string, Map<Import, boolean>>;
}

/** Whether an import runs depends on the importing file, and on the files that re-export the imported names. */
const verdicts: Derivation<Verdicts> = {
  compute: (project) => ({ graph: importGraph(project), byFile: new Map() }),
  update(previous, project, { edited }) {
    const affected = affectedSince(project, previous.graph, edited);
    if (!affected) return verdicts.compute(project);
    const kept = [...previous.byFile].filter(([file]) => !affected.has(file));
    return {
      graph: importGraph(project),
      byFile: new Map(kept.map(([file, known]) => [file, new Map(known)])),
    };
  },
};

/** A quick filter that parses nothing. It accepts every import that runs, and also some that `runs` rejects. */
export function mayRun(project: Project): ImportFilter {
  const tests = new Map(LANGUAGES.map((language) => [language, language.mayRun(project)]));
  return (edge) => tests.get(languageOf(edge.from)!)!(edge);
}

/** Whether an import that `mayRun` accepts is still there when the program runs. */
export function runs(project: Project, edge: Import): boolean {
  return languageOf(edge.from)!.runs(project, edge);
}

/**
 * Takes groups that were found with `mayRun`, and returns the groups that remain without the imports that the compiler
 * erases.
 */
export function withoutErased(project: Project, groups: readonly CycleGroup[]): CycleGroup[] {
  if (groups.length === 0) return [];
  const { byFile } = project.derive(verdicts);
  return narrowed(groups, (edge) => {
    const known = getOrCreate(byFile, edge.from, () => new Map<Import, boolean>());
    return getOrCreate(known, edge, () => runs(project, edge));
  });
}

/** The groups of files that load each other when the program starts: what `no_cycles` reports by default. */
export function runtimeCycles(project: Project): CycleGroup[] {
  const counts = mayRun(project);
  return withoutErased(
    project,
    fileCycles(importGraph(project), (edge) => !edge.dynamic && counts(edge)),
  );
}
