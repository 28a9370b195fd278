// Gives each moved declaration its name and its exports in the target.
import { stem } from "../../../../../support/paths.ts";
import { exportedNames, originOf } from "../../exports.ts";
import type { Occurrence } from "../../syntax/scopes.ts";
import { addExport, declarationBehind, OWN_EXPORTS } from "./exporting.ts";
import type { FileDraft } from "./file-draft.ts";
import type { Moves } from "./moves.ts";
import { globalsIn } from "./names.ts";
import { Refused } from "./refused.ts";
import type { Moving } from "./selection.ts";
import { type OwnExport, type Part, type TopLevel, withoutExport } from "./top-level.ts";

/** A name under which the target file imports a declaration that now moves into it. */
interface Alias {
  readonly top: TopLevel;
  readonly name: string;
  readonly local: string;
  readonly uses: readonly Occurrence[];
}

export function receive(moves: Moves, target: FileDraft): void {
  const aliases = dropAliases(moves, target);
  let hasDefault = keepsExport(moves, target, "default");
  for (const moving of target.arrivals) {
    const { source, declaration } = moving;
    checkGlobals(moves, target, moving);
    const exports = source.exports.filter(({ local }) => declaration.names.includes(local));
    const own = aliases.filter(({ top, name }) => top === source && declaration.names.includes(name));
    const isNameless = declaration.names[0] === "default";
    const offersDefault = exports.some(({ exported }) => exported === "default");
    const isDefaultFree = !hasDefault || isReExportOf(moves, target, "default", moving);
    const staysDefault = offersDefault && isDefaultFree && !(isNameless && own.length > 0);
    hasDefault ||= staysDefault;
    for (const name of isNameless && staysDefault ? [] : declaration.names)
      giveName(
        moves,
        target,
        moving,
        name,
        own.filter((alias) => alias.name === name),
      );
    carryExports(moves, target, moving, exports, staysDefault);
    if (exports.length > 0) dropEmptyExport(target);
  }
}

function dropAliases(moves: Moves, target: FileDraft): Alias[] {
  const { links, top } = target;
  const staying = new Set(
    top?.parts.filter((part) => !moves.selection.ofPart(part)).flatMap(({ references }) => references),
  );
  return links.written.flatMap((link) =>
    (link.keyword === "import" ? link.entries : []).flatMap((entry) => {
      const own = declarationBehind(moves, link.to, entry.imported);
      if (!own || moves.selection.ofName(own.top, own.name)?.move.to !== target.path) return [];
      links.drop(link, entry);
      const uses = top!.scopes.bindings.get(entry.local)!.references.filter((use) => staying.has(use));
      return { ...own, local: entry.local, uses };
    }),
  );
}

function giveName(
  moves: Moves,
  target: FileDraft,
  moving: Moving,
  name: string,
  aliases: readonly Alias[],
): void {
  const { source, declaration, move } = moving;
  const binding = source.scopes.bindings.get(name);
  const arriving = new Set(
    target.arrivals.flatMap((each) => each.declaration.parts.flatMap((part) => part.references)),
  );
  const uses = [
    ...(binding?.references.filter((use) => arriving.has(use)) ?? []),
    ...aliases.flatMap((alias) => alias.uses),
  ];
  const fromFileName = stem(source.path).replace(/[-_. ]+(.)/g, (_, letter: string) => letter.toUpperCase());
  const local = moves.names.take(
    target,
    name === "default" ? (aliases[0]?.local ?? fromFileName) : name,
    uses,
  );
  moves.setLocal(source, name, local);
  for (const occurrence of binding?.declarations ?? []) moves.file(source.path).rename(occurrence, local);
  for (const alias of aliases) renameAlias(target, alias, local);
  const hasRuntimeName = declaration.parts.some(({ statement }) =>
    /^(?:Function|Class)D/.test(withoutExport(statement).type),
  );
  if (local !== name && name !== "default" && hasRuntimeName) {
    const message = `\`${name}\` is called \`${local}\` here because the old name is already in use; this changes its \`.name\``;
    moves.remarks.push({ path: move.to, message });
  }
}

function renameAlias(target: FileDraft, alias: Alias, local: string): void {
  for (const use of alias.uses) if (use.key !== "local") target.rename(use, local);
  for (const link of target.links.written) {
    if (link.specifier !== undefined) continue;
    link.entries = link.entries.map((entry) =>
      entry.imported === alias.local && local !== alias.local ? { ...entry, imported: local } : entry,
    );
  }
}

function checkGlobals(
  moves: Moves,
  { top, path, links }: FileDraft,
  { source, declaration, move }: Moving,
): void {
  const isKept = (name: string): boolean =>
    top!.declared.has(name)
      ? !moves.selection.ofName(top!, name)
      : links.written.some(
          ({ keyword, entries }) => keyword === "import" && entries.some(({ local }) => local === name),
        );
  // The global type `React.FC` is the same as the one of `import React from "react"`.
  const isSamePackage = (name: string): boolean =>
    links.importOf(name)?.[0].specifier === name.toLowerCase() &&
    declaration.uses.get(name)?.asValue === false;
  const hidden =
    top && globalsIn(source, declaration.parts).find((name) => isKept(name) && !isSamePackage(name));
  if (hidden === undefined) return;
  throw new Refused(
    move,
    `\`${declaration.names[0]}\` uses the global \`${hidden}\`, and ${path} has its own \`${hidden}\``,
  );
}

