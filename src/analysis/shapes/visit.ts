import type { FolderEntry } from "../../model/project/tree.ts";
import { getOrCreate } from "../../support/collections.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { dirname, joinPath, stem } from "../../support/paths.ts";
import type { NameContext } from "../../support/patterns/name-references.ts";
import type { ShapeSet, Shape, Slot } from "./shape.ts";

/** The tree that is checked against a layout: a project, or any file system. */
export interface TreeSource {
  rootName: string;
  children(folder: string): readonly FolderEntry[];
  /** Undefined if the file cannot be read. */
  read(path: string): Buffer | undefined;
  /** Whether an entry is neither checked nor entered. A skipped entry still counts as present if it is required. */
  skips(entry: FolderEntry): boolean;
  /** Whether the contents of a folder are known. They are not known for a symlink. */
  enters(folder: string): boolean;
}

export interface Match {
  entry: FolderEntry;
  /** Absent when no key matches. */
  slot: Slot | undefined;
  skipped: boolean;
  /** Set if the entry is nested deeper than the `$max_depth` of its shape. */
  tooDeep?: { shape: string; limit: number };
}

/** A folder, with each of its entries matched to a key. */
export interface Visit {
  path: string;
  shape: Shape;
  around: NameContext;
  isOpen: boolean;
  matches: Match[];
  /** True if no key on the path to this folder has a wildcard, so the layout names exactly this folder. */
  isFixed: boolean;
  holds(name: string): boolean;
  slotFor(name: string, isFolder: boolean): Slot | undefined;
  /** The depth limit that a folder of this shape would exceed here. */
  exceeds(shape: Shape): Match["tooDeep"];
}

type Depths = ReadonlyMap<string, number>;

/** Goes through the folders that the layout describes, parents first. Rejected folders are not entered. */
export function* visitFolders(
  root: string,
  top: Shape,
  layout: ShapeSet,
  source: TreeSource,
): Iterable<Visit> {
  const queue = [{ path: root, shape: top, depths: deeper(new Map(), top), isFixed: true }];
  for (const { path, shape, depths, isFixed } of queue) {
    const around = { folder: path, rootName: source.rootName };
    const tests = shape.slots.map(({ pattern }) => pattern.testAt(around));
    const slotFor = (name: string, isFolder: boolean): Slot | undefined =>
      shape.slots.find((slot, i) => slot.isFolder === isFolder && tests[i]!(name));
    const exceeds = (inner: Shape): Match["tooDeep"] => {
      for (const [name, limit] of inner.depthLimits) {
        if ((depths.get(name) ?? 0) >= limit) return { shape: name, limit };
      }
      return undefined;
    };

    const matches = source.children(path).map((entry): Match => {
      const slot = slotFor(composed(entry.name), entry.isFolder);
      return { entry, slot, skipped: source.skips(entry), tooDeep: slot && exceeds(slot.shape) };
    });
    const isOpen = shape.settings.open ?? (layout.open || shape.slots.length === 0);
    let names: Set<string> | undefined;
    const holds = (name: string): boolean =>
      (names ??= new Set(matches.map(({ entry }) => composed(entry.name)))).has(name);
    yield { path, shape, around, isOpen, matches, isFixed, holds, slotFor, exceeds };

    for (const match of matches) {
      if (!match.entry.isFolder || !isAccepted(match) || !source.enters(match.entry.path)) continue;
      const { shape: inner, pattern } = match.slot;
      if (inner.slots.length === 0 && inner.settings.open !== false) continue;
      queue.push({
        path: match.entry.path,
        shape: inner,
        depths: deeper(depths, inner),
        isFixed: isFixed && pattern.isFixed,
      });
    }
  }
}

/** Whether the entry matches a key, and is not skipped, forbidden or nested too deep. */
export function isAccepted(match: Match): match is Match & { slot: Slot } {
  return match.slot !== undefined && !match.skipped && !match.tooDeep && match.slot.shape.settings.max !== 0;
}

function deeper(depths: Depths, { depthLimits }: Shape): Depths {
  if (depthLimits.size === 0) return depths;
  const next = new Map(depths);
  for (const name of depthLimits.keys()) next.set(name, (depths.get(name) ?? 0) + 1);
  return next;
}

/** The context for name patterns in which `{self}` refers to this entry. */
export function aroundEntry({ name, path, isFolder }: FolderEntry, { rootName }: TreeSource): NameContext {
  return { folder: dirname(path), rootName, self: isFolder ? name : stem(name) };
}

/** The paths that `$siblings` requires for an entry. If `isFolder` is false, a file or a folder is accepted. */
export function siblingsOf(entry: FolderEntry, { settings }: Shape, source: TreeSource) {
  return (settings.siblings ?? []).map(({ pattern, isFolder }) => ({
    path: joinPath(dirname(entry.path), pattern.show(aroundEntry(entry, source))),
    isFolder,
    written: pattern.text,
  }));
}

/** Finds entries by path, in either Unicode form. Each folder is listed once. */
export function entryFinder(source: TreeSource): (path: string) => FolderEntry | undefined {
  const listings = new Map<string, Map<string, FolderEntry>>();
  const list = (folder: string) =>
    getOrCreate(
      listings,
      folder,
      () => new Map(source.children(folder).map((entry) => [composed(entry.name), entry])),
    );
  return (path) => {
    let found: FolderEntry | undefined = { name: source.rootName, path: "", isFolder: true };
    for (const name of path === "" ? [] : path.split("/")) {
      found = found?.isFolder ? list(found.path).get(composed(name)) : undefined;
    }
    return found;
  };
}
