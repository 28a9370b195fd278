// When a declaration moves to another file, its imports move too. Their baseline entries are not new debt.
import { keyOf } from "../engine/baseline/compare.ts";
import type { BaselineEntry } from "../engine/baseline/file.ts";
import { namedImportsOf } from "../model/graph/named-imports.ts";
import type { Project } from "../model/project/project.ts";
import { offeredBy } from "../model/symbols/re-exports.ts";
import { groupBy } from "../support/collections.ts";
import type { Revisions } from "./revisions.ts";

type Entries = readonly BaselineEntry[];

/**
 * Moves the `earlier` entries to the files that their imports moved to. Each matches at most one entry of
 * `now`, so the debt cannot grow.
 */
export function followDeclarations(earlier: Entries, now: Entries, revisions: Revisions): Entries {
  const [old, present] = [new Set(earlier.map(keyOf)), new Set(now.map(keyOf))];
  const withoutPath = (entry: BaselineEntry): string => keyOf({ ...entry, path: undefined });
  const arrivals = groupBy(
    now.filter((entry) => entry.group === undefined && !old.has(keyOf(entry))),
    withoutPath,
  );
  return earlier.map((entry) => {
    const heirs = (present.has(keyOf(entry)) ? undefined : arrivals.get(withoutPath(entry))) ?? [];
    const at = heirs.findIndex(({ path }) => hasMoved(entry, path, revisions));
    return at === -1 ? entry : { ...entry, path: heirs.splice(at, 1)[0]!.path };
  });
}

/**
 * Whether `to` gained an export of the entry's file, and imports no other names from the target than that file
 * did.
 */
function hasMoved(
  entry: BaselineEntry,
  to: string | undefined,
  { before, after, changed }: Revisions,
): boolean {
  const { path: from } = entry;
  if (from === undefined || to === undefined || !changed.has(from) || !changed.has(to)) return false;
  const target = entry.with?.[0] ?? entry.subject;
  const importsIn = (project: Project, file: string) =>
    namedImportsOf(project, file).filter(
      ({ edge }) => target !== undefined && [edge.to, edge.packageName, edge.specifier].includes(target),
    );
  const [left, arrived] = [importsIn(before, from), importsIn(after, to)];
  if (left.length === 0 || arrived.length === 0 || importsIn(before, to).length > 0) return false;
  const known = new Set(left.flatMap(({ names }) => names.map(({ imported }) => imported)));
  if (!arrived.every(({ names }) => names.every(({ imported }) => known.has(imported)))) return false;
  const had = before.tree.hasFile(to) ? offeredBy(before, to) : new Set();
  const offered = offeredBy(before, from);
  return [...offeredBy(after, to)].some((name) => offered.has(name) && !had.has(name));
}
