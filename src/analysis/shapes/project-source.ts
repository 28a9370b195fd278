import type { Project } from "../../model/project/project.ts";
import { matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { foldersAbove } from "../../analysis/names/entries.ts";
import { surroundingsOf } from "../../support/patterns/name-references.ts";
import type { TreeSource } from "./visit.ts";

export interface Selection {
  /** The rule's `paths`. */
  globs: readonly string[];
  selects: PathTest;
  ignoreEmptyFolders: boolean;
}

/** A project as a `tree` rule sees it. A folder is checked if it is selected or contains a selected file. */
export function projectSource(
  project: Project,
  { globs, selects, ignoreEmptyFolders }: Selection,
): TreeSource {
  const { tree } = project;
  const isExcluded = matchGlobs(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  let occupied: Set<string> | undefined;
  const holdsSelected = (folder: string): boolean =>
    (occupied ??= foldersAbove([...tree.files, ...tree.symlinks].filter(selects))).has(folder);
  return {
    rootName: surroundingsOf(project, "").rootName,
    children: (folder) => tree.children(folder),
    read: (path) => project.bytes(path),
    enters: (folder) => !tree.symlinks.has(folder),
    skips({ path, isFolder }) {
      if (!isFolder || tree.symlinks.has(path)) return !selects(path);
      if (isExcluded(path)) return true;
      return (ignoreEmptyFolders || !selects(path)) && !holdsSelected(path);
    },
  };
}
