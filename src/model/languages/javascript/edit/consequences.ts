// Some files are found by their names. Moving one changes what the program does, and no edit can prevent that.
import { basename, dirname, isWithin, relativePath } from "../../../../support/paths.ts";
import { LineIndex } from "../../../../support/positions.ts";
import { type FoundByName, foundByName, nameDictatedBy, publicFolders } from "../frameworks/named-files.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isSourceFile } from "../source-files.ts";
import type { Project } from "../../../project/project.ts";
import { autoImportedBy } from "../auto-imported.ts";
import type { Move } from "../../relocation.ts";
import type { Consequence } from "../../mover.ts";
import { importsOf } from "../imports.ts";
import { changedDocumentIds } from "./document-ids.ts";

/** How frameworks and test runners will treat the moved files differently. */
export function frameworkConsequences(move: Move): Consequence[] {
  const { before, after, relocation } = move;
  const consequences = changedDocumentIds(move);
  /**
   * The new tag of each auto-imported file, keyed by old path. Undefined if it is no longer auto-imported.
   */
  const renamed = new Map<string, string | undefined>();
  for (const [from, to] of relocation.moves) {
    if (!before.tree.hasFile(from)) continue;
    const [was, now] = [foundByName(before, from), foundByName(after, to)];
    const message =
      changeOfRole(move, from, was, now) ?? changeOfUrl(move, from, to) ?? changeOfMock(move, from, to);
    if (message === undefined) continue;
    consequences.push({ from, notice: { path: to, message } });
    if (was?.kind === "component" || (was?.kind === "auto-import" && now?.kind !== was.kind))
      renamed.set(from, now?.kind === "component" ? now.name : undefined);
  }
  return renamed.size === 0 ? consequences : [...consequences, ...autoImportUses(move, renamed)];
}

function changeOfRole(
  { before, relocation }: Move,
  from: string,
  was: FoundByName | undefined,
  now: FoundByName | undefined,
): string | undefined {
  if (!was) return now?.kind === "route" ? `this file is now ${now.description}, at ${now.name}` : undefined;
  if (was.description !== now?.description)
    return `this file is no longer ${was.description}, because that depends on its path`;
  if (was.name !== now.name)
    return `its ${was.kind === "route" ? "URL" : "tag"} changes from ${was.name} to ${now.name}`;
  const nameOf = (path: string): string => basename(path).replace(/\.\w+$/, "");
  if (was.name !== undefined || nameOf(from) === nameOf(relocation.moves.get(from)!)) return undefined;
  if (was.kind === "auto-import")
    return /\bexport\s+default\b/.test(before.text(from) ?? "")
      ? "its default export is auto-imported under a new name"
      : undefined;
  return was.kind === "entry" && nameDictatedBy(before, from, false)
    ? `this file is ${was.description}, so its name matters`
    : undefined;
}

function changeOfUrl({ before, after }: Move, from: string, to: string): string | undefined {
  const urlOf = (project: Project, path: string): string | undefined => {
    const folder = publicFolders(project, path).find((each) => isWithin(path, each));
    return folder === undefined ? undefined : `/${relativePath(folder, path)}`;
  };
  const [was, now] = [urlOf(before, from), urlOf(after, to)];
  if (was === now) return undefined;
  if (was === undefined) return `this file is now served as a static file at \`${now}\``;
  return now === undefined
    ? `this file is no longer served at \`${was}\``
    : `its URL changes from ${was} to ${now}`;
}

/** In the root folder of the tests, `__mocks__/zustand.ts` replaces the package `zustand`. */
function changeOfMock({ before, relocation }: Move, from: string, to: string): string | undefined {
  const [, folder = "", name] = /^(.*\/|)__mocks__\/(.+)\.[cm]?[jt]sx?$/.exec(from) ?? [];
  if (name === undefined) return undefined;
  const { target } = resolverOf(before).resolve(from, name);
  if (target !== "package" && target !== "builtin") return undefined;
  const home = relocation.newPath(dirname(`${folder}__mocks__`)) ?? "";
  const stays = relativePath(home, to).replace(/\.\w+$/, "") === `__mocks__/${name}`;
  return stays
    ? undefined
    : `test runners no longer use this file as the mock of \`${name}\`, because they find mocks by path`;
}

/** For each name that is no longer auto-imported, its first use in each file. */
function autoImportUses(
  { before, relocation }: Move,
  renamed: ReadonlyMap<string, string | undefined>,
): Consequence[] {
  return before.tree.files.flatMap((file) => {
    const path = relocation.newPath(file);
    const uses = path === undefined ? [] : autoImportedBy(before, file).filter(({ to }) => renamed.has(to));
    // A file with an explicit import does not depend on the auto-import.
    const isImported = (to: string): boolean => importsOf(before, file).some((edge) => edge.to === to);
    return uses.flatMap(({ name, isComponent, start, to: from }) => {
      if (isImported(from) || (!isComponent && !isSourceFile(file))) return [];
      const tag = renamed.get(from);
      const remedy =
        tag === undefined ? `must now be imported from ${relocation.moves.get(from)}` : `is now ${tag}`;
      const { line } = new LineIndex(before.text(file) ?? "").position(start);
      return {
        from,
        notice: { path, line, message: `not updated: the auto-imported \`${name}\` ${remedy}` },
      };
    });
  });
}
