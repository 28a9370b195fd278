// Folders that only group modules. For example, `features/cart` groups `features/cart/add` and
// `features/cart/clear`.
import * as v from "valibot";
import { described, folderGlobs, globs } from "../kind/options.ts";
import type { Tree } from "../model/project/tree.ts";
import { getOrCreate } from "../support/collections.ts";
import { basename, childPath, dirname } from "../support/paths.ts";
import { matchGlobs } from "../support/patterns/glob.ts";

export const groupsOption = described(
  "Folders that only group their subfolders, as `{ select, unless }`. A folder that matches `select` is a group, unless it contains one " +
    "of the names in `unless`. The rule's patterns match paths with the group folders removed.",
  v.optional(v.strictObject({ select: folderGlobs, unless: globs })),
);

export type Groups = v.InferOutput<typeof groupsOption>;

/** Removes the group folders from a path. A group folder itself gets the path of its parent. */
export type Ungroup = (path: string) => string;

export function ungrouping(groups: Groups, tree: Tree): Ungroup {
  if (!groups) return (path) => path;
  const [isSelected, marksModule] = [matchGlobs(groups.select), matchGlobs(groups.unless)];
  const isGroup = (path: string, ungrouped: string): boolean =>
    isSelected(ungrouped) &&
    tree.foldersIn(path).length > 0 &&
    !tree.children(path).some(({ name }) => marksModule(name));
  const known = new Map([["", ""]]);
  const ungroup: Ungroup = (path) =>
    getOrCreate(known, path, () => {
      const parent = ungroup(dirname(path));
      const own = childPath(parent, basename(path));
      return isGroup(path, own) ? parent : own;
    });
  return ungroup;
}
