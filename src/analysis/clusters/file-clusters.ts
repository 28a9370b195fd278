// Finds the folders and packages in which so many files are unreached that an entry point is probably missing.
import { groupBy } from "../../support/collections.ts";
import {
  ancestors,
  childPath,
  commonFolder,
  comparePaths,
  dirname,
  isWithin,
  relativePath,
} from "../../support/paths.ts";
import { isNearlyAll, LEAST_IN_CLUSTER, type PackagePart } from "./cluster.ts";
import { allBelow, packageEntryGlobs } from "./entry-globs.ts";

/** If a larger share of a package looks unused, an entry point is probably missing. */
const MOST_UNREACHED_IN_PACKAGE = 0.3;

/** If a mostly unreached package has more clusters than this, they probably have one cause. */
const MOST_FOLDERS = 2;

export interface FileCluster {
  /**
   * `folder`: nearly all of a folder is unreached. `package`: much of a package is. `no-entry`: the package
   * has no entry point.
   */
  readonly type: "folder" | "package" | "no-entry";
  readonly folder: string;
  /** Its unreached files. */
  readonly files: readonly string[];
  /** How many files were checked there, reached or not. */
  readonly total: number;
  /** Its files, and the unreached files elsewhere that they use. */
  readonly reached: ReadonlySet<string>;
  /** Globs that reach all its files once they are in `entry_points`. */
  readonly entryPoints: readonly string[];
}

export interface Unreached {
  isUnreached: (file: string) => boolean;
  /** The unreached files, of any type, that a file uses. */
  usedBy: (file: string) => string[];
}

type JudgedPackage = PackagePart<string> & { hasEntry: boolean };

export function fileClusters(packages: readonly JudgedPackage[], unreached: Unreached): FileCluster[] {
  const clusters = packages.flatMap((part) => (part.hasEntry ? [] : clusterOf("no-entry", part, unreached)));
  const explained = new Set(clusters.flatMap(({ reached }) => [...reached]));
  const isUnreached = (file: string): boolean => unreached.isUnreached(file) && !explained.has(file);
  for (const part of packages) {
    if (!part.hasEntry) continue;
    const found = clustersInPackage(part, { ...unreached, isUnreached });
    clusters.push(...found);
    for (const { reached } of found) for (const file of reached) explained.add(file);
  }
  return clusters.sort((a, b) => comparePaths(a.folder, b.folder));
}

function clustersInPackage(part: PackagePart<string>, unreached: Unreached): FileCluster[] {
  const { isUnreached, usedBy } = unreached;
  const folders: FileCluster[] = [];
  const isExplained = (file: string): boolean => folders.some(({ reached }) => reached.has(file));
  const isOpen = (file: string): boolean => isUnreached(file) && !isExplained(file);

  // A folder that only another cluster uses needs no notice of its own, so start with the least used folders.
  const used = new Set(part.items.filter(isUnreached).flatMap(usedBy));
  const usedShare = ({ items }: PackagePart<string>): number =>
    items.filter((file) => used.has(file)).length / items.length;
  for (const candidate of foldersBelow(part, isOpen).sort((a, b) => usedShare(a) - usedShare(b)))
    folders.push(...clusteredFolders(candidate, isOpen).map((each) => clusterOf("folder", each, unreached)));

  const isLargelyUnreached = (files: readonly string[]): boolean =>
    files.filter(isUnreached).length >= Math.max(LEAST_IN_CLUSTER, files.length * MOST_UNREACHED_IN_PACKAGE);
  // If there are two clusters, a folder in which nothing is reached counts as a third, even if it is small.
  const hasOneCause =
    folders.length > MOST_FOLDERS ||
    (folders.length === MOST_FOLDERS && hasOpenSibling(part, folders, isOpen));
  const judged = hasOneCause ? part.items : part.items.filter((file) => !isExplained(file));
  return isLargelyUnreached(judged) ? [clusterOf("package", part, unreached)] : folders;
}

function hasOpenSibling(
  { items }: PackagePart<string>,
  clusters: readonly FileCluster[],
  isOpen: (file: string) => boolean,
): boolean {
  const parents = new Set(clusters.map(({ folder }) => dirname(folder)));
  const siblings = groupBy(items, (file) =>
    ancestors(file).find((each) => each !== "" && parents.has(dirname(each))),
  );
  return [...siblings].some(([folder, files]) => folder !== undefined && files.every(isOpen));
}

function clusterOf(
  type: FileCluster["type"],
  { folder, items }: PackagePart<string>,
  { isUnreached, usedBy }: Unreached,
): FileCluster {
  const files = items.filter(isUnreached);
  const starts = startsOf(files, usedBy);
  const entryPoints =
    type === "folder" ? allBelow(starts) : packageEntryGlobs({ folder, judged: items, starts }, isUnreached);
  return { type, folder, files, total: items.length, reached: closure(files, usedBy), entryPoints };
}

/** The folder itself if it is a cluster, or else the clusters below it. */
function clusteredFolders(
  part: PackagePart<string>,
  isOpen: (file: string) => boolean,
): PackagePart<string>[] {
  const open = part.items.filter(isOpen);
  if (open.length < LEAST_IN_CLUSTER) return [];
  const inner = foldersBelow(part, isOpen);
  // One large cluster must not include the reached code next to it.
  const beside = part.items.filter((file) => !inner.some(({ folder }) => isWithin(file, folder)));
  const openBeside = beside.filter(isOpen).length;
  if (beside.length === 0 ? inner.length === 1 : !isNearlyAll(openBeside, beside.length)) return inner;
  const folder = commonFolder(open);
  return [{ folder, items: part.items.filter((file) => isWithin(file, folder)) }];
}

function foldersBelow(
  { folder, items }: PackagePart<string>,
  isOpen: (file: string) => boolean,
): PackagePart<string>[] {
  const byChild = groupBy(items, (file) => /^[^/]+(?=\/)/.exec(relativePath(folder, file))?.[0]);
  return [...byChild].flatMap(([name, inside]) =>
    name === undefined ? [] : clusteredFolders({ folder: childPath(folder, name), items: inside }, isOpen),
  );
}

function closure(starts: readonly string[], usedBy: Unreached["usedBy"]): Set<string> {
  const reached = new Set(starts);
  for (const file of reached) for (const next of usedBy(file)) reached.add(next);
  return reached;
}

/**
 * A set of files from which all the files are reached: those that no other file uses, and one file of each
 * remaining cycle.
 */
function startsOf(files: readonly string[], usedBy: Unreached["usedBy"]): string[] {
  const used = new Set(files.flatMap(usedBy));
  const starts = files.filter((file) => !used.has(file));
  const reached = closure(starts, usedBy);
  for (const file of files) {
    if (reached.has(file)) continue;
    starts.push(file);
    for (const next of closure([file], usedBy)) reached.add(next);
  }
  return starts;
}
