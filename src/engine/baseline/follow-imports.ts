// An edit can point an import at another file, for example when a barrel is bypassed or a declaration moves. It
// is still the same import, so its baseline entries are updated. The imported names show which old import
// became which new one.
import { type NamedImport, namedImportsOf } from "../../model/graph/named-imports.ts";
import { reachable } from "../../model/graph/queries.ts";
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { compareText } from "../../support/paths.ts";
import { knowsImports } from "./cycles.ts";
import { type BaselineEntry, entryLine } from "./file.ts";

export interface Edit {
  before: Project;
  after: Project;
  /** The files that were edited or created, by their path before any move. */
  written: ReadonlySet<string>;
  newPath(this: void, path: string): string;
  /**
   * True for a fix, which never adds a dependency. Otherwise an entry is updated only if the import has the
   * same names.
   */
  keepsDependencies: boolean;
}

/** Maps a file, and then an old target, to the new targets. There is one item for each import. */
type Redirections = Map<string, Map<string, string[]>>;

/** The entries after the edit. `entries` must already have the new paths of the files that moved. */
export function followInImports(entries: readonly BaselineEntry[], edit: Edit): readonly BaselineEntry[] {
  const known = new Set(entries.map(({ path }) => path));
  const redirections: Redirections = new Map(
    [...edit.written].flatMap((file) =>
      known.has(edit.newPath(file)) ? [[edit.newPath(file), redirectionsIn(file, edit)]] : [],
    ),
  );
  if (redirections.size === 0) return entries;
  const targets = new Set([...redirections.values()].flatMap((own) => [...own.values()].flat()));
  const created = [...edit.written].filter(
    (file) => !edit.before.tree.hasFile(file) && (edit.keepsDependencies || targets.has(file)),
  );
  const alike = groupBy(entries, (entry) =>
    entry.group === undefined ? entryLine(entry) : JSON.stringify([entry.rule, entry.subject, entry.group]),
  );
  return [...alike.values()].flatMap((own) =>
    own[0]!.group === undefined
      ? redirected(own, redirections)
      : redirectedGroup(own, redirections, created, edit.after),
  );
}

function redirectionsIn(file: string, edit: Edit): Map<string, string[]> {
  const { before, after, newPath, keepsDependencies } = edit;
  const toFiles = (imports: NamedImport[]) => imports.filter(({ edge }) => edge.to !== undefined);
  const old = groupBy(toFiles(namedImportsOf(before, file)), ({ edge }) => newPath(edge.to!));
  const now = toFiles(namedImportsOf(after, newPath(file)));
  const namesIn = (imports: readonly NamedImport[]): string[] =>
    imports.flatMap(({ names }) => names.flatMap(({ local }) => local ?? []));
  const oldNames = new Set(namesIn([...old.values()].flat()));
  // No name links these to an earlier import, as with `export *` or an import for its side effects.
  const unexplained = now.filter(
    (each) =>
      keepsDependencies && !old.has(each.edge.to!) && !namesIn([each]).some((name) => oldNames.has(name)),
  );
  const redirections = new Map<string, string[]>();
  for (const [target, imports] of old) {
    const names = new Set(namesIn(imports));
    const heirs = now.filter(
      (each) => each.edge.to === target || namesIn([each]).some((name) => names.has(name)),
    );
    const targets = (heirs.length > 0 ? heirs : unexplained).map(({ edge }) => edge.to!);
    if (targets.some((to) => to !== target)) redirections.set(target, targets);
  }
  return redirections;
}

/** `entries` are identical, and each accepts one import. */
function redirected(entries: readonly BaselineEntry[], redirections: Redirections): BaselineEntry[] {
  const entry = entries[0]!;
  const former = entry.with?.length === 1 ? entry.with[0]! : undefined;
  const targets = former === undefined ? undefined : redirections.get(entry.path ?? "")?.get(former);
  if (!targets) return [...entries];
  return [
    ...entries.slice(0, targets.filter((to) => to === former).length),
    ...targets.flatMap((to) => (to === former ? [] : { ...entry, with: [to] })),
  ];
}

/**
 * Updates the entries of a group of cycles. A new file joins the group if it is on a path between two members.
 */
function redirectedGroup(
  entries: readonly BaselineEntry[],
  redirections: Redirections,
  created: readonly string[],
  project: Project,
): BaselineEntry[] {
  if (!knowsImports(entries)) return [...entries];
  const { rule, subject, group } = entries[0]!;
  const along = new Map(
    entries.flatMap(({ path, closes, imports }) => (closes ? [] : [[path!, new Set(imports)]])),
  );
  const closing = entries.filter(({ closes }) => closes);
  const arrows = arrowsThrough(created, new Set(along.keys()), project);
  for (const [from] of arrows) if (!along.has(from)) along.set(from, new Set());

  const keptClosing = closing.filter((entry) => {
    const targets = redirections.get(entry.path!)?.get(entry.with![0]!);
    // In a cycle between modules, `path` is a file inside a member, and an import is recorded by its target
    // module.
    if (!targets || !along.has(entry.path!)) return true;
    for (const to of targets) arrows.push([entry.path!, to]);
    return targets.includes(entry.with![0]!);
  });
  for (const [from, imports] of along) {
    for (const [former, targets] of redirections.get(from) ?? []) {
      if (!imports.has(former)) continue;
      if (!targets.includes(former)) imports.delete(former);
      for (const to of targets) arrows.push([from, to]);
    }
  }
  for (const [from, to] of arrows) {
    if (!along.has(to) || keptClosing.some((entry) => entry.path === from && entry.with![0] === to)) continue;
    if (!reachable([to], (member) => along.get(member) ?? []).has(from)) along.get(from)!.add(to);
    else keptClosing.push({ path: from, rule, with: [to], subject, group, closes: true });
  }
  return [
    ...[...along].map(([path, imports]) => ({
      path,
      rule,
      subject,
      group,
      imports: [...imports].sort(compareText),
    })),
    ...keptClosing,
  ];
}

/** The imports from and to those new files that are on a path from one member to another. */
function arrowsThrough(
  created: readonly string[],
  members: ReadonlySet<string>,
  project: Project,
): [from: string, to: string][] {
  if (created.length === 0) return [];
  const files = new Set([...members, ...created]);
  const arrows = [...files].flatMap((from) =>
    namedImportsOf(project, from).flatMap(({ edge: { to = "", typeOnly } }): [string, string][] =>
      files.has(to) && !typeOnly && !(members.has(from) && members.has(to)) ? [[from, to]] : [],
    ),
  );
  const reached = reachable(members, (file) => arrows.flatMap(([from, to]) => (from === file ? to : [])));
  const reaching = reachable(members, (file) => arrows.flatMap(([from, to]) => (to === file ? from : [])));
  return arrows.filter((ends) => ends.every((file) => reached.has(file) && reaching.has(file)));
}
