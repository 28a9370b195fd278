import { getOrCreate } from "../../../support/collections.ts";
import { ancestors, childPath, dirname } from "../../../support/paths.ts";
import type { Tree } from "../../project/tree.ts";

/** The paths that `go build ./...` skips. */
const SKIPPED = /(?:^|\/)(?:[._]|(?:testdata|vendor|node_modules)\/)/;

export function isGoFile(path: string): boolean {
  return path.endsWith(".go") && !SKIPPED.test(path);
}

export function isGoTest(path: string): boolean {
  return path.endsWith("_test.go");
}

/** The nearest folder, from `folder` upwards, that has a file of this name. */
export function folderWith(tree: Tree, name: string, folder: string): string | undefined {
  return [folder, ...ancestors(folder)].find((each) => tree.hasFile(childPath(each, name)));
}

const moduleFolders = new WeakMap<Tree, Map<string, string | undefined>>();

/** The folder of the go.mod that a folder belongs to. */
export function moduleFolderOf(tree: Tree, folder: string): string | undefined {
  if (!moduleFolders.has(tree)) moduleFolders.set(tree, new Map());
  return getOrCreate(moduleFolders.get(tree)!, folder, () => folderWith(tree, "go.mod", folder));
}

export function isOutsideModules(tree: Tree, file: string): boolean {
  return moduleFolderOf(tree, dirname(file)) === undefined;
}
