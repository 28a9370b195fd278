// Makes a declaration available to the other files that now need it.
import { getOrCreate } from "../../../../../support/collections.ts";
import type { Project } from "../../../../project/project.ts";
import type { Import } from "../../../import.ts";
import { exportedNames, exportsOf, originOf } from "../../exports.ts";
import { isPublicEntry } from "../../entries/public-entries.ts";
import { directivesOf } from "./header.ts";
import type { Module } from "./links.ts";
import type { Moves } from "./moves.ts";
import { Refused } from "./refused.ts";
import { type TopLevel, withoutExport } from "./top-level.ts";

/** A list such as `export { a, b }`. */
export const OWN_EXPORTS: Module = { keyword: "export", specifier: undefined, to: undefined, attributes: "" };

/** The declaration that an import leads to, through any barrels, if it is in a source or a target. */
export function declarationBehind(moves: Moves, module: string | undefined, imported: string) {
  const origin =
    module === undefined || imported === "*" ? undefined : originOf(moves.project, module, imported);
  if (!origin || !(moves.selection.sources.has(origin.file) || moves.files.get(origin.file)?.arrivals.length))
    return undefined;
  const top = moves.file(origin.file).top!;
  const name = top.exports.find(({ exported }) => exported === origin.name)?.local;
  return name === undefined ? undefined : { top, name };
}

/** The name under which a declaration is exported after the moves. A private declaration gets an export. */
export function exportedNameOf(moves: Moves, top: TopLevel, name: string): string {
  const { isType } = top.declared.get(name)!;
  const present = top.exports.filter(({ local, typeOnly }) => local === name && (isType || !typeOnly));
  const best = present.find(({ exported }) => exported === name) ?? present[0];
  if (best) return moves.exportsLeaving(top.path).get(best.exported)?.name ?? best.exported;
  return getOrCreate(moves.sharedHelpers, `${top.path}\0${name}`, () => exportHelper(moves, top, name));
}

function exportHelper(moves: Moves, top: TopLevel, name: string): string {
  const { project, selection } = moves;
  const home = selection.homeOfName(top, name);
  const { isType } = top.declared.get(name)!;
  if (!isType && directivesOf(top).includes('"use server"')) {
    const reason = `both files need \`${name}\`, and exporting it from a "use server" file would let any client call it`;
    throw new Refused(moves.moveOf(top.path), reason);
  }
  const offering = starsOver(moves, home);
  const taken = new Set([
    ...offering.flatMap((file) => (project.tree.hasFile(file) ? [...exportedNames(project, file)] : [])),
    ...[...selection.sources.keys()].flatMap((source) =>
      [...moves.exportsLeaving(source).values()].flatMap((each) =>
        each.moving.move.to === home ? each.name : [],
      ),
    ),
    ...moves.sharedHelpers.values(),
  ]);
  const local = moves.localOf(top, name);
  let exported = local;
  for (let count = 2; taken.has(exported); count++) exported = local + count;
  addExport(moves, top, name, exported, false);
  const entry = offering.find((file) => isPublicEntry(project, file));
  if (entry !== undefined) {
    const message = `\`${exported}\` was private, and is now exported from here, so the package's entry point ${entry} exports it too`;
    moves.remarks.push({ path: home, message });
  }
  return exported;
}

/** The file, and the barrels that re-export it with `export *`. */
export function starsOver(moves: Moves, path: string): string[] {
  const files = new Set([path]);
  for (const file of files)
    for (const edge of moves.dependents.importersOf(file))
      if (isStar(moves.project, edge)) files.add(edge.from);
  return [...files];
}

export function isStar(project: Project, edge: Import): boolean {
  return (
    edge.form === "export-from" &&
    exportsOf(project, edge.from)?.stars.some(({ start }) => start === edge.start) === true
  );
}

/** Writes `export` before the declaration where that is enough, and otherwise adds the name to a list. */
export function addExport(
  moves: Moves,
  top: TopLevel,
  name: string,
  exported: string,
  typeOnly: boolean,
): void {
  const { parts, names, isType } = top.declared.get(name)!;
  const home = moves.file(moves.selection.homeOfName(top, name));
  const local = moves.localOf(top, name);
  const declaring = parts.filter(({ role }) => role === "declaration");
  const canPrefix = declaring.every(({ statement }) => {
    const inner = withoutExport(statement);
    if (inner.type === "VariableDeclaration" && inner.declarations.length > 1) return false;
    return inner === statement && !(inner.type === "ClassDeclaration" && inner.decorators.length > 0);
  });
  if (canPrefix && names.length === 1 && local === exported && (isType || !typeOnly))
    for (const part of declaring) moves.file(top.path).exported.add(part);
  else
    home.links.add(
      OWN_EXPORTS,
      { imported: local, local: exported, typeOnly: typeOnly || isType },
      moves.styleOf(home),
    );
}
