// Looks at what is really on disk, including ignored files. A change must not damage files that are not in the tree.
import { type Dirent, lstatSync, readdirSync, readlinkSync, type Stats } from "node:fs";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { basename, childPath, dirname } from "../../support/paths.ts";

/** Describes a symlink itself, not its target. Undefined if the path does not exist or cannot be reached. */
export function statOnDisk(root: string, path: string): Stats | undefined {
  try {
    return lstatSync(`${root}/${path}`, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Undefined if the folder cannot be listed. */
export function entriesOnDisk(root: string, folder: string): Dirent[] | undefined {
  try {
    return readdirSync(`${root}/${folder}`, { withFileTypes: true });
  } catch {
    return undefined;
  }
}

export function linkText(root: string, path: string): string | undefined {
  return statOnDisk(root, path)?.isSymbolicLink() ? readlinkSync(`${root}/${path}`) : undefined;
}

/** Lists each folder at most once. Names are compared case-sensitively on every file system. */
export class Listings {
  readonly #root: string;
  readonly #folded = new Map<string, Map<string, string[]>>();
  readonly #names = new Map<string, ReadonlySet<string>>();

  constructor(root: string) {
    this.#root = root;
  }

  namesIn(folder: string): ReadonlySet<string> {
    return getOrCreate(this.#names, folder, () => {
      const entries = this.has(folder) ? entriesOnDisk(this.#root, folder) : undefined;
      return new Set(entries?.map(({ name }) => name).sort());
    });
  }

  has(path: string): boolean {
    return path === "" || this.namesIn(dirname(path)).has(basename(path));
  }

  /**
   * A path with the letter case and the Unicode form that it has on disk, for a disk that ignores those differences.
   */
  spelling(path: string): string {
    if (this.has(path)) return path;
    const folder = this.spelling(dirname(path));
    return childPath(folder, this.twinOf(childPath(folder, basename(path))) ?? basename(path));
  }

  /**
   * The existing name that differs from `path` only in case or Unicode form, if the disk treats the two as the same.
   */
  twinOf(path: string): string | undefined {
    if (this.has(path)) return undefined;
    const fold = (name: string): string => name.normalize("NFC").toLowerCase();
    const folder = dirname(path);
    const folded = getOrCreate(this.#folded, folder, () => groupBy(this.namesIn(folder), fold));
    const twin = folded.get(fold(basename(path)))?.[0];
    return twin !== undefined && statOnDisk(this.#root, path) ? twin : undefined;
  }
}
