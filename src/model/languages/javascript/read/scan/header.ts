// Nearly every file has all its imports at the top, where no regex, template or JSX can mislead a scanner.
import { hasWord } from "../../../../../support/text.ts";
import { BRACES, CALL, DECLARATION, GAP, NAME, STRING, declarationAt, writtenImport } from "./grammar.ts";
import type { WrittenImport } from "../../../import.ts";

const { raw } = String;

/** What may stand between two imports: a hashbang, comments, semicolons, directives and import attributes. */
const FILLER = new RegExp(`(?:^#!.*)?${GAP}(?:(?:;|${STRING}|(?:with|assert)${GAP}${BRACES})${GAP})*`, "y");
const STATEMENT = new RegExp(DECLARATION, "y");
const REQUIRE = new RegExp(
  raw`((?:(?:const|let|var)\s+(?:${NAME}|${BRACES})\s*=\s*)?)require\((${STRING})\)`,
  "y",
);
const SUSPECT = new RegExp(raw`\b(?:${DECLARATION}|${CALL})`, "g");
const AFTER_FROM = /\s*["'/]/y;
const AFTER_KEYWORD = /\s*["'/(.]/y;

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

/** Every suspect holds one of three words. */
function hasSuspect(code: string, from: number): boolean {
  SUSPECT.lastIndex = from;
  const hasHint =
    hasWord(code, "from", AFTER_FROM, from) ||
    hasWord(code, "mport", AFTER_KEYWORD, from) ||
    hasWord(code, "quire", AFTER_KEYWORD, from);
  return hasHint && SUSPECT.test(code);
}
