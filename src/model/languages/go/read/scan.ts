// Reads the top of a Go file. Imports come before all other declarations, so the scan stops at the first other
// declaration.
import type { Span } from "../../reference.ts";

/** The span covers the path, inside its quotes. */
export interface ImportSpec extends Span {
  readonly path: string;
  /** The name, `.` or `_` before the path. */
  readonly name: string | undefined;
  readonly keywordStart: number;
  readonly isInGroup: boolean;
}

export interface Header {
  packageName: string | undefined;
  /** The expression of the `//go:build` line. */
  constraint: string | undefined;
  imports: ImportSpec[];
  /** The start of a string, a comment or a group that is never closed. */
  unclosed: number | undefined;
}

const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|`[^`]*`/.source;
const TOKEN = new RegExp(String.raw`${COMMENT}|${STRING}|[\w\x80-\uffff]+|\S`, "g");
const COMMENT_OR_LITERAL = new RegExp(String.raw`${COMMENT}|${STRING}|'(?:\\.)?[^'\n]*'`, "g");
const DECLARATIONS = new Set(["func", "type", "var", "const"]);

/** An unexpected token, such as the marker of a merge conflict, is skipped. */
export function scanHeader(text: string): Header {
  const header: Header = { packageName: undefined, constraint: undefined, imports: [], unclosed: undefined };
  let keywordStart: number | undefined;
  let groupStart: number | undefined;
  let [previous, previousEnd] = ["", 0];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    if (token.startsWith("//") || token.startsWith("/*")) {
      if (previous === "") header.constraint ??= /^\/\/go:build\s+(.*\S)/.exec(token)?.[1];
      if (token[1] === "*" && !token.endsWith("*/")) header.unclosed ??= start;
      continue;
    }
    if (DECLARATIONS.has(token)) break;
    if (previous === "package") header.packageName ??= token;

    if (token === "import") keywordStart = start;
    else if (token === "(" && previous === "import") groupStart = start;
    else if (token === ")") keywordStart = groupStart = undefined;
    else if (token === '"' || token === "`") header.unclosed ??= start;
    else if (keywordStart !== undefined && /^["`]/.test(token)) {
      const isNamed =
        previous !== "import" &&
        /^[\w.\x80-\uffff]/.test(previous) &&
        !text.slice(previousEnd, start).includes("\n");
      header.imports.push({
        path: token.slice(1, -1),
        name: isNamed ? previous : undefined,
        start: start + 1,
        end: start + token.length - 1,
        keywordStart,
        isInGroup: groupStart !== undefined,
      });
      if (groupStart === undefined) keywordStart = undefined;
    }
    [previous, previousEnd] = [token, start + token.length];
  }
  header.unclosed ??= groupStart;
  return header;
}

/** The comments of a whole file that contain `mark`. The same words in a string do not count. */
export function commentsWith(mark: string, text: string): Span[] {
  if (!text.includes(mark)) return [];
  const found: Span[] = [];
  for (const { 0: token, index: start } of text.matchAll(COMMENT_OR_LITERAL))
    if (token[0] === "/" && token.includes(mark)) found.push({ start, end: start + token.length });
  return found;
}

/** The span includes the quotes, if the pattern has any. */
export interface EmbedPattern extends Span {
  readonly pattern: string;
}

const EMBED = "//go:embed";

export function embedPatterns(text: string): EmbedPattern[] {
  return commentsWith(EMBED, text).flatMap((comment) => {
    const line = text.slice(comment.start, comment.end);
    const [directive, ...words] = line.matchAll(/"([^"]*)"|`([^`]*)`|\S+/g);
    if (directive![0] !== EMBED) return [];
    return words.map((word) => {
      const start = comment.start + word.index;
      return { pattern: word[1] ?? word[2] ?? word[0], start, end: start + word[0].length };
    });
  });
}
