import {
  type ComputedPath,
  type FoundReference,
  globAt,
  isExternalUrl,
  type Purpose,
  type Syntax,
  type WrittenPaths,
} from "../reference.ts";

const { raw } = String;

const STRING = raw`"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'`;
const AT_RULES = "import|use|forward|require|reference|config|plugin|source|value";
const PARTS = [
  raw`\/\*[^]*?(?:\*\/|$)`,
  raw`\burl\(\s*(?<url>${STRING}|(?:[^\s"'()\\]|\\.)+)\s*\)`,
  raw`(?<opening>@(?:${AT_RULES})(?![\w-]|\s*:)|\bcomposes\s*:|\b(?:image-set|load-css|source)\()`,
  raw`(?<string>${STRING})`,
  raw`(?<closing>[;{}]|\b(?:with|type|layer|supports|inline)\s*\()`,
];
const TOKEN = new RegExp(PARTS.join("|"), "dgi");
/** Sass, Less and Stylus have line comments. */
const PREPROCESSED_TOKEN = new RegExp(
  [...PARTS, raw`\/\/.*`, raw`(?<newline>(?<![,\s])[ \t]*[\r\n])`].join("|"),
  "dgi",
);
const HINT = new RegExp(raw`url\(|@(?:${AT_RULES})|composes|image-set\(|load-css\(`, "i");
/** The indented syntax of Sass needs no quotes after `@import`. */
const UNQUOTED = /[^"'()\r\n]+?(?=\s\/\/|[\r\n]|$)/y;
const INTERPOLATED = /[#@$]\{|^\$[\w-]*$|^@[\w-]+$/;
const RENAMED = /\s*as\s/y;

/** Tailwind only looks for class names there. */
const TAILWIND_SOURCE: Purpose = { strength: "setting", via: "Tailwind's `@source`" };

/** The rules whose strings are not resolved as stylesheets. */
const SYNTAXES: Partial<Record<string, Syntax>> = {
  "image-set(": "url",
  "@config": "script",
  "@plugin": "script",
  "@source": "file",
  "source(": "file",
};

/** The paths in a stylesheet. `language` is its extension, without the dot. */
export function pathsInStyles(text: string, language: string): WrittenPaths {
  const references: FoundReference[] = [];
  const computed: ComputedPath[] = [];
  if (!HINT.test(text)) return { references, computed };
  const endsAtNewline = language === "sass" || language.startsWith("styl");
  /** The rule that the scan is in, if its strings may be paths. */
  let rule: string | undefined;

  const add = ([from, to]: [number, number], syntax: Syntax): void => {
    const quote = /["']/.test(text.charAt(from)) ? 1 : 0;
    const [start, end] = [from + quote, to - quote];
    const specifier = text.slice(start, end).replace(/\\(\W)/g, "$1");
    if (isExternalUrl(specifier) || INTERPOLATED.test(specifier)) return;
    const isSource = syntax === "file";
    const purpose: Purpose = isSource ? TAILWIND_SOURCE : { strength: "load", via: "a stylesheet" };
    if (isSource ? /[*{]/.test(specifier) : syntax === "stylesheet" && specifier.includes("*")) {
      const glob = globAt(specifier, start, purpose);
      computed.push(/^[./@~]/.test(glob.prefix) ? glob : { ...glob, prefix: `./${glob.prefix}` });
      return;
    }
    RENAMED.lastIndex = to;
    const givesNamespace = rule === "@use" && !RENAMED.test(text);
    const tentative = !specifier.startsWith(".") && !isSource;
    references.push({ ...purpose, specifier, start, end, syntax, tentative, givesNamespace });
  };

  for (const match of text.matchAll(/^p?(?:ost)?css$/.test(language) ? TOKEN : PREPROCESSED_TOKEN)) {
    const { url, string } = match.indices?.groups ?? {};
    const { opening, closing, newline } = match.groups ?? {};
    if (url) add(url, rule === "@import" ? "stylesheet" : "url");
    else if (opening !== undefined) {
      rule = opening.toLowerCase();
      UNQUOTED.lastIndex = match.index + opening.length;
      const names = language === "sass" && rule === "@import" ? UNQUOTED.exec(text) : null;
      for (const { 0: name, index } of names?.[0].matchAll(/[^\s,]+/g) ?? []) {
        const start = match.index + opening.length + index;
        add([start, start + name.length], "stylesheet");
      }
    } else if (closing !== undefined || (newline !== undefined && endsAtNewline)) rule = undefined;
    else if (string && rule !== undefined) {
      const needsFrom = rule === "@value" || rule.startsWith("composes");
      if (needsFrom && !/\bfrom\s*$/.test(text.slice(Math.max(0, match.index - 40), match.index))) continue;
      add(string, SYNTAXES[rule] ?? "stylesheet");
      if (rule !== "@import" && rule !== "image-set(") rule = undefined;
    }
  }
  return { references, computed };
}
