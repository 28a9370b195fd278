import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { groupBy } from "../../support/collections.ts";
import { basename, childPath, comparePaths, dirname, joinPath, relativePath } from "../../support/paths.ts";
import type { Arrangement, Folder } from "./folders.ts";
import { type Companion, type Sketch, stemOf, subfolderPath } from "./sketch.ts";

/** The stem that a file should have after the move. `cart/index.ts` becomes `cart`, because it leaves that folder. */
export function preferredStem(path: string, root: string): string {
  const name = stemOf(path);
  if (name !== "index" || !isSourceFile(path)) return name;
  return foldersAbove(path, root).findLast((folder) => folder !== "index") ?? "main";
}

function foldersAbove(path: string, root: string): string[] {
  return relativePath(root, path).split("/").slice(0, -1);
}

/** The stems to try until one is free. For `x/y/util.ts`: `util`, `y-util`, `x-y-util`, `util-2` and so on. */
function* stemsFor(path: string, root: string): Generator<string> {
  const preferred = preferredStem(path, root);
  yield preferred;
  let longer = preferred;
  for (const folder of foldersAbove(path, root).reverse()) {
    const word = folder.replace(/[^\p{L}\p{M}\p{N}_-]/gu, "");
    if (word !== "" && folder !== preferred) yield (longer = `${word}-${longer}`);
  }
  for (let number = 2; ; number++) yield `${preferred}-${number}`;
}

/** The new path of every arranged file and of its companions. */
export function assignPaths(
  sketch: Sketch,
  { top, ownFolders, importers }: Arrangement,
  companions: ReadonlyMap<string, Companion>,
): Map<string, string> {
  const travelling = groupBy(companions.values(), ({ subject }) => subject);
  const names = new TakenNames();
  for (const file of sketch.files)
    if (!importers.has(companions.get(file)?.subject ?? file)) names.take(file);

  const paths = new Map<string, string>();
  const pathsAs = (file: string, folder: string, name: string): [string, string][] => [
    [file, childPath(folder, name + basename(file).slice(stemOf(file).length))],
    ...(travelling.get(file) ?? []).map((each): [string, string] => [
      each.path,
      joinPath(folder, each.subfolder, name + each.suffix),
    ]),
  ];

  // Go level by level, because two folders of the arrangement can end up with the same path.
  for (let level: [Folder, string][] = [[top, sketch.root]]; level.length > 0;) {
    const below = level.flatMap(([{ named }, path]) =>
      [...named].map(([name, folder]): [Folder, string] => [folder, subfolderPath(sketch, path, name)]),
    );
    for (const [, path] of below) names.takeFolder(path);
    const arrivals = level
      .flatMap(([{ files }, folder]) => files.map((file) => ({ file, folder, stays: isAt(file, folder) })))
      .sort((a, b) => Number(b.stays) - Number(a.stays) || comparePaths(a.file, b.file));

    for (const { file, folder, stays } of arrivals) {
      const own = ownFolders.get(file);
      for (const name of stemsFor(file, sketch.root)) {
        const moves = pathsAs(file, folder, name);
        const ownPath = subfolderPath(sketch, folder, name);
        const isFree = moves.every(([, to]) => names.isFree(to)) && (!own || names.allowsFolder(ownPath));
        if (!stays && !isFree) continue;
        for (const [from, to] of moves) {
          paths.set(from, to);
          names.take(to);
        }
        if (own) below.push([own, ownPath]);
        break;
      }
    }
    level = below;
  }
  return paths;
}

function isAt(file: string, folder: string): boolean {
  return dirname(file) === folder && (stemOf(file) !== "index" || !isSourceFile(file));
}

/**
 * Tracks the names in use. `Cart.js`, `cart.ts` and `cart/index.ts` count as one name, because a case-insensitive
 * file system or a resolver could confuse them.
 */
class TakenNames {
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, string>();

  take(path: string): void {
    for (const key of keysOf(path)) this.#files.add(key);
    this.takeFolder(dirname(path));
  }

  takeFolder(path: string): void {
    for (; path !== "" && !this.#folders.has(fold(path)); path = dirname(path))
      this.#folders.set(fold(path), path);
  }

  isFree(path: string): boolean {
    return !this.#folders.has(fold(path)) && keysOf(path).every((key) => !this.#files.has(key));
  }

  allowsFolder(path: string): boolean {
    return (this.#folders.get(fold(path)) ?? path) === path;
  }
}

function keysOf(path: string): string[] {
  if (!isSourceFile(path)) return [fold(path)];
  const name = stemOf(path);
  const keys = [path, childPath(dirname(path), name)];
  return (name === "index" ? [...keys, dirname(path)] : keys).map(fold);
}

function fold(path: string): string {
  return path.normalize("NFC").toLowerCase();
}
