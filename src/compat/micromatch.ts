// Globs as micromatch, minimatch and fast-glob read them, said in our language.
import picomatch from "picomatch";
import type { Tree } from "../model/project/tree.ts";
import { exactlyWithBraces } from "../support/patterns/extended-glob.ts";
import { escapeGlob, matchGlobs } from "../support/patterns/glob.ts";
import { pathsBelow } from "../support/sorted-paths.ts";
import { ancestors, childPath, relativePath } from "../support/paths.ts";

/** Undefined for the extended forms that braces cannot say. */
export function toGlob(foreign: string, folder = ""): string | undefined {
  const glob = exactlyWithBraces(foreign.replace(/^(?:\.\/)+/, ""))?.replace(/(?<!\\)[<>]/g, "\\$&");
  return glob === undefined ? undefined : childPath(escapeGlob(folder), glob);
}

/** For a pattern that no glob can say: globs for the folders and files below `folder` that it matches now. */
export function matchesAsGlobs(foreign: string, folder: string, tree: Tree): string[] {
  const isMatch = picomatch(foreign, { dot: true, windows: false });
  const matches = (path: string): boolean => isMatch(relativePath(folder, path));
  const isWhole = (path: string): boolean =>
    foreign.endsWith("/**") && matches(`${path}/any`) && matches(`${path}/any/any`);
  const globs = pathsBelow(tree.files, folder)
    .filter(matches)
    .map((file) => {
      const outermost = ancestors(file).findLast((above) => above.length > folder.length && isWhole(above));
      return outermost === undefined ? escapeGlob(file) : `${escapeGlob(outermost)}/**`;
    });
  return [...new Set(globs)];
}

/** For `boundaries`, which takes a regex where no glob will do. */
export function toPattern(foreign: string, folder = ""): string {
  const anchored = foreign.replace(/^(?:\.\/)+/, "");
  return toGlob(foreign, folder) ?? toSlashedRegex(childPath(folder.replace(/[^\w/.-]/g, "\\$&"), anchored));
}

export function toSlashedRegex(foreign: string): string {
  const { source } = picomatch.makeRe(foreign, { dot: true, windows: false });
  return `/${source.startsWith("^") ? "" : "^"}${source}/`;
}

/** For tools whose wildcards skip names that start with a dot. Empty unless the globs take in such a file. */
export function hiddenFileExclusions(tree: Tree, folder: string, globs: readonly string[]): string[] {
  const hidden = pathsBelow(tree.files, folder).filter((file) =>
    /(?:^|\/)\./.test(relativePath(folder, file)),
  );
  if (hidden.length === 0 || !hidden.some(matchGlobs(globs))) return [];
  return [`!${childPath(escapeGlob(folder), "**/{.*,.*/**}")}`];
}

/** To ignore a folder is to ignore what it holds. */
export function withContents(glob: string): string[] {
  return /\*\*$|\.(?:\w+|\*|\{[^/]*\})$/.test(glob) ? [glob] : [glob, `${glob}/**`];
}
