import { ancestors, comparePaths, isWithin } from "../support/paths.ts";
import { Tree } from "./tree.ts";

/** A file that differs from the disk: it has other contents, or was moved, or both. */
export interface OverlaidFile {
  bytes?: Buffer;
  /** Where it is on disk, if anywhere. */
  origin?: string;
}

/** Collects changes to the names in a tree, and builds the new tree once. */
export class TreeDraft {
  readonly #base: Tree;
  #sets: { files: Set<string>; folders: Set<string>; symlinks: Set<string> } | undefined;

  constructor(base: Tree) {
    this.#base = base;
  }

  get #draft() {
    const { files, folders, symlinks } = this.#base;
    return (this.#sets ??= { files: new Set(files), folders: new Set(folders), symlinks: new Set(symlinks) });
  }

  hasFile(path: string): boolean {
    return this.#sets ? this.#sets.files.has(path) : this.#base.hasFile(path);
  }

  addFile(path: string): void {
    if (this.hasFile(path)) return;
    this.#draft.files.add(path);
    this.#addParents(path);
  }

  addFolder(path: string): void {
    if (path !== "") this.#draft.folders.add(path);
    this.#addParents(path);
  }

  /** Removes a file, or a folder with its contents, and returns the files that went. */
  remove(path: string): string[] {
    return this.#take(path).files;
  }

  /** Returns the old paths of the files that moved. */
  move(from: string, to: string): string[] {
    const taken = this.#take(from);
    for (const set of ["files", "folders", "symlinks"] as const) {
      for (const path of taken[set]) this.#draft[set].add(to + path.slice(from.length));
    }
    this.#addParents(to);
    return taken.files;
  }

  finish(): Tree {
    if (!this.#sets) return this.#base;
    const { files, folders, symlinks } = this.#sets;
    return new Tree([...files].sort(comparePaths), [...folders].sort(comparePaths), symlinks);
  }

  #addParents(path: string): void {
    for (const folder of ancestors(path)) if (folder !== "") this.#draft.folders.add(folder);
  }

  #take(path: string) {
    const { files, folders, symlinks } = this.#draft;
    const isFolder = folders.has(path);
    const take = (set: Set<string>): string[] =>
      (isFolder ? [...set].filter((other) => isWithin(other, path)) : [path]).filter((gone) =>
        set.delete(gone),
      );
    return { files: take(files), folders: take(folders), symlinks: take(symlinks) };
  }
}
