// The cheap repairs: import types with `import type`, and import values directly instead of through the barrels
// of the cycle.
import type { Import } from "../../../model/languages/import.ts";
import { type Destination, ImportEditor } from "../../../model/languages/javascript/edit/editor.ts";
import { specifierFor } from "../../../model/languages/javascript/edit/specifier.ts";
import { attributesOf } from "../../../model/languages/javascript/edit/statement.ts";
import { importedNames, importsOf } from "../../../model/languages/javascript/imports.ts";
import { resolverOf } from "../../../model/languages/javascript/resolve/resolver.ts";
import type { Change } from "../../../model/project/change.ts";
import type { Project } from "../../../model/project/project.ts";
import { groupBy } from "../../../support/collections.ts";
import { directRoute } from "../../barrels/direct-import.ts";
import { lostByBypassing } from "../../barrels/obstacles.ts";
import type { Link, Taken } from "./sources.ts";

/** A better way to write one import. */
export interface Shortcut {
  readonly link: Link;
  /** The file that each name is imported from when it bypasses a barrel. Each destination has one name. */
  readonly direct: ReadonlyMap<Taken, Destination>;
  /** The statement becomes `import type`, or is removed. */
  readonly stopsLoading: boolean;
  /** Files with side effects that only the barrel loaded. Each gets a bare import. */
  readonly kept: string[];
}

export interface ShortcutLimits {
  members: ReadonlySet<string>;
  countsTypes: boolean;
  /** Receives the reason why a barrel cannot be bypassed. */
  explain(reason: string): void;
}

export function shortcutFor(project: Project, link: Link, limits: ShortcutLimits): Shortcut | undefined {
  const { edge, taken } = link;
  if (edge.form !== "import" || edge.isVariant || taken.length === 0) return undefined;
  const resolver = resolverOf(project);
  const mayBypass = ({ from }: Import): boolean => {
    if (!limits.members.has(from) || resolver.packageOf(from) !== resolver.packageOf(edge.from)) return false;
    const obstacle = lostByBypassing(project, from);
    if (obstacle !== undefined) limits.explain(obstacle);
    return obstacle === undefined;
  };
  const counted = taken.filter(({ isValue }) => isValue || limits.countsTypes);
  const direct = new Map<Taken, Destination>();
  for (const each of counted) {
    const route = directRoute(project, edge, mayBypass, [each.name]);
    if (typeof route === "string" || route.bypassed.length === 0) continue;
    const destination = route.destinations[0]!;
    const alias = lostAlias(project, edge, destination.specifier);
    if (alias === undefined) direct.set(each, destination);
    else limits.explain(`${edge.from} would no longer import through the alias \`${alias}*\``);
  }
  if (direct.size === 0 && counted.length > 0) return undefined;
  return { link, direct, stopsLoading: counted.every((each) => direct.has(each)), kept: [] };
}

/** A build may point a narrow alias, such as `@/edition/*`, at another folder. A wider `@/*` must not replace it. */
function lostAlias(project: Project, { from, specifier }: Import, replacement: string): string | undefined {
  const prefixes = resolverOf(project)
    .aliasesOf(from)
    .flatMap(({ pattern }) => (pattern.endsWith("*") && pattern !== "*" ? pattern.slice(0, -1) : []))
    .sort((a, b) => b.length - a.length);
  const [was, now] = [specifier, replacement].map((each) =>
    prefixes.find((prefix) => each.startsWith(prefix)),
  );
  return now !== undefined && was !== now && was?.startsWith(now) ? was : undefined;
}

/** The files that a shortcut imports values from or keeps loading, in the order in which the barrel loaded them. */
export type Order = (shortcut: Shortcut, file: string | undefined) => number;

/** The project with the shortcuts written, or the shortcut that cannot be written. */
export function writeShortcuts(
  project: Project,
  shortcuts: readonly Shortcut[],
  order: Order,
): Project | { refused: Shortcut; reason: string } {
  const byFile = [...groupBy(shortcuts, ({ link }) => link.edge.from).values()];
  // One edit can add names to another statement, so each round edits one statement of each file.
  for (let round = 0; byFile.some((own) => own[round]); round++) {
    const editor = new ImportEditor(project);
    const changes: Change[] = [];
    for (const shortcut of byFile.flatMap((own) => own[round] ?? [])) {
      const edge = presentEdge(project, shortcut.link);
      const edits = editor.redirect(edge, destinationsOf(project, edge, shortcut, order));
      if (typeof edits === "string") return { refused: shortcut, reason: edits };
      changes.push({ type: "edit", path: edge.from, edits });
    }
    project = project.withChanges(changes);
  }
  return project;
}

function presentEdge(project: Project, { edge, taken: [first] }: Link): Import {
  return importsOf(project, edge.from).find(
    (each) =>
      each.form === "import" && importedNames(project, each).some(({ local }) => local === first!.name.local),
  )!;
}

function destinationsOf(project: Project, edge: Import, shortcut: Shortcut, order: Order): Destination[] {
  const { link, direct, kept } = shortcut;
  const takenAs = new Map(link.taken.map((each) => [each.name.local, each]));
  const moved = [...groupBy(direct.values(), ({ specifier }) => specifier).values()].map(
    (own): Destination => ({ ...own[0]!, names: own.flatMap(({ names }) => names) }),
  );
  const style = { like: edge, startLike: edge };
  const bare = kept.map((to) => ({ specifier: specifierFor(project, edge.from, to, style)!, to, names: [] }));
  const destinations = [...moved, ...bare].sort((a, b) => order(shortcut, a.to) - order(shortcut, b.to));

  const left = importedNames(project, edge).filter(({ local }) => !direct.has(takenAs.get(local)!));
  if (left.length === 0) return destinations;
  const asTypes = left.every(({ local }) => takenAs.get(local)?.isValue === false);
  const names = asTypes ? left.map((name) => ({ ...name, typeOnly: true })) : left;
  const rest = {
    specifier: edge.specifier,
    to: edge.to,
    attributes: attributesOf(project, edge),
    names,
    asTypes,
  };
  return asTypes ? [...destinations, rest] : [rest, ...destinations];
}
