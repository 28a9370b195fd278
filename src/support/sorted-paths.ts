// Binary searches in lists that are in `comparePaths` order.
import { comparePaths } from "./paths.ts";

export function includesPath(sorted: readonly string[], path: string): boolean {
  return sorted[firstWhere(sorted, (each) => comparePaths(each, path) >= 0)] === path;
}

export function pathsBelow(sorted: readonly string[], folder: string): readonly string[] {
  return folder === "" ? sorted : pathsStartingWith(sorted, `${folder}/`);
}

/** The paths directly in a folder. */
export function pathsIn(sorted: readonly string[], folder: string): string[] {
  return pathsBelow(sorted, folder).filter((path) => !path.includes("/", folder.length + 1));
}

/** A copy of the list with some paths removed, and others inserted in sorted order. */
export function withPaths(
  sorted: readonly string[],
  added: readonly string[],
  removed: readonly string[],
): string[] {
  const paths = [...sorted];
  const placeOf = (path: string): number => firstWhere(paths, (each) => comparePaths(each, path) >= 0);
  for (const path of removed) paths.splice(placeOf(path), 1);
  for (const path of added) paths.splice(placeOf(path), 0, path);
  return paths;
}

export function pathsStartingWith(sorted: readonly string[], prefix: string): readonly string[] {
  if (prefix === "") return sorted;
  const { start, end } = rangeOf(sorted, (path) => comparePaths(path.slice(0, prefix.length), prefix));
  return sorted.slice(start, end);
}

/** The positions at which `order` returns zero. `order` must never decrease along the list. */
export function rangeOf(sorted: readonly string[], order: (path: string) => number) {
  return {
    start: firstWhere(sorted, (path) => order(path) >= 0),
    end: firstWhere(sorted, (path) => order(path) > 0),
  };
}

function firstWhere(sorted: readonly string[], holds: (path: string) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(sorted[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
