import type { Project } from "../../../project/project.ts";
import type { Tree } from "../../../project/tree.ts";
import { basename, extname } from "../../../../support/paths.ts";
import { includesPath } from "../../../../support/sorted-paths.ts";
import type { Disk } from "../../../project/disk.ts";

/**
 * Returns the first existing file that is `stem` plus one of the extensions. `.d.ts` and the like count as one
 * extension.
 */
export type Lookup = (stem: string, extensions: readonly string[]) => string | undefined;

export function lookUpPath(lookup: Lookup, path: string): string | undefined {
  const extension = extname(path);
  return lookup(path.slice(0, path.length - extension.length), [extension]);
}

const BEYOND_ASCII = /[^\0-\x7f]/;

/** Disks and editors differ in how they store accents, so a name is found in either Unicode form. */
export function byName({ files }: Tree): Lookup {
  const isAccented = (text: string): boolean => BEYOND_ASCII.test(text);
  let searches = 0;
  let index: Lookup | undefined;
  // After an edit only a few names are looked up, so an index is not worth building.
  const exact: Lookup = (stem, extensions) =>
    (searches += extensions.length) < files.length / 64 && basename(stem) !== ""
      ? extensions.map((extension) => stem + extension).find((file) => includesPath(files, file))
      : (index ??= indexed(files))(stem, extensions);
  let accented: Lookup | undefined;
  return (stem, extensions) => {
    const file = exact(stem, extensions);
    if (file !== undefined || !isAccented(stem + extensions[0]!)) return file;
    return (accented ??= folded(files.filter(isAccented), (text) => text.normalize("NFC")))(stem, extensions);
  };
}

export function inTreeIgnoringCase({ files }: Tree): Lookup {
  return folded(files, (text) => text.normalize("NFC").toLowerCase());
}

/** A symlink to another file of the tree resolves to that file. */
export function followingLinks(lookup: Lookup, tree: Tree, disk: Disk): Lookup {
  return (stem, extensions) => {
    const file = lookup(stem, extensions);
    if (file === undefined || !tree.symlinks.has(file)) return file;
    const target = disk.realPath(file);
    return tree.hasFile(target) ? target : file;
  };
}

/**
 * Finds files that are ignored, inside a linked folder or above the root. It never finds a file that the snapshot has
 * removed.
 */
export function onDisk(project: Project, disk: Disk): Lookup {
  return (stem, extensions) => {
    for (const path of disk.files(stem, extensions)) {
      const real = disk.realPath(path);
      if (!project.isRemoved(path) && !project.isRemoved(real)) return real;
    }
    return undefined;
  };
}

/** One of the files that share a stem. */
interface SameStem {
  readonly extension: string;
  readonly file: string;
  readonly next: SameStem | undefined;
}

const DECLARATION_EXTENSION = /\.d\.[cm]?ts$/;

/** Hashing a path is the costly step, so one look-up by stem serves all the extensions. */
function indexed(files: readonly string[], names = files): Lookup {
  const index = new Map<string, SameStem>();
  const add = (name: string, extension: string, file: string): void => {
    const stem = name.slice(0, name.length - extension.length);
    index.set(stem, { extension, file, next: index.get(stem) });
  };
  names.forEach((name, at) => {
    add(name, extname(name), files[at]!);
    const declaration = DECLARATION_EXTENSION.exec(name);
    if (declaration) add(name, declaration[0], files[at]!);
  });
  return (stem, extensions) => {
    const first = index.get(stem);
    for (let at = 0; first && at < extensions.length; at++) {
      for (let each: SameStem | undefined = first; each; each = each.next)
        if (each.extension === extensions[at]) return each.file;
    }
    return undefined;
  };
}

function folded(files: readonly string[], fold: (text: string) => string): Lookup {
  const lookup = indexed(files, files.map(fold));
  return (stem, extensions) => lookup(fold(stem), extensions.map(fold));
}
