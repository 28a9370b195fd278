// The paths in a script that are not imports. Patterns find them; only a file that is about to be changed
// because of one is parsed, to rule out lookalikes in strings and comments.
import { GAP, STRING, unquote } from "../scan/grammar.ts";
import type { Script } from "../script.ts";
import { LazySyntax } from "./lazy-syntax.ts";
import type { ComputedPath, Reference } from "./reference.ts";

const { raw } = String;

const LITERAL = raw`${STRING}|\x60[^\x60\\$]*\x60`;
const TYPE_ARGUMENTS = raw`(?:<(?:[^<>;]|<[^<>;]*>)*>)?`;
const MOCKERS = [
  "mock|unmock|doMock|doUnmock|dontMock|setMock|deepUnmock|unstable_mockModule|unstable_unmockModule",
  "requireActual|requireMock|importActual|importMock|createMockFromModule|genMockFromModule",
].join("|");
const MODULE_CALLEE = raw`(?:jest|vi|vitest)\s*\.\s*(?:${MOCKERS})|(?:${MOCKERS})(?<=\)\s*\.\s*\w+)|(?:\w+\.)?mock\.module|require\.resolve(?:Weak)?|import\.meta\.resolve|module\.require|proxyquire|rewire|esmock`;
const OWN_FOLDER = raw`(?:__dirname|import\.meta\.dirname)`;

