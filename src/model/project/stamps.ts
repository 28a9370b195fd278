// How the store knows that a file has not changed, without reading it.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { getOrCreate } from "../../support/collections.ts";
import type { Derivation, FileStat, Project } from "./project.ts";

/**
 * A file that changed this recently could change again without getting a new timestamp. Two seconds is the
 * coarsest clock among file systems.
 */
const SETTLING_MS = 2000;

const stamps: Derivation<Map<string, string | undefined>> = { compute: () => new Map() };

/**
 * A string that identifies the contents of a file in this snapshot. Undefined if the contents are unsaved, or if the
 * file changed too recently.
 */
export function stampOf(project: Project, path: string): string | undefined {
  return getOrCreate(project.derive(stamps), path, () => {
    const stat = project.isOverlaid(path) ? undefined : statOf(project, path);
    if (!stat || Math.max(stat.ctimeMs, stat.mtimeMs) >= project.openedAt - SETTLING_MS) return undefined;
    // Any write changes the ctime, which, unlike the mtime, a program cannot set back. Renaming a folder changes
    // neither for the files in it, so the inode counts too.
    return `${stat.size} ${stat.mtimeMs} ${stat.ctimeMs} ${stat.ino}`;
  });
}

/** A file outside the tree, such as an installed tsconfig, may have been deleted. That is not worth a notice. */
function statOf(project: Project, path: string): FileStat | undefined {
  if (project.tree.hasFile(path)) return project.stat(path);
  try {
    return statSync(resolve(project.root, path));
  } catch {
    return undefined;
  }
}
