// Converts the globs of micromatch, minimatch and fast-glob to native globs.
import picomatch from "picomatch";
import type { Tree } from "../model/project/tree.ts";
import { exactlyWithBraces } from "../support/patterns/extended-glob.ts";
import { escapeGlob, matchGlobs } from "../support/patterns/glob.ts";
import { pathsBelow } from "../support/sorted-paths.ts";
import { ancestors, childPath, relativePath } from "../support/paths.ts";

/** Undefined for an extended glob that cannot be written with braces. */
export function toGlob(foreign: string, folder = ""): string | undefined {
  const glob = exactlyWithBraces(foreign.replace(/^(?:\.\/)+/, ""))?.replace(/(?<!\\)[<>]/g, "\\$&");
  return glob === undefined ? undefined : childPath(escapeGlob(folder), glob);
}

/** For a pattern with no native glob: lists globs for the folders and files below `folder` that it matches now. */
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

/** For `boundaries`, which accepts a regex if there is no equivalent glob. */
export function toPattern(foreign: string, folder = ""): string {
  const anchored = foreign.replace(/^(?:\.\/)+/, "");
  return toGlob(foreign, folder) ?? toSlashedRegex(childPath(folder.replace(/[^\w/.-]/g, "\\$&"), anchored));
}

export function toSlashedRegex(foreign: string): string {
  const { source } = picomatch.makeRe(foreign, { dot: true, windows: false });
  return `/${source.startsWith("^") ? "" : "^"}${source}/`;
}

/** For tools whose wildcards skip names that start with a dot. Empty unless the globs match such a file. */
export function hiddenFileExclusions(tree: Tree, folder: string, globs: readonly string[]): string[] {
  const hidden = pathsBelow(tree.files, folder).filter((file) =>
    /(?:^|\/)\./.test(relativePath(folder, file)),
  );
  if (hidden.length === 0 || !hidden.some(matchGlobs(globs))) return [];
  return [`!${childPath(escapeGlob(folder), "**/{.*,.*/**}")}`];
}

/** Ignoring a folder also ignores its contents. */
export function withContents(glob: string): string[] {
  return /\*\*$|\.(?:\w+|\*|\{[^/]*\})$/.test(glob) ? [glob] : [glob, `${glob}/**`];
}
