// Rewrites paths inside code, when the code moves to another folder or the path's target changes.
import { dirname } from "../../../../../support/paths.ts";
import { specifierEdit } from "../../../paths/escaping.ts";
import { locate } from "../../../paths/locate.ts";
import { pathsOf } from "../../../paths/readers.ts";
import type { Reference } from "../../../reference.ts";
import { importsOf } from "../../imports.ts";
import { specifierFor } from "../specifier.ts";
import type { Moves } from "./moves.ts";
import { Refused } from "./refused.ts";
import { carriedSpecifier } from "./specifiers.ts";

const OWN_FILE = /\b__filename\b|\bimport\.meta\.(?:url|filename|main|hot)\b/g;
const OWN_FOLDER = /\b__dirname\b|\bimport\.meta\.dir(?:name)?\b/g;

export function followPaths(moves: Moves, path: string): void {
  const { project, layout, selection } = moves;
  const file = moves.file(path);
  const { text } = file.links;
  const leaving = selection.all.filter(({ source }) => source.path === path);
  const movingAt = (offset: number) =>
    leaving.find(({ declaration }) =>
      declaration.parts.some(({ node, statement, extent }) =>
        node === statement
          ? offset >= extent.start && offset < extent.end
          : offset >= node.start && offset < node.end,
      ),
    );
  const { references, computed } = pathsOf(project, path);
  const written: Reference[] = [
    ...importsOf(project, path).filter(({ isVariant }) => !isVariant),
    ...references.filter(({ strength, tentative }) => strength === "load" && !tentative),
  ];
  for (const reference of written) {
    const moving = movingAt(reference.start);
    const redirected = moves.redirected.get(path)?.get(reference.start);
    if (!moving && !redirected) continue;
    const home = moving?.move.to ?? path;
    const specifier = redirected
      ? specifierFor(layout, home, redirected, {
          like: { ...reference, ...locate(project, path, reference) },
        })
      : carriedSpecifier(layout, path, home, reference);
    if (specifier === undefined)
      throw new Refused(
        moving?.move ?? moves.moveOf(redirected),
        `\`${reference.specifier}\` cannot be rewritten so that it works in ${home}`,
      );
    if (specifier !== reference.specifier) file.edits.push(specifierEdit(text, reference, specifier));
  }

  const list = (offset: number, what: string, matters: (to: string) => boolean): void => {
    const moving = movingAt(offset);
    if (!moving || !matters(moving.move.to)) return;
    const message = `not updated: \`${moving.declaration.names[0]}\` uses ${what}, which had a different value in ${path}`;
    moves.remarks.push({ path: moving.move.to, message });
  };
  const changesFolder = (to: string): boolean => dirname(to) !== dirname(path);
  for (const { start, prefix } of computed)
    if (prefix.startsWith(".")) list(start, "a computed path", changesFolder);
  const isFollowed = (offset: number): boolean =>
    written.some(({ start, end }) => (offset > end ? offset - end < 8 : start - offset < 16));
  for (const { index, 0: found } of text.matchAll(OWN_FILE))
    if (!isFollowed(index)) list(index, `\`${found}\``, () => true);
  for (const { index, 0: found } of text.matchAll(OWN_FOLDER))
    if (!isFollowed(index)) list(index, `\`${found}\``, changesFolder);
}
