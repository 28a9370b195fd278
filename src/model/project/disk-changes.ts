import { lstatSync, type Stats } from "node:fs";
import { groupBy } from "../../support/collections.ts";
import { ancestors, basename, childPath, dirname } from "../../support/paths.ts";
import { pathsIn, withPaths } from "../../support/sorted-paths.ts";
import { entriesOnDisk } from "./disk-entries.ts";
import { Tree } from "./tree.ts";
import type { Delta } from "./derivation.ts";
import { IGNORE_FILE_NAMES } from "./ignore-files.ts";
import { isIgnored } from "./is-ignored.ts";
import type { Project } from "./project.ts";

/** What a watcher saw. `written`: the contents changed. `renamed`: the path may also have been added or removed. */
export type DiskEvent = "written" | "renamed";

// Editors save through temporary files such as `4913`, `a.ts~` and `a.ts.tmp`, which are deleted again at once.
const SCRATCH_NAME = /(?:~|\d|tmp_*|\.sw.)$/;

/**
 * Works out the minimum that must be read again after some events. A save that replaces a file does not need a new
 * walk.
 */
export function deltaOfEvents(project: Project, events: ReadonlyMap<string, DiskEvent>): Delta {
  const { tree } = project;
  const edited = new Set<string>();
  const replacedFolders = new Set<string>();
  let treeChanged = false;
  for (const [path, event] of events) {
    const stats = lookUp(project, path);
    if (tree.hasFolder(path)) {
      if (event === "renamed") replacedFolders.add(path);
    } else if (tree.hasFile(path)) {
      edited.add(path);
      treeChanged ||= !stats?.isFile() || tree.symlinks.has(path) || existsOnlyInMemory(project, path);
    } else if (stats || tree.symlinks.has(path) || !SCRATCH_NAME.test(path)) {
      // An ignored file still counts as the target of an import, or as a tsconfig that another extends.
      edited.add(path);
      treeChanged ||= event === "renamed";
    }
    treeChanged ||= IGNORE_FILE_NAMES.includes(basename(path));
  }
  if (replacedFolders.size > 0) {
    treeChanged = true;
    for (const path of tree.files) {
      if (ancestors(path).some((folder) => replacedFolders.has(folder))) edited.add(path);
    }
  }
  // A link's contents change with its target's, and the event names only the target.
  if (edited.size > 0) for (const link of tree.symlinks) if (tree.hasFile(link)) edited.add(link);
  return { edited, treeChanged };
}

/** If more files changed, as after a checkout, a new walk is faster. */
const MOST_RELISTED = 50;

/**
 * Updates the tree without a walk. This works only if the added and removed paths are plain files in `edited`, in
 * folders that the tree already has.
 */
export function treeAfter(project: Project, edited: ReadonlySet<string>): Tree | undefined {
  const { tree } = project;
  const isPlain = (path: string): boolean =>
    !basename(path).startsWith(".") && !tree.symlinks.has(dirname(path)) && tree.hasFolder(dirname(path));
  const paths = [...edited].filter((path) => !tree.symlinks.has(path));
  const hasUnsavedFiles = [...project.overlay.keys()].some((path) => existsOnlyInMemory(project, path));
  if (paths.length > MOST_RELISTED || hasUnsavedFiles || !paths.every(isPlain)) return undefined;

  const [added, removed]: [string[], string[]] = [[], []];
  for (const [folder, here] of groupBy(paths, dirname)) {
    // On a case-insensitive disk, only a folder listing shows the real letter case of a name.
    const entries = new Map(
      entriesOnDisk(project.root, folder)?.map((entry) => [childPath(folder, entry.name), entry]),
    );
    if (
      !lookUp(project, folder)?.isDirectory() ||
      pathsIn(tree.files, folder).some((path) => !entries.has(path) && !edited.has(path))
    )
      return undefined;
    for (const path of here) {
      const entry = entries.get(path);
      // An ignored file is not in the tree, but can be the target of an import.
      if (entry?.isFile() === false || (!tree.hasFile(path) && (!entry || isIgnored(project, path))))
        return undefined;
      if (!tree.hasFile(path)) added.push(path);
      else if (!entry) removed.push(path);
    }
  }
  return new Tree(withPaths(tree.files, added, removed), tree.folders, tree.symlinks);
}

export function existsOnlyInMemory(project: Project, path: string): boolean {
  const file = project.overlay.get(path);
  return file !== undefined && file.origin === undefined;
}

/** Whether an editor buffer belongs to the project: its file is in the project, or will be once it is saved. */
export function takesBuffer(project: Project, path: string): boolean {
  if (project.tree.hasFile(path)) return true;
  let nearest = path;
  while (nearest !== "" && !lookUp(project, nearest)) nearest = dirname(nearest);
  return nearest !== path && project.tree.hasFolder(nearest) && !isIgnored(project, path);
}

function lookUp(project: Project, path: string): Stats | undefined {
  try {
    return lstatSync(`${project.root}/${path}`, { throwIfNoEntry: false });
  } catch {
    // One of the parent folders has been replaced by a file.
    return undefined;
  }
}
