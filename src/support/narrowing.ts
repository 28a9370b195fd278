// Spares a rule about one corner of a repository a scan of all of it.
import { comparePaths, dirname, isWithin } from "./paths.ts";

/** The paths below a folder, from a list in `comparePaths` order. */
export function pathsBelow(sorted: readonly string[], folder: string): readonly string[] {
  if (folder === "") return sorted;
  const start = firstWhere(sorted, (path) => comparePaths(path, folder) > 0);
  const end = firstWhere(sorted, (path) => comparePaths(path, folder) > 0 && !isWithin(path, folder));
  return sorted.slice(start, end);
}

/** A part of a list in `comparePaths` order that holds every path that the globs match. */
export function candidatesFor(globs: readonly string[], sorted: readonly string[]): readonly string[] {
  const [first = "", ...others] = globs.filter((glob) => !glob.startsWith("!")).map(plainFolderOf);
  let shared = first;
  for (const folder of others) while (!isWithin(folder, shared)) shared = dirname(shared);
  return pathsBelow(sorted, shared);
}

/** The leading folders that can be spelt in only one way. */
function plainFolderOf(glob: string): string {
  return /^(?:\.?\/)*((?:(?!\.\/)[\w@.() +-]+\/(?=[^/]))*)/.exec(glob)![1]!.slice(0, -1);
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
