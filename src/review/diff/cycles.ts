import type { CycleGroup } from "../../model/graph/cycles/groups.ts";
import { runtimeCycles } from "../../model/graph/cycles/running.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Revisions } from "../revisions.ts";
import { siteOf } from "./dependencies.ts";
import type { CycleChange, ImportSite } from "./types.ts";

const ORDER: CycleChange["change"][] = ["appeared", "grew", "shrank", "went"];

/** The groups of files that load each other and whose members changed, whatever rules the config has. */
export function cycleChanges(revisions: Revisions): CycleChange[] {
  const { before, after, newPath } = revisions;
  const groups = runtimeCycles(after);
  const oldGroups = runtimeCycles(before).map(({ members }) => members.map(newPath));
  const oldGroupOf = new Map(oldGroups.flatMap((members) => members.map((file) => [file, members])));
  const inCycles = new Set(groups.flatMap(({ members }) => members));
  const hasLeft = (file: string): boolean => !inCycles.has(file);
  const newImportsIn = newImportFinder(revisions);

  const changes = groups.flatMap((group): CycleChange[] => {
    const files = [...group.members];
    const sources = [...new Set(files.map((file) => oldGroupOf.get(file)))].filter(
      (each) => each !== undefined,
    );
    const joined = files.filter((file) => !oldGroupOf.has(file));
    const sizes = sources.map(({ length }) => length).sort((a, b) => b - a);
    const hasGrown = joined.length > 0 || sources.length > 1;
    if (!hasGrown && sizes[0] === files.length) return [];
    const change = sources.length === 0 ? "appeared" : hasGrown ? "grew" : "shrank";
    const left = sources.flat().filter(hasLeft);
    return [{ change, files, sizes_before: sizes, joined, left, imports: newImportsIn(group) }];
  });
  for (const files of oldGroups.filter((members) => members.every(hasLeft)))
    changes.push({
      change: "went",
      files,
      sizes_before: [files.length],
      joined: [],
      left: files,
      imports: [],
    });
  return changes.sort(
    (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || b.files.length - a.files.length,
  );
}

function newImportFinder({ before, newPath }: Revisions): (group: CycleGroup) => ImportSite[] {
  const graph = importGraph(before);
  const oldPaths = new Map(graph.files.map((file) => [newPath(file), file]));
  const existed = (from: string, to: string): boolean =>
    graph
      .importsOf(oldPaths.get(from) ?? "")
      .some((edge) => !edge.typeOnly && edge.to === (oldPaths.get(to) ?? ""));
  const newEnds = ({ from, to }: { from: string; to: string }): number =>
    (oldPaths.has(from) ? 0 : 2) + (oldPaths.has(to) ? 0 : 1);
  return (group) =>
    [...group.dependencies().values()]
      .flat()
      .filter(({ from, to }) => !existed(from, to))
      .sort((a, b) => newEnds(a) - newEnds(b))
      .flatMap(({ imports }) => imports.map(siteOf));
}
