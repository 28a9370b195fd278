import type { ChangeSet } from "../model/project/git-changes.ts";
import type { Project } from "../model/project/project.ts";
import { movedFolders, movedFiles } from "./moves.ts";

/** A project at an earlier commit, and as it is now. */
export interface Revisions {
  before: Project;
  after: Project;
  /** Added, edited and deleted files alike. A file that moved is here with both its paths. */
  changed: ReadonlySet<string>;
  /** The new path of each file that moved, by its old path. */
  moves: ReadonlyMap<string, string>;
  /** Where a file or folder of `before` is now. A deleted file gets the path that it would have in its folder. */
  newPath(this: void, path: string): string;
}

/** The earlier project reuses what `after` has computed so far, so call this after the check of `after`. */
export function revisionsOf(after: Project, changes: ChangeSet): Revisions {
  const before = changes.before(after);
  const onlyIn = ({ tree }: Project, { tree: other }: Project): string[] =>
    [...changes.files].filter((file) => tree.hasFile(file) && !other.hasFile(file)).sort();
  const moves = movedFiles(before, onlyIn(before, after), after, onlyIn(after, before));
  const inMovedFolder = movedFolders(moves, after.tree);
  return {
    before,
    after,
    changed: changes.files,
    moves,
    newPath: (path) => moves.get(path) ?? (after.tree.hasFile(path) ? path : inMovedFolder(path)),
  };
}
