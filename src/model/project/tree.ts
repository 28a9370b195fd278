import { basename, dirname } from "../../support/paths.ts";
import { groupBy } from "../../support/collections.ts";
import { includesPath } from "../../support/sorted-paths.ts";

export interface FolderEntry {
  name: string;
  path: string;
  isFolder: boolean;
}

/** The paths in a project, without the ignored ones. Lists are in `comparePaths` order. The root is not listed. */
export class Tree {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /**
   * A link to a file is also in `files`. A link to a folder is also in `folders`, but is never entered. A broken link
   * is in neither list.
   */
  readonly symlinks: ReadonlySet<string>;
  #searches = 0;
  #fileSet: Set<string> | undefined;
  #folderSet: Set<string> | undefined;
  #filesByFolder: Map<string, string[]> | undefined;
  #foldersByFolder: Map<string, string[]> | undefined;

  constructor(
    files: readonly string[],
    folders: readonly string[],
    symlinks: ReadonlySet<string> = new Set(),
  ) {
    this.files = files;
    this.folders = folders;
    this.symlinks = symlinks;
  }

  hasFile(path: string): boolean {
    // A set of a million paths takes half a second to build, so the first look-ups search the sorted list.
    if (this.#searches++ < this.files.length / 64) return includesPath(this.files, path);
    return (this.#fileSet ??= new Set(this.files)).has(path);
  }

  /** Which of `paths` are files in only one of the two trees. */
  differingFrom(other: Tree, paths: readonly string[]): string[] {
    return paths.filter((path) => this.hasFile(path) !== other.hasFile(path));
  }

  hasFolder(path: string): boolean {
    return path === "" || (this.#folderSet ??= new Set(this.folders)).has(path);
  }

  /** The paths of the files directly in a folder. */
  filesIn(folder: string): readonly string[] {
    return (this.#filesByFolder ??= groupBy(this.files, dirname)).get(folder) ?? [];
  }

  /** The paths of the folders directly in a folder. */
  foldersIn(folder: string): readonly string[] {
    return (this.#foldersByFolder ??= groupBy(this.folders, dirname)).get(folder) ?? [];
  }

  /** The direct children of a folder, sorted by name. */
  children(folder: string): FolderEntry[] {
    const entry = (isFolder: boolean) => (path: string) => ({ name: basename(path), path, isFolder });
    const entries = [...this.foldersIn(folder).map(entry(true)), ...this.filesIn(folder).map(entry(false))];
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
