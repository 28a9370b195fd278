// Adds the imports that are needed so that each name refers to the same declaration after the move.
import { groupBy } from "../../../../../support/collections.ts";
import { originOf } from "../../exports.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { isGlobalStylesheet, TYPESCRIPT_EXTENSION } from "../../source-files.ts";
import type { Occurrence } from "../../syntax/scopes.ts";
import { namesInDocTypes, typesOfDocs } from "./doc-types.ts";
import { declarationBehind, exportedNameOf } from "./exporting.ts";
import type { FileDraft } from "./file-draft.ts";
import { hasJsx, jsxImportsOf } from "./jsx.ts";
import type { Entry, WrittenLink } from "./link.ts";
import { isBare, isSameModule, type Module } from "./links.ts";
import type { Moves } from "./moves.ts";
import { isVisible } from "./names.ts";
import { Refused } from "./refused.ts";
import { carriedSpecifier, specifierOf } from "./specifiers.ts";
import { type Part, type TopLevel, usesIn } from "./top-level.ts";

/** The names that some parts use, with the imports that only JSX or JSDoc needs. */
function namesUsedBy(moves: Moves, top: TopLevel, parts: readonly Part[]): Map<string, Occurrence[]> {
  const { replaced } = moves.file(top.path);
  const references = parts.flatMap((part) => part.references).filter((use) => !replaced.has(use));
  const uses = groupBy(references, ({ name }) => name);
  const implied = jsxImportsOf(top, resolverOf(moves.project).tsconfigOf(top.path)?.jsxVariables);
  if (implied.length > 0 && hasJsx(parts))
    for (const name of implied)
      uses.set(
        name,
        (uses.get(name) ?? []).filter(({ isInType }) => !isInType),
      );
  for (const name of namesInDocTypes(top, parts))
    if (!uses.has(name) && moves.file(top.path).links.importOf(name)) uses.set(name, []);
  return uses;
}

/** Drops the imports whose last use has moved or was rewritten. An import that was unused before stays. */
export function dropUnusedImports(moves: Moves, file: FileDraft): void {
  const top = file.top!;
  const staying = top.parts.filter((part) => !moves.selection.ofPart(part) && !file.removed.has(part));
  const [before, after] = [namesUsedBy(moves, top, top.parts), namesUsedBy(moves, top, staying)];
  for (const { name } of file.replaced) before.set(name, []);
  for (const link of file.links.written)
    for (const entry of link.keyword === "import" ? link.entries : [])
      if (before.has(entry.local) && !after.has(entry.local)) file.links.drop(link, entry);
}

export function reconnect(moves: Moves, source: TopLevel): void {
  const { selection } = moves;
  const origin = moves.file(source.path);
  const code = source.parts.filter(({ role }) => role !== "link");
  for (const [path, parts] of groupBy(code, (part) => selection.homeOf(source, part))) {
    const file = moves.file(path);
    const uses = namesUsedBy(moves, source, parts);
    const rename = (name: string, local: string): void =>
      uses.get(name)!.forEach((use) => origin.rename(use, local));
    listLostDocTypes(moves, source, path, parts);
    const hasValues = parts.some((part) => selection.ofPart(part)?.declaration.isType === false);
    const needsStyles = file !== origin && (!selection.dropsLoads || hasJsx(parts));
    for (const link of file === origin ? [] : origin.links.written) {
      if (
        isBare(link) &&
        hasValues &&
        link.to !== path &&
        (needsStyles || !isGlobalStylesheet(link.to ?? ""))
      )
        file.links.add(carried(moves, source, file, link), undefined, moves.styleOf(file), link);
      for (const entry of link.keyword === "import" ? link.written : [])
        if (uses.has(entry.local))
          rename(entry.local, copyImport(moves, source, file, link, entry, uses.get(entry.local)!));
    }
    for (const [name, own] of uses) {
      if (source.declared.has(name)) rename(name, reach(moves, file, source, name, name, own));
      else if (file !== origin && source.scopes.bindings.has(name) && !origin.links.importOf(name))
        throw new Refused(
          moves.moveOf(path),
          `the moved code uses \`import ${name} = require(…)\`, which is CommonJS`,
        );
    }
  }
}

function listLostDocTypes(
  { selection, remarks }: Moves,
  source: TopLevel,
  path: string,
  parts: readonly Part[],
): void {
  const used = usesIn(parts);
  for (const name of namesInDocTypes(source, parts)) {
    const isType = source.declared.has(name) ? !used.has(name) : typesOfDocs(source).has(name);
    const home = selection.homeOfName(source, name);
    if (isType && home !== path)
      remarks.push({
        path,
        message: `not updated: the JSDoc of this file uses the type \`${name}\`, which is in ${home}`,
      });
  }
}

