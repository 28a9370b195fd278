import type { Tree } from "../../model/project/tree.ts";
import { comparePaths, dirname, isWithin } from "../../support/paths.ts";
import type { Finding } from "../../kind/finding.ts";

/** Lists files as git does: a symlink is a file, even if it points to a folder. The order is that of the tree. */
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

/** The forms in which a file system may store a path with accents: as given, NFC and NFD. */
export function unicodeForms(path: string): string[] {
  return /[^\0-\x7f]/.test(path) ? [path, path.normalize("NFC"), path.normalize("NFD")] : [path];
}

/** Every ancestor folder of the paths. The root is always included. */
export function foldersAbove(paths: readonly string[]): Set<string> {
  const folders = new Set([""]);
  for (const path of paths) {
    for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  }
  return folders;
}

/** Drops each finding inside a folder that has a finding itself. Parents must come before their contents. */
export function outermost(findings: readonly Finding[]): Iterable<Finding> {
  const byPath = new Map(findings.map((finding) => [finding.path!, finding]));
  return outermostFindings(byPath.keys(), (path) => byPath.get(path));
}

/**
 * Checks each path, but skips the contents of a folder that has a finding. Parents must come before their
 * contents.
 */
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
