import { keyOf } from "../engine/baseline/compare.ts";
import { knowsImports } from "../engine/baseline/cycles.ts";
import { type BaselineEntry, readBaseline } from "../engine/baseline/file.ts";
import { followInImports } from "../engine/baseline/follow-imports.ts";
import { movedEntry } from "../engine/baseline/follow-moves.ts";
import { BASELINE_FILE } from "../engine/baseline/name.ts";
import type { Project } from "../model/project/project.ts";
import { groupBy } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import { followDeclarations } from "./moved-declarations.ts";
import type { Revisions } from "./revisions.ts";

type Entries = readonly BaselineEntry[];

export interface BaselineChange {
  /** The entries that accept something which the earlier baseline did not accept. */
  added: BaselineEntry[];
  /** At the paths that their files have now. */
  removed: BaselineEntry[];
}

export function baselineChange(revisions: Revisions): BaselineChange {
  if (!revisions.changed.has(BASELINE_FILE)) return { added: [], removed: [] };
  const now = readBaseline(revisions.after);
  const earlier = earlierBaseline(revisions.before);
  const moved = earlier.map((entry) => movedEntry(entry, revisions.newPath));
  const followed = followDeclarations(followInEdits(moved, revisions), now, revisions);
  // `fix` and `mv` update the entries of moved code, but a manual change does not. Neither counts as growth, so
  // all three versions are tried.
  const [added] = [followed, moved, earlier]
    .map((allowed) => beyond(now, allowed))
    .sort((a, b) => a.length - b.length);
  const partners = new Set(partnersOf(now, followed).values());
  const withoutImports = (entry: BaselineEntry): BaselineEntry => ({ ...entry, imports: undefined });
  return {
    added: added!.map(withoutImports),
    removed: followed.filter((entry) => !partners.has(entry)).map(withoutImports),
  };
}

/**
 * Updates entries of the earlier revision to the current targets of their imports. `entries` must already have
 * the new paths of moved files.
 */
export function followInEdits(
  entries: Entries,
  { before, after, changed, moves, newPath }: Revisions,
): Entries {
  const arrived = new Set(moves.values());
  const written = new Set([...changed].filter((file) => !arrived.has(file)));
  return followInImports(entries, { before, after, written, newPath, keepsDependencies: false });
}

function earlierBaseline(before: Project): Entries {
  try {
    return readBaseline(before);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${BASELINE_FILE} cannot be read at the base commit: ${error.problem}`, {
      cause: error,
    });
  }
}

/** For each entry, the allowed entry that is about the same finding, if there is one. */
function partnersOf(entries: Entries, allowed: Entries): Map<BaselineEntry, BaselineEntry> {
  const unused = groupBy(allowed, keyOf);
  return new Map(
    entries.flatMap((entry) => {
      const partner = unused.get(keyOf(entry))?.shift();
      return partner ? [[entry, partner]] : [];
    }),
  );
}

/** The entries that accept more than the `allowed` entries do. */
function beyond(entries: Entries, allowed: Entries): BaselineEntry[] {
  const partners = partnersOf(entries, allowed);
  const labelOf = ({ rule, subject, group }: BaselineEntry): string => JSON.stringify([rule, subject, group]);
  const allowedGroups = groupBy(allowed, labelOf);
  const exceeds = (entry: BaselineEntry): boolean =>
    !partners.has(entry) || (entry.count ?? Infinity) > (partners.get(entry)!.count ?? Infinity);

  return [...groupBy(entries, labelOf).values()].flatMap((own) => {
    if (own[0]!.group === undefined) return own.filter(exceeds);
    // A group is compared with the earlier group that has most of its members. Members from other groups count
    // as added.
    const known = own.flatMap((entry) => (entry.closes ? [] : (partners.get(entry) ?? [])));
    const [[label] = []] = [...groupBy(known, labelOf)].sort(([, a], [, b]) => b.length - a.length);
    const wasExact = knowsImports(allowedGroups.get(label ?? "") ?? []);
    // Without its imports, a group accepts every cycle between its members.
    if (label === undefined || (wasExact && !knowsImports(own))) return own;
    return own.filter((entry) =>
      entry.closes ? wasExact && exceeds(entry) : exceeds(entry) || labelOf(partners.get(entry)!) !== label,
    );
  });
}
