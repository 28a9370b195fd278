// The parts of a Rust pattern that match one character: literals, escapes and classes.

/** Reads a pattern from left to right. */
export class PatternReader {
  readonly #pattern: string;
  #offset = 0;

  constructor(pattern: string) {
    this.#pattern = pattern;
  }

  get done(): boolean {
    return this.#offset >= this.#pattern.length;
  }

  /** Consumes what a sticky regex matches here. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#offset;
    const match = token.exec(this.#pattern);
    if (match) this.#offset = token.lastIndex;
    return match;
  }

  /** Under `(?x)`, white space and comments mean nothing. */
  skipLayout({ x }: Mode): void {
    if (x) this.take(/(?:\s|#[^\n]*)*/y);
  }
}

/** The active inline flags. */
export type Mode = Record<"i" | "m" | "s" | "x" | "u" | "U" | "R", boolean>;

/** `members` is the text between the brackets of a class. It is not set if a class cannot express the set. */
export interface CharacterSet {
  source: string;
  members?: string;
  /** It is one character, so it can end a range. */
  single?: boolean;
}

export class UnclosedClass extends SyntaxError {}

const UNICODE_WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;
const CONTROLS: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: "0-9A-Za-z",
    alpha: "A-Za-z",
    ascii: "\\x00-\\x7f",
    blank: "\\t ",
    cntrl: "\\x00-\\x1f\\x7f",
    digit: "0-9",
    graph: "!-~",
    lower: "a-z",
    print: " -~",
    punct: "!-/:-@\\[-`{-~",
    space: "\\t-\\r ",
    upper: "A-Z",
    word: "0-9A-Za-z_",
    xdigit: "0-9A-Fa-f",
  }),
);

const setOf = (members: string): CharacterSet => ({ source: `[${members}]`, members });

function complement({ source, members }: CharacterSet): CharacterSet {
  return { source: members === undefined ? `(?:(?!${source})[^])` : `[^${members}]` };
}

function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.every((set) => set.members !== undefined)) return setOf(sets.map((set) => set.members).join(""));
  // A look-ahead is never re-entered, so members that overlap do not multiply the ways to match.
  return { source: `(?:(?=${sets.map((set) => set.source).join("|")})[^])` };
}

export function wordCharacters({ u }: Mode): CharacterSet {
  return setOf(u ? UNICODE_WORD : "\\w");
}

function literal(character: string): CharacterSet {
  const source = /[^ -~]/.test(character)
    ? `\\u{${character.codePointAt(0)!.toString(16)}}`
    : character.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  return { source, members: character === "-" ? "\\-" : source, single: true };
}

/** Reads a literal or an escape. */
export function readCharacter(reader: PatternReader, mode: Mode): CharacterSet {
  if (!reader.take(/\\/y)) return literal(reader.take(/./suy)![0]);
  const pair = reader.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) return literal(String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)));
  const hex = reader.take(/[xuU]\{[\da-fA-F]+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y);
  if (hex) return literal(String.fromCodePoint(parseInt(hex[0].replace(/^.\{?/, ""), 16)));
  const property = reader.take(/([pP])(?:\{([^}]*)\}|([A-Za-z]))/y);
  if (property) return unicodeProperty(property[2] ?? property[3]!, property[1] === "P");
  const control = reader.take(/c([A-Za-z])|0/y);
  if (control) return literal(String.fromCharCode((control[1]?.charCodeAt(0) ?? 0) % 32));

  const escaped = reader.take(/./suy)?.[0];
  if (escaped === undefined) throw new SyntaxError("it ends in a backslash");
  if (!/[A-Za-z\d]/.test(escaped)) return literal(escaped);
  if (escaped in CONTROLS) return literal(CONTROLS[escaped]!);
  if (!/[dsw]/i.test(escaped)) throw new SyntaxError(`\`\\${escaped}\` is not a valid escape`);
  if (!mode.u) return setOf(`\\${escaped}`);
  if (escaped === "w") return wordCharacters(mode);
  if (escaped === "W") return complement(wordCharacters(mode));
  return setOf(`\\${escaped < "a" ? "P" : "p"}{${/d/i.test(escaped) ? "Nd" : "White_Space"}}`);
}

