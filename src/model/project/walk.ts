import { type Dirent, readdirSync, statSync } from "node:fs";
import { describeError } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import { checkoutTest, OUTSIDE_CHECKOUT } from "./checkout.ts";
import { type FolderRules, type IgnoreOptions, Ignores } from "./ignore-files.ts";
import type { Notice } from "./notice.ts";
import { Tree } from "./tree.ts";

export interface WalkOptions extends IgnoreOptions {
  onProgress?: (activity: string, done: number) => void;
}

/** Lists the tree, pruning ignored folders before entering them. */
export function walk(root: string, options: WalkOptions, notice: (notice: Notice) => void): Tree {
  const ignores = new Ignores(root, options, { notice });
  const isInCheckout = options.untrusted ? checkoutTest(root) : undefined;
  const files: string[] = [];
  const folders: string[] = [];
  const symlinks = new Set<string>();

  function visit(folder: string, around: FolderRules | undefined, depth: number): void {
    const prefix = folder === "" ? "" : `${folder}/`;
    const entries = list(folder);
    const rules = ignores.inside(folder, around, dotNames(entries));
    for (const entry of entries) {
      const { name } = entry;
      const path = prefix + name;
      const isFolder = entry.isDirectory();
      if (ignores.leavesOut(rules, path, name, isFolder)) continue;
      if (entry.isFile()) files.push(path);
      else if (entry.isSymbolicLink()) addSymlink(path);
      else if (isFolder) {
        if (folders.push(path) % 256 === 0) options.onProgress?.("Listing", files.length);
        if (depth < LIMITS.folderDepth) visit(path, rules, depth + 1);
        else
          notice({
            path,
            message: `not checked: espalier reads at most ${LIMITS.folderDepth} levels of nested folders`,
          });
      }
    }
  }

  function list(folder: string): Dirent[] {
    try {
      return readdirSync(`${root}/${folder}`, { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      );
    } catch (error) {
      notice({ path: folder, message: `the folder could not be read: ${describeError(error)}` });
      return [];
    }
  }

  function addSymlink(path: string): void {
    symlinks.add(path);
    try {
      if (isInCheckout?.(`${root}/${path}`) === false) throw new Error(OUTSIDE_CHECKOUT);
      const target = statSync(`${root}/${path}`);
      if (target.isFile()) files.push(path);
      else if (target.isDirectory()) folders.push(path);
    } catch (error) {
      notice({ path, message: `the symlink's target could not be reached: ${describeError(error)}` });
    }
  }

  visit("", undefined, 1);
  return new Tree(files, folders, symlinks);
}

/** The entries are sorted, so few come before the last that starts with a dot. */
function dotNames(entries: readonly Dirent[]): string[] {
  const names: string[] = [];
  for (const { name } of entries) {
    if (name >= "/") break;
    if (name.startsWith(".")) names.push(name);
  }
  return names;
}
