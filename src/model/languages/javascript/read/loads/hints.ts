// The words that give away a path in a script. Few scripts have one, and the others need no parse.
import { hasWord } from "../../../../../support/text.ts";

/**
 * A search for a word is far quicker than one for a pattern, so the pattern is tried only where the word ends.
 * A word is cut to start with a rare letter.
 */
type Hint = readonly [word: string, atItsEnd?: RegExp];

const JOINED_SCRIPT = /(?<=\b(?:join|resolve)\()[^\r\n]{1,200},\s*["'][\w./-]+\.[cm]?[jt]s["']\)/y;

const LOAD_HINTS: readonly Hint[] = [
  ["__", /(?<=__)_*(?:dir|file)name/y],
  [
    "mport",
    /(?<=\bimport)(?:\.meta\.(?!env|hot|main|client|server|dev|vitest)|\(\s*(?:\/\*.*?\*\/\s*)*(?![\s/]|"[^"]*"\s*[,)]|'[^']*'\s*[,)])|Actual|Scripts\()/y,
  ],
  ["quire", /(?<=require)(?:\.\w|\s*\((?!["'][^"']*["']\))|Actual)|(?<=module\.require|proxyquire)/y],
  [
    "ck",
    /(?<=\.\s*\w*[mM]ock)(?:Module|FromModule)?\s*(?:<|\(\s*["'`])|(?<=\besmock)\(|(?<=\bmock)\.module\(/y,
  ],
  ["wire(", /(?<=\brewire\()/y],
  ["}/", /[\w./-]+\.[cm]?[jt]sx?`/y],
  ["join(", JOINED_SCRIPT],
  ["ve(", JOINED_SCRIPT],
  ["Astro.glob"],
  ["Dir(", /(?<=\b(?:command|require)Dir\()/y],
  ["utoload", /(?<=\.autoload)/y],
  ["Work", /er(?:\(|\.register\()|let\.addModule\(/y],
  ["Url", /(?:(?<=\btemplateUrl)|(?<=\bstyleUrl)s?)["']?\s*:/y],
];

const LINK_HINT = /["'`]\/[^\s"'`/*][^"'`\r\n]*\.[a-z]\w{1,10}[\s"'`?#]/;

export function mayLoad(code: string): boolean {
  return LOAD_HINTS.some(([word, atItsEnd]) =>
    atItsEnd ? hasWord(code, word, atItsEnd) : code.includes(word),
  );
}

export function mayLink(code: string): boolean {
  return hasWord(code, "declare module", /\s+["']/y) || LINK_HINT.test(code);
}
