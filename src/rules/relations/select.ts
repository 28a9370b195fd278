import * as v from "valibot";
import { globIndexes } from "../../project/glob-index.ts";
import type { Context } from "../kind.ts";
import { globs } from "../options.ts";

export type EntryType = "files" | "folders";

export const someGlobs = v.pipe(globs, v.minLength(1, "name at least one glob"));

/** What the globs of an option such as `select` match, type by type. */
export function selected(
  context: Context<unknown>,
  option: Record<string, readonly string[]>,
  types: readonly EntryType[],
): string[] {
  const [name, patterns] = Object.entries(option)[0]!;
  const indexes = globIndexes(context.project);
  const paths = types.flatMap((type) => indexes[type].matching(patterns));
  if (paths.length === 0) context.matchedNothing(`\`${name}\``);
  return paths.filter((path) => context.selects(path));
}