const MODULE_CALL = new RegExp(
  raw`\b(?:${MODULE_CALLEE})${TYPE_ARGUMENTS}${GAP}\(${GAP}(${LITERAL})(?=${GAP}[,)])`,
  "dg",
);
const AUGMENTATION = new RegExp(raw`\bdeclare\s+module\s+(${STRING})`, "dg");
const URL_CALL = new RegExp(raw`\bnew\s+URL${GAP}\(${GAP}(${LITERAL})${GAP},${GAP}import\.meta\.url`, "dg");
const DOC_COMMENT = /\/\*\*(?=[\s@])[^]*?\*\//g;
const DOC_IMPORT_TAG = new RegExp(raw`@import\b[^@'"]*?\bfrom[\s*]+(${STRING})`, "dg");
const DOC_TYPE_START = /@(?!example)\w+[\s*]*\{|\{@link\w*\s/g;
const DOC_TYPE_IMPORT = new RegExp(raw`\bimport\(\s*(${STRING})`, "dg");
const DIRECTIVE = new RegExp(raw`\/\/\/\s*<reference\s+(path|types)\s*=\s*(${STRING})`, "dg");

const OPEN_LITERAL = raw`(?:(?:${STRING})(?=${GAP}\+)|\x60[^\x60\\$]*(?=\$\{))`;
const COMPUTED_CALL = new RegExp(
  raw`(?<![\w$.])(?:import|require|${MODULE_CALLEE})${GAP}\(${GAP}(?:(${OPEN_LITERAL})|(?!import\()(?=[\w$]))`,
  "g",
);
const COMPUTED_URL = new RegExp(
  raw`\bnew\s+URL\(\s*(?:(${OPEN_LITERAL}|['"]\.\/?['"])|(?=[\w$]))[^;\n]{0,200}?import\.meta\.url`,
  "g",
);
const GLOB_CALL = new RegExp(
  raw`\b(?:import\.meta\.(?:glob\w*|webpackContext)|require\.context|Astro\.glob)${TYPE_ARGUMENTS}\(\s*\[?((?:\s*(?:${LITERAL})\s*,?)+)`,
  "g",
);
const FOLDER_CALL = new RegExp(
  raw`\b(?:\w+\.)?(?:join|resolve)\(\s*${OWN_FOLDER}((?:\s*,\s*(?:${LITERAL}))*)(\s*,?\s*\))?`,
  "g",
);
const FOLDER_SUM = new RegExp(
  raw`\b${OWN_FOLDER}\s*\+\s*(${STRING})|\x60\$\{${OWN_FOLDER}\}([^\x60$]*)`,
  "g",
);
const LITERALS = new RegExp(LITERAL, "g");

export interface ScriptPaths {
  references: Reference[];
  computed: ComputedPath[];
}

export function pathsInScript(script: Script): ScriptPaths {
  const { code } = script;
  const syntax = new LazySyntax(script);
  const references: Reference[] = [];
  const computed: ComputedPath[] = [];
  // A plain search clears most files far faster than the patterns can.
  const matches = (pattern: RegExp, ...hints: string[]): Iterable<RegExpExecArray> =>
    hints.some((hint) => code.includes(hint)) ? code.matchAll(pattern) : [];
  const inCode = ({ index }: RegExpExecArray) => ({ isGenuine: () => syntax.startsNode(index) });
  const inComment = ({ index }: RegExpExecArray) => ({ isGenuine: () => syntax.startsComment(index) });

  for (const match of matches(
    MODULE_CALL,
    "jest",
    "ock",
    "importActual",
    "require",
    "import.meta.resolve",
    "rewire",
    "proxyquire",
  )) {
    const form = /^(?:require|jest|module|proxyquire|rewire)/.test(match[0]) ? "require" : "import";
    references.push({ ...literalAt(match, 1), form, ...inCode(match) });
  }
  for (const match of matches(AUGMENTATION, "declare")) {
    references.push({ ...literalAt(match, 1), tentative: true, ...inCode(match) });
  }
  for (const match of matches(URL_CALL, "import.meta.url")) {
    const literal = literalAt(match, 1);
    if (!/^\.?\/?$/.test(literal.specifier)) references.push({ ...literal, syntax: "url", ...inCode(match) });
  }
  for (const match of matches(DIRECTIVE, "<reference")) {
    references.push({
      ...literalAt(match, 2),
      syntax: match[1] === "path" ? "url" : "module",
      ...inComment(match),
    });
  }
  for (const comment of matches(DOC_COMMENT, "import(", "@import")) {
    if (!comment[0].includes("import")) continue;
    for (const literal of importsInDoc(comment[0], comment.index))
      references.push({ ...literal, ...inComment(comment) });
  }

  const compute = (match: RegExpExecArray, prefix: string, whole = false): void => {
    computed.push({
      prefix,
      whole,
      start: match.index,
      end: match.index + match[0].length,
      ...inCode(match),
    });
  };
  const opening = (literal = ""): string => (literal.startsWith("`") ? literal.slice(1) : unquote(literal));
  const literalsIn = (text = ""): string[] =>
    Array.from(text.matchAll(LITERALS), ([literal]) => unquote(literal));
  for (const match of matches(COMPUTED_CALL, "import(", "import (", "require", "ock("))
    compute(match, opening(match[1]));
  for (const match of matches(COMPUTED_URL, "import.meta.url")) {
    const prefix = opening(match[1]);
    compute(
      match,
      prefix === "" || prefix.startsWith(".") ? prefix : `./${prefix}`,
      /^\.\/?$/.test(prefix) && !match[1]?.startsWith("`"),
    );
  }
  for (const match of matches(GLOB_CALL, ".glob", "Context", ".context")) {
    for (const glob of literalsIn(match[1])) {
      if (!glob.startsWith("!"))
        compute(match, /ontext/.test(match[0]) ? `${glob}/` : glob.replace(/[*?[{].*/s, ""));
    }
  }
  for (const match of matches(FOLDER_CALL, "dirname")) {
    const whole = match[2] !== undefined;
    compute(match, [".", ...literalsIn(match[1]), ...(whole ? [] : [""])].join("/"), whole);
  }
  for (const match of matches(FOLDER_SUM, "dirname")) compute(match, `.${match[2] ?? opening(match[1])}`);
  return { references, computed };
}

/** `@import` tags, and `import()` in the braces of a type. One in an example is prose. */
function importsInDoc(comment: string, offset: number): Reference[] {
  const found = Array.from(comment.matchAll(DOC_IMPORT_TAG), (match) => literalAt(match, 1, offset));
  for (const tag of comment.matchAll(DOC_TYPE_START)) {
    const start = tag.index + tag[0].length;
    let end = start;
    for (let depth = 1; depth > 0 && end < comment.length; end++) {
      if (comment[end] === "{") depth++;
      else if (comment[end] === "}") depth--;
    }
    for (const match of comment.slice(start, end).matchAll(DOC_TYPE_IMPORT))
      found.push(literalAt(match, 1, offset + start));
  }
  return found;
}

/** The contents of the quoted literal in a group of a match with indices. */
export function literalAt(match: RegExpExecArray, group: number, offset = 0): Reference {
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return { specifier: unquote(match[group] ?? ""), start: offset + start + 1, end: offset + end - 1 };
}
