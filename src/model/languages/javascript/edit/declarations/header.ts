// The lines at the top of a file that apply to the whole file: a licence, pragmas and directives.
import { dirname, joinPath, relativePath } from "../../../../../support/paths.ts";
import { FILE_COMMENT } from "../../syntax/extents.ts";
import type { TopLevel } from "./top-level.ts";

/** These describe one file, and would be wrong in another. */
const DESCRIPTION = /@(?:file(?:overview)?|module|packageDocumentation)\b/;
const LICENCE = /@license|@copyright|SPDX-|\bCopyright\b|\blicen[cs]ed?\b/i;
const REFERENCED_PATH = /(?<=^\/\/\/\s*<reference\s+path\s*=\s*["'])[^"']+/gm;

/** The statements that limit where a file's code may run: `"use client"` or `import "server-only"`. */
export function directivesOf({ parts }: TopLevel): string[] {
  return parts.flatMap(({ statement }) => {
    if (statement.type === "ImportDeclaration")
      return /^(?:server|client)-only$/.test(statement.source.value)
        ? `import "${statement.source.value}"`
        : [];
    const directive = statement.type === "ExpressionStatement" ? statement.directive : undefined;
    return typeof directive !== "string" || directive === "use strict" ? [] : `"${directive}"`;
  });
}

/** The paragraphs with which a new file starts if it gets code from `source`. */
export function headerFor(source: TopLevel, path: string, { withDirectives }: { withDirectives: boolean }) {
  const { text, tree, parts } = source;
  const codeStart = parts[0]?.extent.start ?? 0;
  const blocks: { start: number; end: number }[] = [];
  for (const { start, end } of tree.comments) {
    if (end > codeStart || text.startsWith("#!", start)) continue;
    const last = blocks.at(-1);
    if (last && text.slice(last.end, start).split("\n").length <= 2) last.end = end;
    else blocks.push({ start, end });
  }
  const moved = (written: string): string => {
    const way = relativePath(dirname(path), joinPath(dirname(source.path), written));
    return way.startsWith("../") ? way : `./${way}`;
  };
  const comments = blocks
    .map(({ start, end }) => text.slice(start, end))
    .filter((block) => LICENCE.test(block) || (FILE_COMMENT.test(block.slice(2)) && !DESCRIPTION.test(block)))
    .map((block) => block.replace(REFERENCED_PATH, moved));
  const directives = parts
    .filter(({ role }) => withDirectives && role === "directive")
    .map(({ statement }) => text.slice(statement.start, statement.end));
  return [...comments, ...directives];
}
