// Most regexes for paths say what a glob can say, and the glob is easier to read.

const TEXT = String.raw`(?:[\w@-]|\\\.|\[\.\])`;
const WORDS = String.raw`\((?:\?:)?(${TEXT}+(?:\|${TEXT}+)*)\)`;

const plain = (text: string): string => text.replace(/\\\.|\[\.\]/g, ".");
const anyOf = (choices: string[]): string => (choices.length > 1 ? `{${choices.join()}}` : choices[0]!);
const orNothing = (mark: string | undefined): string[] => (mark ? [""] : []);

/** Each piece of a regex that has an equivalent. A piece that is followed by another quantifier has none. */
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

/** The glob that matches the same paths of files, if there is a simple one. `^src/.*[.]tsx?$` is an example. */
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
  // A glob reads some segments in another way: one that is empty or may be, `.`, and stars side by side.
  const isOdd = (segment: string): boolean =>
    segment !== "**" && (segment.includes("**") || /^\.*$/.test(segment.replace(/\{,[^}]*\}/g, "")));
  const hasDotChoice = /[{,]\.+[,}]/.test(glob);
  return hasDotChoice || glob.split("/").some(isOdd) ? undefined : glob;
}

/** `a|b` as `a` and `b`, and `^(a|b)$` as `^a$` and `^b$`. A regex without such choices is returned alone. */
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
