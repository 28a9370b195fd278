// The `entry_points` to suggest for a cluster: short enough to read, and narrow enough that the rule still
// checks something.
import { groupBy } from "../../support/collections.ts";
import { ancestors, childPath, commonFolder, comparePaths, dirname, isWithin } from "../../support/paths.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { isNearlyAll } from "./cluster.ts";
import { countByFolder } from "./folder-counts.ts";

/** More files than this in one folder are written as a glob. */
const MOST_NAMED = 2;
const MOST_GLOBS = 8;

interface Question {
  folder: string;
  /** All checked files in the cluster's folder, reached or not. */
  judged: readonly string[];
  /** The files that the globs must match. */
  starts: readonly string[];
}

export function packageEntryGlobs(
  { folder, judged, starts }: Question,
  isUnreached: (file: string) => boolean,
): string[] {
  const globsFor = (groupOf: (file: string) => string | undefined): string[] =>
    [...groupBy(starts, groupOf)]
      .flatMap(([group, files]) => (group === undefined ? byOwnFolder(files) : allBelow(files)))
      .sort(comparePaths);
  const [total, unreached] = [countByFolder(judged), countByFolder(judged.filter(isUnreached))];
  const foldersAbove = (file: string): string[] =>
    ancestors(file).filter((above) => above !== folder && isWithin(above, folder));
  const narrow = globsFor((file) =>
    foldersAbove(file).findLast((above) => isNearlyAll(unreached(above), total(above))),
  );
  return narrow.length <= MOST_GLOBS ? narrow : globsFor((file) => foldersAbove(file).at(-1));
}

export function allBelow(files: readonly string[]): string[] {
  return namesOrGlob(files, commonFolder(files), "**");
}

function byOwnFolder(files: readonly string[]): string[] {
  return [...groupBy(files, dirname)].flatMap(([folder, inside]) => namesOrGlob(inside, folder, "*"));
}

function namesOrGlob(files: readonly string[], folder: string, wildcard: string): string[] {
  return files.length <= MOST_NAMED ? files.map(escapeGlob) : [childPath(escapeGlob(folder), wildcard)];
}