/** The name by which `file` can use a declaration of `top`. */
export function reach(
  moves: Moves,
  file: FileDraft,
  top: TopLevel,
  name: string,
  wanted: string,
  uses: readonly Occurrence[],
  like?: WrittenLink,
): string {
  const home = moves.selection.homeOfName(top, name);
  if (home === file.path) {
    const local = moves.localOf(top, name);
    if (isVisible(local, uses)) return local;
    throw new Refused(moves.moveOf(top.path), `a local variable would hide \`${local}\` in ${home}`);
  }
  const neighbour = file.arrivals[0]?.source.path ?? top.path;
  const specifier = specifierOf(moves, file.path, home, like?.edge ?? { neighbour });
  if (specifier === undefined)
    throw new Refused(
      moves.moveOf(top.path),
      `${file.path} needs \`${name}\`, but espalier found no import path from there to ${home}`,
    );
  const { isType } = top.declared.get(name)!;
  const typeOnly = TYPESCRIPT_EXTENSION.test(file.path) && (isType || areErased(moves, file, uses));
  const entry = { imported: exportedNameOf(moves, top, name), local: wanted, typeOnly };
  const beside = moves
    .file(neighbour)
    .links.written.findLast(
      (link) => link.keyword === "import" && link.to !== undefined && link.isTypeStatement === typeOnly,
    );
  const model = like ?? (file.isNew ? beside : undefined);
  return importInto(
    moves,
    file,
    { keyword: "import", specifier, to: home, attributes: "" },
    entry,
    uses,
    model,
  );
}

/** With `emitDecoratorMetadata`, the compiler turns some types into values. */
function areErased({ project }: Moves, { path }: FileDraft, uses: readonly Occurrence[]): boolean {
  const emitsMetadata = resolverOf(project).tsconfigOf(path)?.emitsDecoratorMetadata;
  return uses.length > 0 && uses.every(({ isInType }) => isInType) && !emitsMetadata;
}

function copyImport(
  moves: Moves,
  source: TopLevel,
  file: FileDraft,
  link: WrittenLink,
  entry: Entry,
  uses: readonly Occurrence[],
): string {
  const own = declarationBehind(moves, link.to, entry.imported);
  const hasLeft = link.to !== undefined && moves.exportsLeaving(link.to).has(entry.imported);
  if (own && (hasLeft || moves.selection.homeOfName(own.top, own.name) === file.path))
    return reach(moves, file, own.top, own.name, entry.local, uses, link);
  if (link.to !== file.path)
    return importInto(moves, file, carried(moves, source, file, link), entry, uses, link);

  // The target only re-exports the name, and must not import itself.
  const origin = entry.imported === "*" ? undefined : originOf(moves.project, file.path, entry.imported);
  if (own) return reach(moves, file, own.top, own.name, entry.local, uses, link);
  const specifier = origin && specifierOf(moves, file.path, origin.file, { neighbour: source.path });
  if (!origin || specifier === undefined)
    throw new Refused(
      moves.moveOf(file.path),
      `the moved code uses \`${entry.local}\`, so ${file.path} would import itself`,
    );
  const module: Module = { keyword: "import", specifier, to: origin.file, attributes: "" };
  return importInto(moves, file, module, { ...entry, imported: origin.name }, uses, link);
}

function carried(moves: Moves, source: TopLevel, file: FileDraft, link: WrittenLink): Module {
  const specifier = carriedSpecifier(moves.layout, source.path, file.path, { specifier: link.specifier! });
  if (specifier === undefined)
    throw new Refused(
      moves.moveOf(file.path),
      `the moved code needs \`${link.specifier}\`, but espalier found no way to import it from ${file.path}`,
    );
  return { keyword: "import", specifier, to: link.to, attributes: link.attributes };
}

/** An import that the file has already is used again. Returns the local name. */
function importInto(
  moves: Moves,
  file: FileDraft,
  module: Module,
  entry: Entry,
  uses: readonly Occurrence[],
  model: WrittenLink | undefined,
): string {
  const style = moves.styleOf(file);
  for (const link of file.links.all.filter((each) => isSameModule(each, module))) {
    const present = link.entries.find(
      ({ imported, local }) => imported === entry.imported && isVisible(local, uses),
    );
    if (!present) continue;
    if (present.typeOnly && !entry.typeOnly && !areErased(moves, file, uses)) {
      file.links.drop(link, present);
      file.links.add(module, { ...present, typeOnly: false }, style, model);
    }
    return present.local;
  }
  const local = moves.names.take(file, entry.local, uses);
  file.links.add(module, { imported: entry.imported, local, typeOnly: entry.typeOnly }, style, model);
  return local;
}
