// Globs as a person would write them.
import { FILE_ROLES, type FileRole } from "../model/project/roles.ts";
import { childPath, commonFolder, compareText, dirname, extname, relativePath } from "../support/paths.ts";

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

/** The name of the outermost folder that gives a path one of these roles. */
export function roleFolderOf(path: string, ...roles: FileRole[]): string | undefined {
  const folders = dirname(path).split("/");
  return folders.find((name) => roles.some((role) => FILE_ROLES[role].folders.includes(name)));
}

/** One exclusion for every folder of these names, or none. */
export function outsideFolders(names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`!**/${anyOf(names)}/**`];
}
