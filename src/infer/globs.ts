// Globs as a person would write them.
import { groupBy } from "../support/collections.ts";
import { childPath, commonFolder, compareText, extname, relativePath } from "../support/paths.ts";

/** `apps/web` and `apps/docs` give `apps/{docs,web}`. */
export function anyOf(globs: readonly string[]): string {
  const different = [...new Set(globs)].sort(compareText);
  if (different.length === 1) return different[0]!;
  const folder = commonFolder(different);
  return childPath(folder, `{${different.map((glob) => relativePath(folder, glob)).join()}}`);
}

export function oneOrAll<T>(items: readonly T[]): T | readonly T[] {
  return items.length === 1 ? items[0]! : items;
}

export function extensionsGlob(paths: readonly string[]): string {
  return `*.${anyOf(paths.map((path) => extname(path).slice(1)))}`;
}

/** Globs that exclude some folders. All the folders that match at any depth are combined in one glob. */
export function outsideFolders(globs: readonly string[]): string[] {
  const groups = groupBy([...globs].sort(compareText), (glob) => glob.startsWith("**/"));
  return [...groups.values()].map((alike) => `!${anyOf(alike)}/**`);
}
