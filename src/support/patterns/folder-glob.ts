import { hasWildcard, matchGlobs, type PathTest } from "./glob.ts";
import { composed } from "./name-case.ts";
import { getOrCreate } from "../collections.ts";
import { dirname, joinPath } from "../paths.ts";

/** The path that a glob without wildcards names, in Unicode form NFC. `.` is the root. */
export function plainFolder(glob: string): string | undefined {
  return hasWildcard(glob) ? undefined : composed(joinPath(glob.replace(/\\(.)/gs, "$1")));
}

/** As a glob for folders, `src/**` includes `src`. */
export function matchFolders(glob: string): PathTest {
  const plain = plainFolder(glob);
  if (plain !== undefined) return (path) => composed(path) === plain;
  const matches = matchGlobs([glob, glob.replace(/(?<=.)\/\*\*\/?$/, "")]);
  return (path) => path !== "" && matches(path);
}

/** Gives the innermost folder around a file that the globs match. */
export function innermostFolder(globs: readonly string[]): (file: string) => string | undefined {
  const matches = matchGlobs(globs);
  const known = new Map<string, string | undefined>([["", undefined]]);
  const around = (folder: string): string | undefined =>
    getOrCreate(known, folder, () => (matches(folder) ? folder : around(dirname(folder))));
  return (file) => around(dirname(file));
}

/** The folder that a glob such as `src/shared` or `src/shared/**` names without wildcards. */
export function namedFolder(glob: string): string | undefined {
  const folder = withoutContents(glob);
  return /[*?[{<!^]/.test(folder) ? undefined : folder.replace(/\\(.)/g, "$1");
}

/** `src/app/**` and `./src/app/` both mean the folder `src/app`. */
export function withoutContents(glob: string): string {
  return glob.replace(/^(?:\.?\/)+/, "").replace(/(?<=.)(?:\/\*\*(?:\/\*)?)?\/*$/, "");
}
