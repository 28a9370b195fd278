import { basename, join } from "node:path";
import { serialize, type TreeBackend } from "../model/project/file-system.ts";
import type { FolderEntry } from "../model/project/tree.ts";
import { isAccepted, type TreeSource, type Visit } from "../analysis/shapes/visit.ts";
import { getOrCreate } from "../support/collections.ts";
import { describeError } from "../support/errors.ts";
import { composed } from "../support/patterns/name-case.ts";
import { childPath, comparePaths, compareText } from "../support/paths.ts";
import { InvalidContent, InvalidStructure, InvalidTree, type TreeFailure } from "./errors.ts";
import type { TreeEntry, TreeResult } from "./types.ts";

/** A folder on any file system backend. Its subfolders are listed on demand. */
export class BackendSource implements TreeSource {
  readonly rootName: string;
  /** The read errors so far. */
  readonly failures: TreeFailure[] = [];
  readonly symlinks = new Set<string>();
  /** The contents of files that the backend returned as an object, not as text or bytes. */
  readonly objects = new Map<string, unknown>();
  readonly #folder: string;
  readonly #backend: TreeBackend;
  readonly #ignored: ReadonlySet<string>;
  readonly #listings = new Map<string, FolderEntry[]>();

  constructor(folder: string, backend: TreeBackend, ignored: readonly string[] = []) {
    this.rootName = basename(folder);
    this.#folder = folder;
    this.#backend = backend;
    this.#ignored = new Set(ignored.map(composed));
    if (!backend.exists(folder)) this.#listings.set("", []);
  }

  children = (folder: string): FolderEntry[] => getOrCreate(this.#listings, folder, () => this.#list(folder));

  skips = ({ name }: FolderEntry): boolean => this.#ignored.has(composed(name));

  enters = (): boolean => true;

  read = (path: string): Buffer | undefined => {
    try {
      const content: unknown = this.#backend.readFile(join(this.#folder, path));
      const serialized = serialize(content);
      if (serialized !== content) this.objects.set(path, content);
      return Buffer.from(serialized);
    } catch (error) {
      this.failures.push(new InvalidContent(path, `the file could not be read: ${describeError(error)}`));
      return undefined;
    }
  };

  #list(folder: string): FolderEntry[] {
    try {
      const items = this.#backend
        .getAllItems(join(this.#folder, folder))
        .toSorted((a, b) => compareText(a.name, b.name));
      return items.map(({ name, type, isSymlink }) => {
        const path = childPath(folder, name);
        if (isSymlink) this.symlinks.add(path);
        return { name, path, isFolder: type === "directory" };
      });
    } catch (error) {
      this.failures.push(
        new InvalidStructure(folder, `the folder could not be read: ${describeError(error)}`),
      );
      return [];
    }
  }
}

export function throwFailures(failures: TreeFailure[]): void {
  if (failures.length > 0) throw new InvalidTree(failures.toSorted((a, b) => comparePaths(a.path, b.path)));
}

export function resultOf(cwd: string, visits: readonly Visit[]): TreeResult {
  const listings = new Map<string, Record<string, TreeEntry>>();
  for (const { path: folder, matches } of visits.toReversed()) {
    const entries = matches
      .filter(isAccepted)
      .map(({ entry: { name, path, isFolder } }): [string, TreeEntry] => {
        const children = listings.get(path);
        return [
          name,
          {
            type: isFolder ? "directory" : "file",
            name,
            path: join(cwd, path),
            ...(children && { children }),
          },
        ];
      });
    listings.set(folder, Object.fromEntries(entries));
  }
  return { cwd, paths: listings.get("")! };
}
