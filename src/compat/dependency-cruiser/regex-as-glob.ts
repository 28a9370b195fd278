// Most regexes for paths can be written as a glob, which is easier to read.

const TEXT = String.raw`(?:[\w@-]|\\\.|\[\.\])`;
const WORDS = String.raw`\((?:\?:)?(${TEXT}+(?:\|${TEXT}+)*)\)`;

const plain = (text: string): string => text.replace(/\\\.|\[\.\]/g, ".");
const anyOf = (choices: string[]): string => (choices.length > 1 ? `{${choices.join()}}` : choices[0]!);
const orNothing = (mark: string | undefined): string[] => (mark ? [""] : []);

/**
 * The pieces of a regex that have a glob equivalent. A piece that is followed by another quantifier has no
 * equivalent.
 */
const PIECES: [RegExp, (match: RegExpExecArray) => string][] = [
  [/^\/\[\^\/\][+*](?=\/)/, () => "/*"],
  [/^\/\[\^\/\]\+\$$/, () => "/*"],
  [/^\/(?:\.[+*]\$?)?$/, () => "/**"],
  [new RegExp(String.raw`^/\.\*(?=${TEXT})`), () => "/**/*"],
  [new RegExp(String.raw`^\[\^/\]\*(?=${TEXT}|\$$)`), () => "*"],
  [new RegExp(String.raw`^\[\^/\]\+(?=${TEXT}|\$$)`), () => "?*"],
  [
    new RegExp(`^${WORDS}(\\?)?`),
    ([, words, mark]) => anyOf([...orNothing(mark), ...plain(words!).split("|")]),
  ],
  [/^\[([a-z]+)\](\?)?/, ([, letters, mark]) => anyOf([...orNothing(mark), ...letters!.split("")])],
  [/^(\w)\?/, ([, letter]) => `{,${letter}}`],
  [new RegExp(`^(?:${TEXT}|/(?!/))`), ([text]) => plain(text)],
  [/^\$$/, () => ""],
];

/** Converts a simple regex, such as `^src/.*[.]tsx?$`, to a glob that matches the same files. */
export function regexAsGlob(written: string): string | undefined {
  const regex = written.replace(/\\./g, (escaped) => (escaped === "\\/" ? "/" : escaped));
  if (!/(?:\$|\/|\/\.[+*])$/.test(regex)) return undefined;
  const [start = ""] = /^(?:\^|\((?:\?:)?\^\|\/\))/.exec(regex) ?? [];
  let glob = start === "^" ? "" : start === "" ? "**/*" : "**/";
  for (let rest = regex.slice(start.length); rest !== "";) {
    const piece = PIECES.find(([pattern]) => pattern.test(rest));
    if (!piece) return undefined;
    const match = piece[0].exec(rest)!;
    glob += piece[1](match);
    rest = rest.slice(match[0].length);
  }
  // These segments mean something else in a glob: a segment that can be empty, `.`, and two stars in a row.
  const isOdd = (segment: string): boolean =>
    segment !== "**" && (segment.includes("**") || /^\.*$/.test(segment.replace(/\{,[^}]*\}/g, "")));
  const hasDotChoice = /[{,]\.+[,}]/.test(glob);
  return hasDotChoice || glob.split("/").some(isOdd) ? undefined : glob;
}

/** Splits `a|b` into `a` and `b`, and `^(a|b)$` into `^a$` and `^b$`. Any other regex gives a list of one. */
export function choicesOf(regex: string): string[] {
  if (/\\[1-9k]/.test(regex)) return [regex];
  const outer = splitAtBars(regex);
  if (outer.length > 1) return outer.includes("") ? [regex] : outer;
  const [, before, words, after] = /^([^()[\]\\]*)\((?:\?:|(?!\?))(.*)\)([$/]?)$/.exec(regex) ?? [];
  if (words === undefined || /[()]/.test(words)) return [regex];
  const choices = splitAtBars(words);
  return choices.includes("") ? [regex] : choices.map((word) => `${before}${word}${after}`);
}

function splitAtBars(regex: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of regex.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === "|" && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts;
}