/** Rust finds a script without `Script=`, and is loose about case and separators. */
function unicodeProperty(text: string, negated: boolean): CharacterSet {
  const [, key, operator, value] = /^(?:(.*?)(!=|=|:))?(.*)$/s.exec(text)!;
  const words = value!.trim().split(/[\s_-]+/);
  const titled = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("_");
  const keys = /^(scx|script.?ext)/i.test(key ?? "") ? ["scx="] : ["", "sc="];
  const letter = negated === (operator === "!=") ? "p" : "P";
  for (const name of [words.join("_"), titled, titled.toUpperCase()]) {
    for (const members of keys.map((prefix) => `\\${letter}{${prefix}${name}}`)) {
      try {
        RegExp(members, "u");
        return setOf(members);
      } catch {
        // Try the next spelling.
      }
    }
  }
  throw new SyntaxError(`\`${text}\` is not a Unicode property`);
}

/** Reads a class whose `[` is consumed. In a `flat` class, as in JavaScript, `[`, `&&` and `--` are plain. */
export function readClass(reader: PatternReader, mode: Mode, flat: boolean): CharacterSet {
  reader.skipLayout(mode);
  const negated = reader.take(/\^/y);
  const leading = flat ? "" : reader.take(/\]|-*/y)![0];
  let set = readUnion(reader, mode, flat, leading.split("").map(literal));
  for (let operator; (operator = reader.take(/&&|--|~~/y)?.[0]);) {
    const [left, right] = [set.source, readUnion(reader, mode, flat, []).source];
    if (operator === "~~") set = { source: `(?:(?!${right})${left}|(?!${left})${right})` };
    else set = { source: `(?:(?${operator === "&&" ? "=" : "!"}${right})${left})` };
  }
  reader.take(/\]/y);
  return negated ? complement(set) : set;
}

function readUnion(reader: PatternReader, mode: Mode, flat: boolean, sets: CharacterSet[]): CharacterSet {
  for (
    reader.skipLayout(mode);
    !reader.take(flat ? /(?=\])/y : /(?=\]|&&|--|~~)/y);
    reader.skipLayout(mode)
  ) {
    if (reader.done) throw new UnclosedClass("a `[` is never closed");
    const posix = flat ? null : reader.take(/\[:(\^?)([a-z]+):\]/y);
    if (posix) {
      const members = POSIX_CLASSES.get(posix[2]!);
      if (members === undefined) throw new SyntaxError(`\`${posix[0]}\` is not a character class`);
      sets.push(posix[1] ? complement(setOf(members)) : setOf(members));
    } else if (!flat && reader.take(/\[/y)) sets.push(readClass(reader, mode, flat));
    else sets.push(readRange(reader, mode));
  }
  return union(sets);
}

function readRange(reader: PatternReader, mode: Mode): CharacterSet {
  const from = readCharacter(reader, mode);
  if (!from.single || !reader.take(/-(?=[^\]-])/y)) return from;
  const to = readCharacter(reader, mode);
  return to.single ? setOf(`${from.members}-${to.members}`) : union([from, literal("-"), to]);
}

const LAST_CASED_CHARACTER = 0x1e943;

/**
 * Expands one-character patterns to both cases, as the `i` flag would. Node 20 cannot apply the flag to part of a
 * regex.
 */
export function caseFolder(): (source: string) => string {
  const cased: string[] = [];
  for (let code = 0x41; code <= LAST_CASED_CHARACTER; code++) {
    const character = String.fromCodePoint(code);
    if (/[\p{CWCM}\p{CWCF}]/u.test(character)) cased.push(character);
  }
  const all = cased.join("");
  return (source) => {
    const exact = new Set(all.match(new RegExp(source, "gu")));
    const folded = new Set(all.match(new RegExp(source, "giu")));
    const gained = [...folded].filter((character) => !exact.has(character)).join("");
    const lost = [...exact].filter((character) => !folded.has(character)).join("");
    return `(?:${lost && `(?![${lost}])`}${source}${gained && `|[${gained}]`})`;
  };
}
