import * as v from "valibot";
import { globIndexes } from "../../model/project/find-paths.ts";
import { unicodeForms } from "../../analysis/names/entries.ts";
import type { Project } from "../../model/project/project.ts";
import type { Context } from "../../kind/kind.ts";
import { globs, matchedAs } from "../../kind/options.ts";

export type EntryType = "files" | "folders";

export const someGlobs = v.pipe(globs, v.minLength(1, "name at least one glob"));
export const someFolderGlobs = matchedAs("folder glob", someGlobs);

/** The paths that the globs of an option such as `select` match, in the order of `types`. */
export function selected<Name extends string>(
  context: Context<Record<Name, readonly string[]>>,
  name: Name,
  types: readonly EntryType[],
  nameInNotice: string = name,
): string[] {
  const indexes = globIndexes(context.project);
  const paths = types.flatMap((type) => indexes[type].matching(context.options[name]));
  if (paths.length === 0) context.matchedNothing(`\`${nameInNotice}\``);
  return paths.filter((path) => context.selects(path));
}

/** Whether the tree has a file or folder at `path`, in either Unicode normalization form. */
export function isWalked({ tree }: Project, path: string): boolean {
  return unicodeForms(path).some((form) => tree.hasFile(form) || tree.hasFolder(form));
}
