import { getOrCreate } from "../../support/collections.ts";
import { comparePaths, dirname } from "../../support/paths.ts";
import { Tree } from "./tree.ts";

/** A file that differs from the disk: it has other contents, or was moved, or both. */
export interface OverlaidFile {
  bytes?: Buffer;
  /** Its path on disk, if it has one. */
  origin?: string;
}

const LISTS = ["files", "folders", "symlinks"] as const;

type Names = Record<(typeof LISTS)[number], Set<string>>;

/** Collects changes to the names in a tree, and builds the new tree once. */
export class TreeDraft {
  readonly #base: Tree;
  #names: Names | undefined;
  /** Every path that each folder has contained. Built when the first folder is moved or removed. */
  #children: Map<string, Set<string>> | undefined;

  constructor(base: Tree) {
    this.#base = base;
  }

  get #draft(): Names {
    const { files, folders, symlinks } = this.#base;
    return (this.#names ??= {
      files: new Set(files),
      folders: new Set(folders),
      symlinks: new Set(symlinks),
    });
  }

  hasFile(path: string): boolean {
    return this.#names ? this.#names.files.has(path) : this.#base.hasFile(path);
  }

  addFile(path: string): void {
    if (this.hasFile(path)) return;
    this.#add("files", path);
    this.addFolder(dirname(path));
  }

  addFolder(path: string): void {
    for (let folder = path; folder !== "" && !this.#draft.folders.has(folder); folder = dirname(folder))
      this.#add("folders", folder);
  }

  /** Removes a file, or a folder with its contents, and returns the removed files. */
  remove(path: string): string[] {
    return [...this.#take(path).files];
  }

  /** Returns the old paths of the files that moved. */
  move(from: string, to: string): string[] {
    const taken = this.#take(from);
    for (const list of LISTS) for (const path of taken[list]) this.#add(list, to + path.slice(from.length));
    this.addFolder(dirname(to));
    return [...taken.files];
  }

  finish(): Tree {
    if (!this.#names) return this.#base;
    const { files, folders, symlinks } = this.#names;
    return new Tree([...files].sort(comparePaths), [...folders].sort(comparePaths), symlinks);
  }

  #add(list: keyof Names, path: string): void {
    this.#draft[list].add(path);
    if (this.#children) getOrCreate(this.#children, dirname(path), () => new Set()).add(path);
  }

  #take(top: string): Names {
    const taken: Names = { files: new Set(), folders: new Set(), symlinks: new Set() };
    const pending = [top];
    for (const path of pending) {
      if (this.#draft.folders.has(path)) for (const child of this.#childrenOf(path)) pending.push(child);
      for (const list of LISTS) if (this.#draft[list].delete(path)) taken[list].add(path);
    }
    return taken;
  }

  #childrenOf(folder: string): Iterable<string> {
    if (!this.#children) {
      this.#children = new Map();
      for (const list of LISTS) for (const path of this.#draft[list]) this.#add(list, path);
    }
    return this.#children.get(folder) ?? [];
  }
}
