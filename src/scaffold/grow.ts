import type { FolderEntry } from "../model/project/tree.ts";
import { fillTemplate } from "../support/patterns/name-references.ts";
import type { ShapeSet, Shape, Slot } from "../analysis/shapes/shape.ts";
import {
  isAccepted,
  siblingsOf,
  type TreeSource,
  type Visit,
  visitFolders,
} from "../analysis/shapes/visit.ts";
import { groupBy } from "../support/collections.ts";
import { composed } from "../support/patterns/name-case.ts";
import { childPath } from "../support/paths.ts";
import type { Draft } from "./draft.ts";

/** A folder to scaffold, and the shape that it must have. */
export interface Site {
  root: string;
  shape: Shape;
  layout: ShapeSet;
  source: TreeSource;
  /** Complete only the entries that the draft has added, and leave existing entries unchanged. */
  onlyNew?: boolean;
}

/** Scaffolded trees are shallow. More rounds than this mean that a shape requires itself endlessly. */
export const MOST_ROUNDS = 32;
/** A shape that requires two copies of itself doubles in each round, so the folder count needs a limit too. */
const MOST_NEW_FOLDERS = 20_000;

/** Adds to the draft until nothing is missing. Each round goes one level deeper. */
export function grow(site: Site, draft: Draft): void {
  const source = draft.over(site.source);
  for (let round = 0, before = -1; draft.added.size > before; round++) {
    before = draft.added.size;
    const visits = Array.from(visitFolders(site.root, site.shape, site.layout, source));
    const isEndless =
      round >= MOST_ROUNDS || visits.filter(({ path }) => draft.added.has(path)).length > MOST_NEW_FOLDERS;
    for (const visit of visits) {
      const isNew = draft.added.has(visit.path);
      const grower = isNew || !site.onlyNew ? fillFolder(visit, isNew || visit.isFixed, draft) : undefined;
      const needy = addSiblings(visit, site, draft);
      if (isEndless && draft.added.size > before) {
        throw (grower ?? needy)!.place.error(
          "this entry requires another entry of the same shape inside it, so the tree would be infinite",
          "Make the entry optional, or give its shape a `$max_depth`.",
        );
      }
    }
  }
}

/**
 * Adds the required entries of a folder. With `withExtras`, also adds optional entries that have `$scaffold` or a
 * template. Returns a key for which something was added.
 */
function fillFolder(visit: Visit, withExtras: boolean, draft: Draft): Slot | undefined {
  const bySlot = groupBy(visit.matches, ({ slot }) => slot);
  let grower: Slot | undefined;
  for (const slot of visit.shape.slots) {
    const {
      min = 0,
      max,
      template,
      scaffold = template !== undefined && slot.pattern.isFixed,
    } = slot.shape.settings;
    if (max === 0 || visit.exceeds(slot.shape)) continue;
    const present = bySlot.get(slot) ?? [];
    const isExtra = withExtras && scaffold !== false && present.length === 0;
    if (present.length < min || isExtra) {
      const count = Math.max(min - present.length, isExtra && Array.isArray(scaffold) ? scaffold.length : 1);
      for (const name of namesFor(slot, count, visit))
        draft.ensure(childPath(visit.path, name), slot.isFolder);
      grower = slot;
    }
    if (slot.isFolder || !slot.pattern.isFixed || !visit.isFixed || (min === 0 && scaffold === false))
      continue;
    for (const { entry } of present) draft.files.set(entry.path, { entry, shape: slot.shape });
  }
  return grower;
}

function namesFor(slot: Slot, count: number, visit: Visit): string[] {
  const { pattern, isFolder, place, shape } = slot;
  const { scaffold } = shape.settings;
  const given = Array.isArray(scaffold)
    ? scaffold.map((name) => composed(fillTemplate(name, visit.around)))
    : [];
  const stray = given.find((name) => /^\.\.?$|[/\\]/.test(name) || visit.slotFor(name, isFolder) !== slot);
  if (stray !== undefined)
    throw place
      .at("$scaffold")
      .error(`\`${stray}\` does not match this key, or an earlier key matches it first`);

  const madeUp = pattern.example(visit.around) ?? [];
  const names = [...new Set(given.concat(madeUp))].filter(
    (name) => visit.slotFor(name, isFolder) === slot && (pattern.isFixed || !visit.holds(name)),
  );
  if (names.length >= count) return names.slice(0, count);
  throw place.error(
    pattern.isFixed
      ? "an earlier key already matches this name"
      : "a name for this entry cannot be derived from its pattern",
    pattern.isFixed ? "Move this key above the earlier key." : "List the names to create under `$scaffold`.",
  );
}

/** Adds missing `$siblings`, and records the shape of each new file. Returns a key for which something was added. */
function addSiblings(visit: Visit, { source, onlyNew }: Site, draft: Draft): Slot | undefined {
  let needy: Slot | undefined;
  for (const { entry, slot } of visit.matches.filter(isAccepted)) {
    const isNew = draft.added.has(entry.path);
    if (isNew && !entry.isFolder && !draft.files.get(entry.path)?.shape.settings.template) {
      draft.files.set(entry.path, { entry, shape: slot.shape });
    }
    const before = draft.added.size;
    if (isNew || !onlyNew) ensureSiblings(entry, slot.shape, source, draft);
    if (draft.added.size > before) needy = slot;
  }
  return needy;
}

export function ensureSiblings(entry: FolderEntry, shape: Shape, source: TreeSource, draft: Draft): void {
  for (const { path, isFolder } of siblingsOf(entry, shape, source))
    draft.ensure(path, isFolder || undefined);
}
