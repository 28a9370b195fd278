// For code that no parser here accepts: Flow, or a file in the middle of an edit. It knows comments, strings,
// templates and regexes, and guesses where only a grammar could tell.
import type { WrittenImport } from "../types.ts";
import { CALL, COMMENT, DECLARATION, LETTER, NAME, STRING, declarationAt, writtenImport } from "./grammar.ts";

const { raw } = String;

// A quote that touches a word is an apostrophe in JSX text.
const TOKEN = new RegExp(raw`(${COMMENT})|${NAME}|(?<!${LETTER})(?:${STRING})|\.\.\.|\S`, "g");
const STATEMENT = new RegExp(DECLARATION, "y");
const CALLED = new RegExp(CALL, "y");
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(`|\$\{)/y;
const REGEX_BODY = /(?:[^/[\\\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//y;
const BEFORE_REGEX = /^(?:[(,=:[!&|?{;+\-*%>~^]|return|typeof|case|void|in|of|else|yield|await|)$/;
const IMPORT_EQUALS = new RegExp(raw`\bimport\s+(type\s+)?${NAME}\s*=\s*$`);
const LONGEST_IMPORT_EQUALS = 200;

export function scanLeniently(code: string): WrittenImport[] {
  const imports: WrittenImport[] = [];
  /** For each open brace, whether it is a template's `${`. */
  const braces: boolean[] = [];
  let previous = "";

  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    if (match[1] !== undefined) continue;
    let token = match[0];

    if (token === "{") {
      braces.push(false);
    } else if (token === "`" || (token === "}" && braces.pop() === true)) {
      const ending = skip(TEMPLATE_TEXT, code)?.[1];
      if (ending === "${") braces.push(true);
      token = ending === "${" ? "{" : "`";
    } else if (token === "/" && BEFORE_REGEX.test(previous)) {
      skip(REGEX_BODY, code);
    } else if ((token === "import" || token === "export" || token === "require") && previous !== ".") {
      const found = importAt(code, match.index, previous);
      if (found) {
        imports.push(found);
        TOKEN.lastIndex = found.end + 1;
      }
    }
    previous = token;
  }
  return imports;
}

/** Moves the tokenizer past `pattern`, if that is what comes next. */
function skip(pattern: RegExp, code: string): RegExpExecArray | null {
  pattern.lastIndex = TOKEN.lastIndex;
  const match = pattern.exec(code);
  if (match) TOKEN.lastIndex = pattern.lastIndex;
  return match;
}

function importAt(code: string, position: number, previous: string): WrittenImport | undefined {
  STATEMENT.lastIndex = CALLED.lastIndex = position;
  const statement = STATEMENT.exec(code);
  if (statement) return declarationAt(statement, STATEMENT.lastIndex);

  const literal = CALLED.exec(code)?.[1];
  if (literal === undefined) return undefined;
  const end = CALLED.lastIndex;
  if (code.startsWith("import", position)) {
    const inType =
      previous === "typeof" || /^\)\.(?!then\b|catch\b|finally\b)/.test(code.slice(end, end + 12));
    return writtenImport(inType ? "import-type" : "dynamic", inType, position, literal, end);
  }
  const alias = IMPORT_EQUALS.exec(code.slice(Math.max(0, position - LONGEST_IMPORT_EQUALS), position));
  if (!alias) return writtenImport("require", false, position, literal, end);
  return writtenImport("import-equals", alias[1] !== undefined, position - alias[0].length, literal, end);
}
