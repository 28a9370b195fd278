// Apart from paths.ts, which the browser page uses too.
import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isAboveRoot } from "./paths.ts";

/** The way between two of the system's paths, as we write paths: with `/`, and "" for the same place. */
export function pathFrom(folder: string, target: string): string {
  // Outside Windows, a backslash is a part of a name.
  return relative(folder, target).replaceAll(sep, "/");
}

/** Whether one of the system's paths is a folder or lies below it. */
export function isInside(path: string, folder: string): boolean {
  const way = pathFrom(folder, path);
  return !isAboveRoot(way) && !isAbsolute(way);
}

/** With its symlinks followed as far as they lead. The path need not exist. */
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
