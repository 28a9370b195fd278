import { getOrCreate } from "../../support/collections.ts";
import { ancestors, dirname } from "../../support/paths.ts";
import { abridged, listed } from "../../support/text.ts";
import type { Project } from "../project/project.ts";

/** How a set of changes affects the paths in a project. */
export interface Relocation {
  /** Maps the old path of each moved file to its new path. */
  readonly moves: ReadonlyMap<string, string>;
  /** The new location of any path, including a folder or a path that does not exist. Undefined if it is deleted. */
  readonly newPath: (path: string) => string | undefined;
}

/** A relocation with the snapshots before and after it. In `after`, the references have not been updated yet. */
export interface Move {
  readonly before: Project;
  readonly after: Project;
  readonly relocation: Relocation;
  readonly chosenSpecifiers?: ChosenSpecifiers | undefined;
}

/** Specifiers that were chosen before a move, keyed by the old path of the file and then by the old specifier. */
export type ChosenSpecifiers = ReadonlyMap<string, ReadonlyMap<string, string>>;

/**
 * Treats a folder as moved if all its files moved to one new folder that contains nothing else. A folder with a single
 * file does not count, because one file is too little evidence.
 */
export function withImpliedFolders({ before, after, relocation: { moves, newPath } }: Move): Relocation {
  const implied = new Map<string, { to: string | undefined; files: number }>();
  const arrivals = new Map<string, number>();
  for (const [from, to] of moves) {
    for (let folder = dirname(from); !after.tree.hasFolder(folder); folder = dirname(folder)) {
      const inside = from.slice(folder.length);
      const place = to.endsWith(inside) ? to.slice(0, -inside.length) : undefined;
      const entry = getOrCreate(implied, folder, () => ({ to: place, files: 0 }));
      if (entry.to !== place) entry.to = undefined;
      entry.files++;
    }
    for (let folder = dirname(to); !before.tree.hasFolder(folder); folder = dirname(folder))
      arrivals.set(folder, (arrivals.get(folder) ?? 0) + 1);
  }
  for (const [folder, { to, files }] of implied)
    if (to === undefined || files === 1 || arrivals.get(to) !== files) implied.delete(folder);

  const known = new Map<string, string | undefined>(moves);
  const find = (path: string): string | undefined => {
    const moved = newPath(path);
    if (moved !== path || implied.size === 0) return moved;
    const folder = [path, ...ancestors(path)].find((each) => implied.has(each));
    return folder === undefined ? path : implied.get(folder)!.to + path.slice(folder.length);
  };
  return { moves, newPath: (path) => getOrCreate(known, path, () => find(path)) };
}

/** The first few of the paths, for a notice. */
export function someOf(paths: readonly string[]): string {
  return listed(abridged(paths, 3), "and");
}
