// Reports old package paths outside of imports. They are not rewritten.
import { dirname, joinPath } from "../../../../support/paths.ts";
import { escapeRegex } from "../../../../support/text.ts";
import { textOf } from "../../paths/readers.ts";
import type { Context } from "./imports.ts";
import type { PackageMove } from "./packages.ts";

/** History, checksums and copies, which no person edits. */
const NOT_EDITED =
  /(?:^|\/)(?:CHANGELOG[^/]*|go\.(?:work\.)?sum|espalier\.baseline)$|(?:^|\/)(?:vendor|node_modules)\//i;
const DOCUMENT = /\.(?:mdx?|rst|adoc)$/;
const MOST_PER_FILE = 3;

/** This matters for build scripts: the linker silently ignores a wrong import path after `-X`. */
export function listOldPaths({ move, outcome }: Context, moved: readonly PackageMove[]): void {
  const { before, relocation } = move;
  const spellings = moved
    .toSorted((a, b) => b.path.length - a.path.length)
    .map(({ path, module }) =>
      // A module's path is also the repository's address, so it counts only before a variable, as in
      // `path.Version=`.
      path === module.path
        ? String.raw`${escapeRegex(path)}(?=\.\w+=)`
        : String.raw`${escapeRegex(path)}(?![\w~-]|/\w)`,
    );
  const oldPath = new RegExp(String.raw`(?<![\w.-])(?:${spellings.join("|")})`, "g");
  const byPath = new Map(moved.map((each) => [each.path, each]));
  for (const file of before.tree.files) {
    if (NOT_EDITED.test(file) || before.tree.symlinks.has(file) || relocation.newPath(file) === undefined)
      continue;
    const text = textOf(before, file);
    const matches = text.includes("\0") ? [] : [...text.matchAll(oldPath)];
    if (matches.length === 0) continue;
    const { spans } = outcome.of(file);
    const open = matches.filter(
      ({ index }) => !spans.some(({ start, end }) => start <= index && index < end),
    );
    for (const { 0: path, index } of open) spans.push({ start: index, end: index + path.length });
    const shown = open.length > MOST_PER_FILE ? open.slice(0, 1) : open;
    for (const { 0: path, index } of shown) {
      const { newPath, file: cause } = byPath.get(path)!;
      const lines = open.slice(shown.length).map((each) => outcome.lineAt(file, each.index));
      const more = lines.length > 0 ? `. More old paths are on lines ${[...new Set(lines)].join(", ")}` : "";
      const message = `not updated: the package \`${path}\` is now \`${newPath}\`, but this line still uses the old path${more}`;
      if (DOCUMENT.test(file)) outcome.tell(file, message, index, lines);
      else outcome.warn(cause, file, message, index, lines);
    }
  }
}

const JOINED_PATH = /\bJoin\(\s*"\.\."(?:,\s*"[^"\n]*")*/g;

/** A test runs in the folder of its package, and reaches other files by `filepath.Join("..", "testdata")`. */
export function listJoinedPaths({ move, outcome }: Context, file: string): void {
  const { before, relocation } = move;
  for (const { 0: call, index } of (before.text(file) ?? "").matchAll(JOINED_PATH)) {
    const written = Array.from(call.matchAll(/"([^"]*)"/g), ([, segment]) => segment).join("/");
    const target = joinPath(dirname(file), written);
    const place =
      before.tree.hasFile(target) || before.tree.hasFolder(target) ? relocation.newPath(target) : undefined;
    if (place === undefined || place === joinPath(dirname(relocation.newPath(file)!), written)) continue;
    const message = `not updated: the path \`${written}\` no longer points to ${place || "the root folder"}`;
    outcome.warn(place === target ? file : target, file, message, index);
  }
}
