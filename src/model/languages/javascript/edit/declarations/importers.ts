// Points the imports and re-exports of a source at the files that its declarations moved to.
import { groupBy } from "../../../../../support/collections.ts";
import type { Import } from "../../../import.ts";
import { exportsOf, originOf } from "../../exports.ts";
import { importedNames, placeInFacts } from "../../imports.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { TYPESCRIPT_EXTENSION } from "../../source-files.ts";
import { isStar, OWN_EXPORTS } from "./exporting.ts";
import type { FileDraft } from "./file-draft.ts";
import type { KeptExports } from "./kept-exports.ts";
import type { WrittenLink } from "./link.ts";
import { hasEffects } from "./load-effects.ts";
import type { MovedExport, Moves } from "./moves.ts";
import { followNamespace } from "./namespaces.ts";
import { Refused } from "./refused.ts";
import { specifierOf } from "./specifiers.ts";
import type { TopLevel } from "./top-level.ts";

export function followImporters(moves: Moves, source: TopLevel, kept: KeptExports): void {
  const { project } = moves;
  const leaving = moves.exportsLeaving(source.path);
  if (leaving.size === 0) return;
  const resolver = resolverOf(project);
  // To break a cycle, a file that imports its own package by name has to follow too.
  const isInPackage = ({ from }: Import): boolean =>
    moves.selection.dropsLoads && resolver.packageOf(from) === resolver.packageOf(source.path);
  const stars: Import[] = [];
  for (const edge of moves.dependents.importersOf(source.path)) {
    // With a query such as `?raw` or `?worker`, the import does not return the file's exports.
    if (edge.specifier.includes("?")) continue;
    const names = importedNames(project, edge).map(({ imported }) => imported);
    const [facts, index] = placeInFacts(project, edge) ?? [];
    const members = names.includes("*") ? facts?.membersAt(index!) : [];
    if (isStar(project, edge)) stars.push(edge);
    else if (edge.form === "export-from" && names.includes("*")) kept.keep(undefined, edge);
    else if (members && ![...names, ...members].some((name) => leaving.has(name))) continue;
    else if (edge.packageName !== undefined && kept.hasAll && !isInPackage(edge)) continue;
    else if (edge.form === "import" || edge.form === "export-from")
      followStatement(moves, source, edge, kept);
    else
      followLoad(moves, source, edge, members && [...names.filter((name) => name !== "*"), ...members], kept);
  }
  for (const edge of stars) followStar(moves, source, edge, kept);
}

function linkAt(moves: Moves, edge: Import): [FileDraft, WrittenLink] {
  const file = moves.file(edge.from);
  const link = file.links.written.find(({ start }) => start === edge.keywordStart);
  if (link) return [file, link];
  const reason = `the import of ${edge.to} in ${edge.from}:${edge.line} cannot be rewritten: it is not at the top level, or the file has a syntax error`;
  throw new Refused(moves.moveOf(edge.to), reason);
}

function followStatement(moves: Moves, source: TopLevel, edge: Import, kept: KeptExports): void {
  const [file, link] = linkAt(moves, edge);
  // The package name resolves to the entry point, so import the target by its path instead.
  const like = edge.packageName !== undefined && kept.hasAll ? { neighbour: file.path } : edge;
  for (const entry of link.written) {
    if (entry.imported === "*") followNamespace(moves, source, file, link, entry, kept);
    const moved = moves.exportsLeaving(source.path).get(entry.imported);
    if (!moved || !link.entries.includes(entry)) continue;
    const { to } = moved.moving.move;
    const specifier = to === file.path ? undefined : specifierOf(moves, file.path, to, like);
    if (to !== file.path && specifier === undefined) {
      kept.keep([entry.imported], edge, `espalier found no import path from this file to ${to}`);
      continue;
    }
    file.links.drop(link, entry);
    const style = moves.styleOf(file);
    if (to !== file.path) {
      const module = { keyword: link.keyword, specifier, to, attributes: "" };
      file.links.add(module, { ...entry, imported: moved.name }, style, link);
      continue;
    }
    const declared = source.exports.find(({ exported }) => exported === entry.imported)!.local;
    file.links.add(OWN_EXPORTS, { ...entry, imported: moves.localOf(source, declared) }, style);
  }
}

/**
 * `import()` and `require` return one object, so they are rewritten only if all used names moved to one file.
 */
function followLoad(
  moves: Moves,
  source: TopLevel,
  edge: Import,
  members: readonly string[] | undefined,
  kept: KeptExports,
): void {
  const mayLeave = edge.typeOnly || !hasEffects(source);
  if (!mayLeave || !moves.redirect(source.path, edge, members)) kept.keep(members, edge);
}

/**
 * Adds the moved names to the barrel one by one, because `export *` of the target would export other names
 * too.
 */
function followStar(moves: Moves, source: TopLevel, edge: Import, kept: KeptExports): void {
  const { project } = moves;
  const { stars } = exportsOf(project, edge.from)!;
  const lost = [...moves.exportsLeaving(source.path).values()].filter(
    ({ was, moving: { move } }) =>
      was !== "default" &&
      !kept.has(was) &&
      move.to !== edge.from &&
      !exportsOf(project, edge.from)!.named.some(({ name }) => name === was) &&
      originOf(project, edge.from, was)?.file === source.path &&
      !stars.some(({ to, typeOnly }) => to === move.to && (edge.typeOnly || !typeOnly)),
  );
  for (const [to, names] of groupBy(lost, ({ moving }: MovedExport) => moving.move.to)) {
    const [file, link] = linkAt(moves, edge);
    const specifier = specifierOf(moves, file.path, to, edge);
    if (specifier === undefined)
      throw new Refused(names[0]!.moving.move, `espalier found no import path from ${file.path} to ${to}`);
    for (const { name, typeOnly } of names) {
      // JavaScript has no `export type`, so it cannot re-export a type by name.
      if (typeOnly && !TYPESCRIPT_EXTENSION.test(file.path)) continue;
      const entry = { imported: name, local: name, typeOnly: typeOnly || link.isTypeStatement };
      file.links.add({ keyword: "export", specifier, to, attributes: "" }, entry, moves.styleOf(file), link);
    }
  }
}
