import type { Tree } from "../../project/tree.ts";
import { comparePaths, isWithin } from "../../support/paths.ts";
import type { Finding } from "../finding.ts";

/** The tree as git sees it: a symlink is a file, whatever it points to. In the order of the walk. */
export function filesAndLinks(tree: Tree): readonly string[] {
  if (tree.symlinks.size === 0) return tree.files;
  return [...tree.files.filter((path) => !tree.symlinks.has(path)), ...tree.symlinks].sort(comparePaths);
}

export function realFolders(tree: Tree): readonly string[] {
  return tree.folders.filter((path) => !tree.symlinks.has(path));
}

export function allEntries(tree: Tree): readonly string[] {
  return [...realFolders(tree), ...filesAndLinks(tree)].sort(comparePaths);
}

/** Judges paths that are in the order of the walk, and skips what lies inside a rejected folder. */
export function* outermostFindings(
  paths: Iterable<string>,
  judge: (path: string) => Finding | undefined,
): Iterable<Finding> {
  let rejected: string | undefined;
  for (const path of paths) {
    if (rejected !== undefined && isWithin(path, rejected)) continue;
    const finding = judge(path);
    if (!finding) continue;
    rejected = path;
    yield finding;
  }
}
