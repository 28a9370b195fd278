import type { FolderEntry } from "../model/project/tree.ts";
import type { Shape } from "../analysis/shapes/shape.ts";
import { entryFinder, type TreeSource } from "../analysis/shapes/visit.ts";
import { getOrCreate } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import { composed } from "../support/patterns/name-case.ts";
import { childPath, isAboveRoot } from "../support/paths.ts";

/** The files and folders that scaffolding will add to an existing tree. */
export class Draft {
  /** By path, parents first. */
  readonly added = new Map<string, FolderEntry>();
  /** The files that can be filled from a template, new or existing, each with the shape that has the template. */
  readonly files = new Map<string, { entry: FolderEntry; shape: Shape }>();
  readonly #byFolder = new Map<string, Map<string, FolderEntry>>();
  readonly #findExisting: (path: string) => FolderEntry | undefined;

  constructor(base: TreeSource) {
    this.#findExisting = entryFinder(base);
  }

  /** A view of a tree with the added entries in it. */
  over(source: TreeSource): TreeSource {
    return {
      ...source,
      children: (folder) => [
        ...(this.added.has(folder) ? [] : source.children(folder)),
        ...(this.#byFolder.get(folder)?.values() ?? []),
      ],
      skips: (entry) => !this.added.has(entry.path) && source.skips(entry),
    };
  }

  /**
   * Adds an entry and its parent folders, unless they exist. Without `isFolder`, an existing file or folder is
   * accepted.
   */
  ensure(path: string, isFolder?: boolean): FolderEntry {
    if (isAboveRoot(path))
      throw new UserError(`${path} cannot be created, because it is outside the project`);
    let entry = this.#findExisting("")!;
    const names = path === "" ? [] : path.split("/");
    for (const [i, name] of names.entries()) {
      const wantsFolder = i < names.length - 1 || isFolder;
      entry = this.#child(entry.path, name, wantsFolder ?? false);
      if (wantsFolder === undefined || entry.isFolder === wantsFolder) continue;
      throw new UserError(
        `${entry.path} must be a ${wantsFolder ? "folder, but is a file" : "file, but is a folder"}`,
        {
          help: "Move or rename it first.",
        },
      );
    }
    return entry;
  }

  #child(folder: string, name: string, isFolder: boolean): FolderEntry {
    const path = childPath(folder, name);
    const existing = this.added.has(folder) ? undefined : this.#findExisting(path);
    if (existing) return existing;
    const siblings = getOrCreate(this.#byFolder, folder, () => new Map<string, FolderEntry>());
    const entry = getOrCreate(siblings, composed(name), () => ({ name, path, isFolder }));
    this.added.set(entry.path, entry);
    return entry;
  }
}
