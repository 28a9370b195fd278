// Nearly every file has all its imports at the top, where no regex, template or JSX can mislead a scanner.
import type { WrittenImport } from "../types.ts";
import { BRACES, CALL, DECLARATION, GAP, NAME, STRING, declarationAt, writtenImport } from "./grammar.ts";

const { raw } = String;

/** What may stand between two imports: a hashbang, comments, semicolons, directives and import attributes. */
const FILLER = new RegExp(`(?:^#!.*)?${GAP}(?:(?:;|${STRING}|(?:with|assert)${GAP}${BRACES})${GAP})*`, "y");
const STATEMENT = new RegExp(DECLARATION, "y");
const REQUIRE = new RegExp(
  raw`((?:(?:const|let|var)\s+(?:${NAME}|${BRACES})\s*=\s*)?)require\((${STRING})\)`,
  "y",
);
const SUSPECT = new RegExp(raw`\b(?:${DECLARATION}|${CALL})`, "g");

/** The imports of a script, or undefined if something below its header may be an import too. */
export function scanHeader(code: string): WrittenImport[] | undefined {
  const imports: WrittenImport[] = [];
  let position = 0;
  for (;;) {
    FILLER.lastIndex = position;
    FILLER.test(code);
    position = STATEMENT.lastIndex = REQUIRE.lastIndex = FILLER.lastIndex;

    const statement = STATEMENT.exec(code);
    if (statement) {
      position = STATEMENT.lastIndex;
      imports.push(declarationAt(statement, position));
      continue;
    }
    const call = REQUIRE.exec(code);
    if (!call) return hasSuspect(code, position) ? undefined : imports;
    position = REQUIRE.lastIndex;
    imports.push(
      writtenImport("require", false, call.index + (call[1] ?? "").length, call[2] ?? "", position - 1),
    );
  }
}

function hasSuspect(code: string, from: number): boolean {
  SUSPECT.lastIndex = from;
  for (let match = SUSPECT.exec(code); match; match = SUSPECT.exec(code)) {
    if (!isPlainlyCommented(code, match.index)) return true;
    SUSPECT.lastIndex = match.index + 1;
  }
  return false;
}

/**
 * What stands before a position on its line, when that cannot be code. The line may really be inside a
 * string, a template or JSX text, so it must not hold anything that would end those.
 */
const COMMENTED_LINE = /^[ \t]*(?:\/[/*]|\*)(?:(?!\*\/)[^'"`<{\r\u2028\u2029]|(?<=@\w+ )\{)*$/;
const LONGEST_COMMENT_LINE = 200;

function isPlainlyCommented(code: string, position: number): boolean {
  const lineStart = code.lastIndexOf("\n", position) + 1;
  if (position - lineStart > LONGEST_COMMENT_LINE) return false;
  const before = code.slice(lineStart, position);
  if (!COMMENTED_LINE.test(before) || before.includes("*/")) return false;
  // A leading star may also continue a multiplication.
  return !before.trimStart().startsWith("*") || isInDocComment(code, lineStart);
}

function isInDocComment(code: string, lineStart: number): boolean {
  const opening = code.lastIndexOf("/**", lineStart);
  if (opening === -1 || code.indexOf("*/", opening + 2) < lineStart) return false;
  return code.slice(code.lastIndexOf("\n", opening) + 1, opening).trim() === "";
}
