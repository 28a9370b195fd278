// This is separate from paths.ts, because the browser page uses paths.ts and has no Node modules.
import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isAboveRoot } from "./paths.ts";

/** The relative path between two native paths, in our form: with `/`, and "" if they are the same. */
export function pathFrom(folder: string, target: string): string {
  // Outside Windows, a backslash is a part of a name.
  return relative(folder, target).replaceAll(sep, "/");
}

/** Whether a native path is `folder` or is inside it. */
export function isInside(path: string, folder: string): boolean {
  const way = pathFrom(folder, path);
  return !isAboveRoot(way) && !isAbsolute(way);
}

/** The path with its symlinks followed as far as possible. The path does not have to exist. */
export function realPath(path: string): string {
  return follow(path, { linksLeft: 40 });
}

function follow(path: string, budget: { linksLeft: number }): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const real = join(follow(dirname(path), budget), basename(path));
    const target = linkTarget(real);
    if (target === undefined || budget.linksLeft-- <= 0) return real;
    return follow(resolve(dirname(real), target), budget);
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
