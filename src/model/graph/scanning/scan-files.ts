import type { Project } from "../../project/project.ts";
import { MOST_PATHS_AT_ONCE } from "../../project/worker-pool.ts";
import type { Edges } from "../types.ts";
import type { ScannedImport } from "../../languages/import.ts";
import { ImportCache, type KnownTargets } from "./cache.ts";
import { scanInThreads } from "./threads.ts";

/** Scans all of a project's source files, through its cache. `link` makes edges of a file's imports, and `unlink` leaves one for each. */
export function scanFiles(
  project: Project,
  files: readonly string[],
  link: (path: string, imports: readonly ScannedImport[] | undefined, targets?: KnownTargets) => Edges,
  unlink: (edges: Edges) => Edges,
): Edges[] {
  const cache = project.cache && new ImportCache(project, project.cache, files);
  const results = Array.from<Edges>({ length: files.length });
  const unreadable = new Set<number>();
  const witnesses: string[] = [];
  let done = 0;
  const finish = (file: number, imports: readonly ScannedImport[] | undefined): void => {
    project.progress("Reading imports", done++, files.length);
    const { noticeCount } = project;
    results[file] = link(files[file]!, imports, imports && cache?.targetsOf(file, imports));
    if (project.noticeCount > noticeCount) witnesses.push(files[file]!);
    if (!imports) unreadable.add(file);
  };

  const { symlinks } = project.tree;
  const unknown: number[] = [];
  files.forEach((path, file) => {
    // A link can be pointed at another file with the same stamp.
    const stamp = cache && !project.isOverlaid(path) && !symlinks.has(path) ? project.stat(path) : undefined;
    const recalled = stamp && cache?.recall(file, stamp);
    if (recalled) finish(file, recalled);
    else unknown.push(file);
  });
  for (let first = 0; first < unknown.length; first += MOST_PATHS_AT_ONCE) {
    const part = unknown.slice(first, first + MOST_PATHS_AT_ONCE);
    scanInThreads(
      project,
      part.map((file) => files[file]!),
      (position, imports) => finish(part[position]!, imports),
    );
  }

  // A file with suppressions is read on every run, which is how stale ones are found.
  cache?.save(
    (file) =>
      unreadable.has(file) || project.suppressing.has(files[file]!) ? undefined : unlink(results[file]!),
    witnesses,
  );
  return results;
}
