// Strings and calls as regular expressions, for comments and markup, which the lexer does not look into.
// No part can match the same text in two ways, so a failed match does not backtrack far.
import type { ImportForm, WrittenImport } from "../../../import.ts";

const { raw } = String;

const COMMENT = raw`//.*(?!.)|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/`;
const GAP = raw`\s*(?:(?:${COMMENT})\s*)*`;
export const STRING: string = raw`"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\(?:\r\n|[^])[^'\\\r\n]*)*'`;
const PLAIN_TEMPLATE = raw`\x60[^\x60\\$]*(?:(?:\\[^]|\$(?!\{))[^\x60\\$]*)*\x60`;

/** `import("x"` or `require("x"`, when nothing is added to the literal. Its group is the literal. */
export const CALL: string = raw`(?:import(?:${GAP}\.${GAP}(?:defer|source))?|require)${GAP}\(${GAP}(${STRING}|${PLAIN_TEMPLATE})(?=${GAP}[,)])`;

/** An import whose quoted `literal` ends at `end`. */
export function writtenImport(
  form: ImportForm,
  typeOnly: boolean,
  keywordStart: number,
  literal: string,
  end: number,
): WrittenImport {
  return {
    specifier: unquote(literal),
    form,
    typeOnly,
    keywordStart,
    start: end - literal.length + 1,
    end: end - 1,
  };
}

const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{(0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|(\r\n|[^]))/g;
const CONTROLS: Partial<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};

export function unquote(literal: string): string {
  const body = literal.slice(1, -1);
  if (!body.includes("\\")) return body;
  return body.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, other?: string) => {
    if (other === undefined) return String.fromCodePoint(Number.parseInt(byte ?? unit ?? point ?? "", 16));
    return CONTROLS[other] ?? (/./.test(other) ? other : "");
  });
}
