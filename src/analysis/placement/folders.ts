// Assigns files to folders that have no paths yet. A file's own folder is named after the file, and the file may
// still be renamed.
import { getOrCreate } from "../../support/collections.ts";
import { childPath, dirname, relativePath } from "../../support/paths.ts";
import { dominatorTree } from "./dominators.ts";
import { type PlacementOptions, type Sketch, stemOf, subfolderPath } from "./sketch.ts";

export class Folder {
  readonly depth: number;
  /** The files to be placed here, by their current paths. */
  files: string[] = [];
  /**
   * The subfolders whose names are already known: `shared`, and the folders down to each entry point's own
   * folder.
   */
  readonly named = new Map<string, Folder>();
  /** The entry points that own this folder, as `main.ts` owns `main/`. */
  readonly owners: string[] = [];
  /** True if the folder contains a file that does not move. */
  isInhabited = false;

  constructor(depth: number) {
    this.depth = depth;
  }

  subfolder(name: string): Folder {
    return getOrCreate(this.named, name, () => new Folder(this.depth + 1));
  }
}

export interface Arrangement {
  top: Folder;
  ownFolders: Map<string, Folder>;
  /** For each arranged file, the importers that determined its folder. */
  importers: Map<string, string[]>;
}

/**
 * Puts each file under its dominator: the closest file that every import chain to it passes through. Without
 * cycles, that is its only importer, or the nearest file above all its importers. With cycles, the result is
 * still unique, and does not depend on the order of files or imports.
 */
export function arrange(
  sketch: Sketch,
  staying: ReadonlySet<string>,
  imports: ReadonlyMap<string, readonly string[]>,
  shape: PlacementOptions,
): Arrangement {
  const top = new Folder(0);
  const ownFolders = new Map<string, Folder>();
  const sharedFolders = new Set<Folder>();
  const folderAt = (path: string): Folder => {
    let folder = top;
    for (const name of path === sketch.root ? [] : relativePath(sketch.root, path).split("/")) {
      folder = folder.subfolder(name);
      if (name === shape.sharedName) sharedFolders.add(folder);
    }
    return folder;
  };
  const inhabited = new Set([...staying].map(dirname));
  for (const file of staying) {
    if (!imports.get(file)?.length) continue;
    const own = folderAt(childPath(dirname(file), stemOf(file)));
    own.owners.push(file);
    ownFolders.set(file, own);
  }
  const settled: [Folder, string][] = [[top, sketch.root]];
  for (const [folder, path] of settled) {
    folder.isInhabited = inhabited.has(path);
    for (const [name, subfolder] of folder.named)
      settled.push([subfolder, subfolderPath(sketch, path, name)]);
  }

  const successors = (node: Folder | string): readonly (Folder | string)[] =>
    typeof node === "string" ? (imports.get(node) ?? []) : [...node.named.values(), ...node.owners];
  const homes = new Map<string, Folder>();
  const importers = new Map<string, string[]>();
  const folderOf = (owner: Folder | string): Folder => {
    if (typeof owner !== "string") return owner;
    const home = homes.get(owner);
    if (home && home.depth >= shape.maxDepth) return home;
    return getOrCreate(ownFolders, owner, () => new Folder(home!.depth + 1));
  };
  for (const { node, dominator, entrances } of dominatorTree<Folder | string>(top, successors)) {
    if (typeof node !== "string" || staying.has(node)) continue;
    let home = folderOf(dominator);
    if (entrances.length > 1 && !sharedFolders.has(home) && home.depth < shape.maxDepth) {
      sharedFolders.add((home = home.subfolder(shape.sharedName)));
    }
    home.files.push(node);
    homes.set(node, home);
    importers.set(node, entrances as string[]);
  }
  const arrangement = { top, ownFolders, importers };
  if (shape.avoidSingleFiles) liftLoneFiles(arrangement);
  return arrangement;
}

/**
 * Moves each file that is alone in its folder to the parent folder. It works from the bottom up, so two files
 * that move into the same folder are no longer alone and stay there.
 */
function liftLoneFiles({ top, ownFolders }: Arrangement): void {
  const nested: { folder: Folder; parent?: Folder }[] = [{ folder: top }];
  for (const { folder: parent } of nested) {
    const owned = parent.files.flatMap((file) => ownFolders.get(file) ?? []);
    for (const folder of [...parent.named.values(), ...owned]) nested.push({ folder, parent });
  }
  const kept = new Set<Folder>();
  for (const { folder, parent } of nested.reverse()) {
    const hasCompany = folder.isInhabited || [...folder.named.values()].some((each) => kept.has(each));
    if (parent && folder.files.length === 1 && !hasCompany) parent.files.push(folder.files.pop()!);
    if (hasCompany || folder.files.length > 0) kept.add(folder);
  }
}
