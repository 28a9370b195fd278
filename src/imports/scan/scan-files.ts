import type { Project } from "../../project/project.ts";
import { decode } from "../../support/encoding.ts";
import type { ScannedImport } from "../types.ts";
import { ImportCache } from "./cache.ts";
import { scanImports } from "./scan.ts";

/** Below this, a cache saves less than the time that anyone can notice, and is not worth a folder. */
const FEWEST_CACHED_FILES = 200;

/** Undefined, with a notice, if the file cannot be read. */
export function scanFile(project: Project, path: string): readonly ScannedImport[] | undefined {
  const bytes = project.borrow(path);
  return bytes && scanImports(path, decode(bytes));
}

/** Scans all of a project's source files, through its cache. `link` makes of a file's imports what is kept. */
export function scanFiles<Linked extends readonly ScannedImport[]>(
  project: Project,
  files: readonly string[],
  link: (path: string, imports: readonly ScannedImport[] | undefined) => Linked,
): Linked[] {
  if (!project.cache || files.length < FEWEST_CACHED_FILES)
    return files.map((path) => link(path, scanFile(project, path)));

  const cache = new ImportCache(project.cache);
  const results = files.map((path) => {
    const stat = project.isOverlaid(path) ? undefined : project.stat(path);
    const recalled = stat && cache.recall(path, stat);
    const imports = recalled ?? scanFile(project, path);
    const linked = link(path, imports);
    // A file with suppressions is read on every run, which is how stale ones are found.
    if (stat && imports && !project.suppressing.has(path)) cache.keep(path, stat, linked, !recalled);
    return linked;
  });
  cache.save();
  return results;
}
