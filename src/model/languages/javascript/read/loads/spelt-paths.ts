// The strings of a script that may be paths, whatever is done with them. They are weak evidence, so this goes by
// lines and needs no parser: a search finds the few lines that are worth a look.
import { STRING } from "../scan/grammar.ts";

export interface SpeltPath {
  /** A path, a glob or a command. A part that is known only at run time is `*`. */
  readonly text: string;
  readonly sort: "file" | "handler" | "folder";
  /** The offset of its line. */
  readonly start: number;
}

const EXTENSION = String.raw`[.,{](?:[cm]?[jt]sx?|vue|svelte)`;
const TAKES_FOLDER = String.raw`(?:readdir|opendir|readdirSync|opendirSync|cpSync|copySync|fs\.cp|fs\.copy|\.static|fromAsset|process\.cwd)\(`;
const HANDLER = String.raw`\.handler["'\x60]|andler: ?["'\x60]`;
/** One search for each is faster than one for all, since the engine can then skip ahead. */
const WORTH_A_LOOK = [
  String.raw`\.(?:(?:[cm]?[jt]sx?|vue|svelte|handler)[ "'\x60]|\{)`,
  TAKES_FOLDER,
  String.raw`andler: ?["'\x60]`,
].map((source) => new RegExp(source, "g"));

const NAMES_SCRIPT = new RegExp(`${EXTENSION}(?:[ }]|$)`);
const NAMES_FOLDER = new RegExp(TAKES_FOLDER);
const NAMES_HANDLER = new RegExp(HANDLER);
/** The graph has the imports. The other lines speak of a file without using it. */
const NO_USE =
  /^\s*(?:\/?\*|\/\/|<!--)|^\s*(?:import|export|\})[^=(]*["']|exclu|ignor|\b(?:describe|it|test)\(/i;
const STRING_OR_COMMENT = new RegExp(
  String.raw`\/\/.*|\/\*.*?(?:\*\/|$)|((?:import|require)\s*\(\s*)?(${STRING}|\x60[^\x60]*\x60)`,
  "g",
);
/** Longer lines are data or minified code. */
const LONGEST_LINE = 500;

export function speltPaths(code: string): SpeltPath[] {
  const lines = new Map<number, string>();
  for (const search of WORTH_A_LOOK) {
    while (search.test(code)) {
      const start = code.lastIndexOf("\n", search.lastIndex - 1) + 1;
      search.lastIndex = code.indexOf("\n", search.lastIndex) + 1 || code.length;
      lines.set(start, code.slice(start, search.lastIndex));
    }
  }
  return [...lines].flatMap(([start, line]) =>
    line.length > LONGEST_LINE || NO_USE.test(line) ? [] : pathsInLine(line, start),
  );
}

function pathsInLine(line: string, start: number): SpeltPath[] {
  return stringsIn(line).flatMap((text): SpeltPath[] => {
    if (NAMES_SCRIPT.test(text)) return [{ text, sort: "file", start }];
    if (!/^[\w.][\w@./-]*$/.test(text)) return [];
    if (NAMES_HANDLER.test(line) && /\w\.\w+$/.test(text)) return [{ text, sort: "handler", start }];
    return NAMES_FOLDER.test(line) ? [{ text, sort: "folder", start }] : [];
  });
}

/** `"jobs/" + name + ".js"` is one string, and so are the strings in `join(root, "jobs", "mail.js")`. */
function stringsIn(line: string): string[] {
  const added = line.replace(/(["'])\s*\+[^+"'`]+\+\s*\1/g, "*");
  const joined = added.replace(/\b(?:join|resolve)\((?:[^()]|\(\))*\)/g, (call) =>
    call.replace(/(["'])\s*,\s*\1/g, "/"),
  );
  return Array.from(joined.matchAll(STRING_OR_COMMENT)).flatMap(([, isImported, literal]) =>
    literal === undefined || isImported ? [] : literal.slice(1, -1).replace(/\$\{[^}]*\}/g, "*"),
  );
}