/** A name that leaves the target counts too, because the target may have to re-export it. */
function keepsExport(moves: Moves, { isNew, path }: FileDraft, name: string): boolean {
  return !isNew && exportedNames(moves.project, path).has(name);
}

function isReExportOf(
  moves: Moves,
  target: FileDraft,
  name: string,
  { source, declaration }: Moving,
): boolean {
  const origin = target.isNew ? undefined : originOf(moves.project, target.path, name);
  const local = source.exports.find(({ exported }) => exported === origin?.name)?.local;
  return origin?.file === source.path && local !== undefined && declaration.names.includes(local);
}

function carryExports(
  moves: Moves,
  target: FileDraft,
  moving: Moving,
  exports: readonly OwnExport[],
  staysDefault: boolean,
): void {
  const { source, declaration, move } = moving;
  const leaving = moves.exportsLeaving(source.path);
  const isRenamed = declaration.names.some((name) => moves.localOf(source, name) !== name);
  for (const { exported, local: declared, part, specifier, typeOnly } of exports) {
    const local = moves.localOf(source, declared);
    const isInline = part.role !== "link";
    const name = exported === "default" && !staysDefault ? local : exported;
    const isTaken =
      (keepsExport(moves, target, name) && !isReExportOf(moves, target, name, moving)) ||
      target.arrivals.some(
        (other) =>
          other.declaration !== declaration &&
          [...moves.exportsLeaving(other.source.path).values()].some(
            (each) => each.moving === other && each.name === name,
          ),
      );
    if (isTaken) throw new Refused(move, `${move.to} already exports something else as \`${name}\``);
    dropReExport(target, name);
    const isKnown = [...leaving.values()].some((each) => each.moving === moving && each.name === name);
    leaving.set(exported, { moving, was: exported, name, typeOnly: typeOnly || declaration.isType });

    if (isInline && exported === "default") {
      if (!staysDefault)
        nameDefault(moves.file(source.path), part, declared === "default" ? local : undefined);
      continue;
    }
    if (isInline && !isRenamed) continue;
    if (isInline) removeExportKeyword(moves.file(source.path), part);
    if (isKnown) continue;
    if (name === "default" && !specifier)
      target.footer.push(`export default ${local}${moves.styleOf(target).semicolon}`);
    else if (isInline)
      target.links.add(
        OWN_EXPORTS,
        { imported: local, local: name, typeOnly: declaration.isType },
        moves.styleOf(target),
      );
    else addExport(moves, source, declared, name, typeOnly);
  }
}

/** Removes the target's re-export of a name, because the moved declaration is now exported directly. */
function dropReExport(target: FileDraft, name: string): void {
  for (const link of target.links.written)
    for (const entry of link.keyword === "export" ? link.written : [])
      if (entry.local === name) link.entries = link.entries.filter(({ local }) => local !== name);
  const byDefault = target.top?.parts.find(({ statement }) => statement.type === "ExportDefaultDeclaration");
  if (name === "default" && byDefault) target.removed.add(byDefault);
}

/** `export {}` only marks a file as a module. */
function dropEmptyExport({ top, links, removed }: FileDraft): void {
  const marker = links.written.find(
    ({ specifier, written }) => specifier === undefined && written.length === 0,
  );
  const part = marker && top?.parts.find(({ statement }) => statement.start === marker.start);
  if (part) removed.add(part);
}

/** Decorators may come before `export`. */
function exportKeywordOf(text: string, { statement }: Part, pattern: RegExp): { start: number; end: number } {
  const inner = withoutExport(statement);
  const decorator = inner.type === "ClassDeclaration" ? inner.decorators.at(-1) : undefined;
  const from = decorator && !text.startsWith("export", statement.start) ? decorator.end : statement.start;
  const { index, 0: found } = pattern.exec(text.slice(from, statement.end))!;
  return { start: from + index, end: from + index + found.length };
}

function removeExportKeyword(file: FileDraft, part: Part): void {
  if (part.node !== part.statement) file.unexported.add(part);
  else if (!file.unexported.has(part)) {
    file.unexported.add(part);
    file.edits.push({ ...exportKeywordOf(file.links.text, part, /export\s+/), text: "" });
  }
}

/** Turns `export default …` into a named export. `name` is given if the declaration has none. */
function nameDefault(file: FileDraft, part: Part, name: string | undefined): void {
  const { text } = file.links;
  const keywords = exportKeywordOf(text, part, /export\s+default\s*/);
  const { type, start, end } = withoutExport(part.statement);
  const isExpression = name !== undefined && !type.endsWith("Declaration");
  file.edits.push({ ...keywords, text: isExpression ? `export const ${name} = ` : "export " });
  if (name === undefined || isExpression) return;
  const from = Math.max(start, keywords.end);
  const {
    index,
    0: keyword,
    1: space = "",
  } = /\b(?:function(?:\s*\*)?( ?)|class\b)/.exec(text.slice(from, end))!;
  const after = from + index + keyword.length;
  file.edits.push({ start: after - space.length, end: after, text: ` ${name}` });
}
