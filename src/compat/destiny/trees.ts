import type { Tree } from "../../model/project/tree.ts";
import { basename, dirname, joinPath } from "../../support/paths.ts";
import { escapeGlob, hasWildcard } from "../../support/patterns/glob.ts";
import { unwrapped } from "../unwrapped.ts";

/** The `root` and `paths` of a `fractal` rule for the folders and globs that Destiny takes. */
export function fractalScope(
  patterns: readonly string[],
  tree: Tree,
): { root?: string | string[]; paths?: string[] } {
  const trees = patterns.map((pattern) => treeOf(pattern, tree));
  const roots = [...new Set(trees.map(({ root }) => root || "."))];
  return {
    ...(roots.length > 0 && { root: unwrapped(roots) }),
    ...(trees.some(({ only }) => only) && {
      paths: trees.map(({ root, only }) => only ?? joinPath(root, "**")),
    }),
  };
}

/** A folder or `folder/**` selects a whole tree. Any other glob also limits which files are moved. */
function treeOf(path: string, tree: Tree): { root: string; only?: string } {
  if (tree.hasFolder(path)) return { root: escapeGlob(path) };
  const [, root = "", rest] = /^(.*?)\/?(\*\*(?:\/.*)?)$/s.exec(path) ?? [];
  if (rest !== undefined) return /^\*\*(?:\/\*(?:\.\*)?)?$/.test(rest) ? { root } : { root, only: path };
  const namesFiles = tree.hasFile(path) || hasWildcard(basename(path));
  return namesFiles ? { root: dirname(path), only: path } : { root: path };
}
