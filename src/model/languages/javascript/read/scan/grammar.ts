// The syntax of imports as regular expressions. No part can match the same text in two ways, so a failed
// match does not backtrack far.
import type { ImportForm, WrittenImport } from "../../../import.ts";

const { raw } = String;

/** `\w`, `$` and everything beyond ASCII that is not a space. */
export const LETTER: string = raw`[^\s\0-#%-/:-@[-^\x60{-\x7f]`;
export const COMMENT: string = raw`//.*(?!.)|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/`;
export const GAP: string = raw`\s*(?:(?:${COMMENT})\s*)*`;
export const STRING: string = raw`"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\(?:\r\n|[^])[^'\\\r\n]*)*'`;
export const NAME: string = `${LETTER}+(?!${LETTER})`;

const PLAIN_TEMPLATE = raw`\x60[^\x60\\$]*(?:(?:\\[^]|\$(?!\{))[^\x60\\$]*)*\x60`;
const LIST_TEXT = raw`[^{}()<'"\x60/;]*`;
export const BRACES: string = raw`\{${LIST_TEXT}(?:(?:${COMMENT}|${STRING})${LIST_TEXT})*\}`;

const keyword = (word: string): string => `${word}(?!${LETTER})${GAP}`;
const CLAUSE = `(?:(?:${NAME}|[*,]|${BRACES})${GAP}){1,6}?`;
const EXPORT_CLAUSE = raw`(?:${keyword("type")})?(?:${BRACES}${GAP}|\*${GAP}(?:${keyword("as")}(?:${NAME}|${STRING})${GAP})?)`;

/** `import … "x"` or `export … from "x"`. Its groups are read by `declarationAt`. */
export const DECLARATION: string = `(?:${keyword("import")}(?:(${CLAUSE})from${GAP})?|${keyword("export")}(${EXPORT_CLAUSE})from${GAP})(${STRING})`;

/** `import("x"` or `require("x"`, when nothing is added to the literal. Its group is the literal. */
export const CALL: string = raw`(?:import(?:${GAP}\.${GAP}(?:defer|source))?|require)${GAP}\(${GAP}(${STRING}|${PLAIN_TEMPLATE})(?=${GAP}[,)])`;

const TOKEN = new RegExp(`${COMMENT}|(${NAME}|${STRING}|[{},*])`, "g");

/** The names, strings and punctuation of an import or export clause. */
export function clauseTokens(clause: string): string[] {
  return Array.from(clause.matchAll(TOKEN), (match) => match[1]).filter((token) => token !== undefined);
}

/** One entry between the braces, as tokens. `type as x` renames something called `type`; `type as` marks `as`. */
export function isTypeEntry(entry: readonly string[]): boolean {
  return isTypeMark(entry[0]) && entry.length % 2 === 0;
}

/** Flow has `typeof` beside `type`. */
function isTypeMark(token: string | undefined): boolean {
  return token === "type" || token === "typeof";
}

/** Whether the whole clause is marked. In `import type from` and `import type, { a } from`, it is a name. */
export function isTypeClause(tokens: readonly string[]): boolean {
  return isTypeMark(tokens[0]) && tokens.length > 1 && tokens[1] !== ",";
}

/** Splits a clause at its commas and braces. */
export function clauseEntries(tokens: readonly string[]): { tokens: string[]; braced: boolean }[] {
  const entries = [{ tokens: [] as string[], braced: false }];
  let braced = false;
  for (const token of tokens) {
    if (token === "{") braced = true;
    if (token === "{" || token === "," || token === "}") entries.push({ tokens: [], braced });
    else entries.at(-1)?.tokens.push(token);
  }
  return entries.filter((entry) => entry.tokens.length > 0);
}

const PLAINLY_TYPES = /^type\s*[{*]|^\{(?:\s*type \w+(?: as \w+)?\s*(?:,|(?=\})))+\s*\}/;
const PLAINLY_A_VALUE = /^\{(?:[\w\s,]*,)?\s*(?!type)\w/;

function takesOnlyTypes(clause: string): boolean {
  if (!clause.includes("type") || PLAINLY_A_VALUE.test(clause)) return false;
  if (PLAINLY_TYPES.test(clause)) return true;
  const tokens = clauseTokens(clause);
  if (isTypeClause(tokens)) return true;
  const entries = clauseEntries(tokens);
  return entries.length > 0 && entries.every((entry) => entry.braced && isTypeEntry(entry.tokens));
}

/** The import in a match whose first three groups are those of `DECLARATION`, ending at `end`. */
export function declarationAt(match: RegExpExecArray, end: number): WrittenImport {
  const form = match[2] === undefined ? "import" : "export-from";
  return writtenImport(form, takesOnlyTypes(match[1] ?? match[2] ?? ""), match.index, match[3] ?? "", end);
}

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
