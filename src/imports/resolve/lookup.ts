import type { Project } from "../../project/project.ts";
import type { Tree } from "../../project/tree.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { stem } from "../../support/paths.ts";
import type { Disk } from "./disk.ts";

/** Gives the real path of the file that `path` names, if there is one. */
export type Lookup = (path: string) => string | undefined;

const BEYOND_ASCII = /[^\0-\x7f]/;

/** Disks and editors differ in how they store accents, so a name is found in either Unicode form. */
export function inTree(tree: Tree, disk: Disk): Lookup {
  let files: Map<string, string> | undefined;
  let accented: Map<string, string> | undefined;
  return (path) => {
    // The tree's own string is given back: later look-ups by it compare a pointer, not the characters.
    const file = (files ??= indexed(tree.files)).get(path);
    if (file !== undefined) return tree.symlinks.has(file) ? linkTarget(file) : file;
    if (!BEYOND_ASCII.test(path)) return undefined;
    accented ??= new Map(
      tree.files.filter((file) => BEYOND_ASCII.test(file)).map((file) => [file.normalize("NFC"), file]),
    );
    return accented.get(path.normalize("NFC"));
  };

  function linkTarget(link: string): string {
    const target = disk.realPath(link);
    return tree.hasFile(target) ? target : link;
  }
}

/** A folder's files by their name without its last extension. */
export type FilesByStem = ReadonlyMap<string, readonly string[]>;

export function filesByStem(tree: Tree): (folder: string) => FilesByStem {
  const known = new Map<string, FilesByStem>();
  return (folder) => getOrCreate(known, folder, () => groupBy(tree.filesIn(folder), stem));
}

function indexed(paths: readonly string[]): Map<string, string> {
  const index = new Map<string, string>();
  for (const path of paths) index.set(path, path);
  return index;
}

/** Finds what is ignored, behind a linked folder or above the root; never what the snapshot has removed. */
export function onDisk(project: Project, disk: Disk): Lookup {
  return (path) => {
    if (!disk.isFile(path)) return undefined;
    const real = disk.realPath(path);
    return project.isRemoved(path) || project.isRemoved(real) ? undefined : real;
  };
}

export function inTreeIgnoringCase(tree: Tree): Lookup {
  const fold = (path: string): string => path.normalize("NFC").toLowerCase();
  const files = new Map(tree.files.map((file) => [fold(file), file]));
  return (path) => files.get(fold(path));
}
