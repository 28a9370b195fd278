// The patterns of `tree`, `names` and `entry_count`: plain names, wildcards, placeholders and `/regexes/`.
import * as v from "valibot";
import { describeError, UserError } from "../../support/errors.ts";
import { CASE_PATTERNS, composed, parseNameCase, toCase } from "../../support/name-case.ts";
import { compileRegex } from "../../support/regex.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { escapeRegex } from "../../support/text.ts";
import { described } from "../options.ts";
import { parseReference, type Reference, REFERENCE_NAMES, type Surroundings } from "./references.ts";

/** Regex sources by name. They may replace a built-in case and may use other placeholders. */
export type Placeholders = Readonly<Record<string, string>>;

export const placeholdersOption = described(
  "Placeholders of your own: a regular expression for each name. One may replace a built-in case.",
  v.optional(
    v.record(v.pipe(v.string(), v.regex(/^[A-Za-z][\w-]*$/, "not a name for a placeholder")), v.string()),
    {},
  ),
);

const BUILT_IN: Placeholders = {
  ...CASE_PATTERNS,
  "kebab-case": "[a-z0-9]+(?:-[a-z0-9]+)*",
  snake_case: "[a-z0-9]+(?:_[a-z0-9]+)*",
  SCREAMING_SNAKE_CASE: "[A-Z0-9]+(?:_[A-Z0-9]+)*",
  SNAKE_CASE: "[A-Z0-9]+(?:_[A-Z0-9]+)*",
  strictCamelCase: "[a-z](?:[A-Z]?[a-z0-9])*[A-Z]?",
  StrictPascalCase: "[A-Z](?:[a-z0-9][A-Z]?)*",
};

/** A piece of a pattern: how it is written, what it matches, and what stands for it in a made-up name. */
type Part = { inExample: boolean } & (
  | { type: "text"; text: string }
  | { type: "reference"; reference: Reference }
  | { type: "regex"; source: string; written: string; example: string; pieces?: Part[] }
);

const TOKEN = /\\[pPxu]\{[^}]*\}|\\.|\{([A-Za-z][\w.|-]*)\}|./gsu;
const NOWHERE: Surroundings = { folder: "", rootName: "name", self: "name" };

export class NamePattern {
  readonly text: string;
  /** In any one folder, only one name matches. */
  readonly isFixed: boolean;
  readonly references: readonly Reference[];
  readonly #parts: Part[];
  readonly #isRegex: boolean;
  #last: { source: string; regex: RegExp } | undefined;

  /** Throws a `UserError` for an unknown placeholder or a bad regex. */
  constructor(text: string, placeholders: Placeholders = {}) {
    this.text = text;
    this.#isRegex = isRegexPattern(text);
    const body = composed(this.#isRegex ? text.slice(1, -1) : text);
    this.#parts = this.#isRegex ? parseRegex(body, placeholders, []) : parseWildcards(body, placeholders);
    this.references = referencesIn(this.#parts);
    this.isFixed = !this.#isRegex && this.#parts.every((part) => part.type !== "regex");
    if (!this.isFixed) this.#compileOnce();
  }

  /** The compiler's error would quote the expanded pattern, which the user never wrote. */
  #compileOnce(): void {
    try {
      this.regex(NOWHERE);
    } catch (cause) {
      const reason = describeError(cause).replace(/^.*is not a valid regular expression: /s, "");
      throw new UserError(`\`${this.text}\` is not a valid regular expression: ${reason}`, { cause });
    }
  }

  /** The names and stems that the pattern spells out here, for suggestions. */
  expected(around: Surroundings): string[] {
    return this.isFixed ? [this.show(around)] : this.references.map((reference) => reference.resolve(around));
  }

  /** The test for names in composed form. */
  testAt(around: Surroundings): (name: string) => boolean {
    if (this.isFixed) {
      const fixed = this.show(around);
      return (name) => name === fixed;
    }
    let regex: RegExp | undefined;
    return (name) => (regex ??= this.regex(around)).test(name);
  }

  regex(around: Surroundings): RegExp {
    if (this.#last && this.references.length === 0) return this.#last.regex;
    const body = sourceOf(this.#parts, around);
    const source = this.#isRegex ? body : `^${body}$`;
    if (this.#last?.source !== source) this.#last = { source, regex: compileRegex(source) };
    return this.#last.regex;
  }

  /** For messages: as written, with the references filled in. */
  show(around: Surroundings): string {
    const shown = this.#parts.map((part) => (part.type === "regex" ? part.written : textOf(part, around)));
    return this.#isRegex ? `/${shown.join("")}/` : shown.join("");
  }

  /** A made-up name that matches, if one is easily found. */
  example(around: Surroundings): string | undefined {
    const parts = this.#parts.filter((part) => part.inExample);
    const names = this.#isRegex
      ? ["example", "Example"]
      : [parts.map((part) => (part.type === "regex" ? part.example : textOf(part, around))).join("")];
    return names.find(this.testAt(around));
  }
}

export function isRegexPattern(text: string): boolean {
  return text.length > 2 && text.startsWith("/") && text.endsWith("/");
}

/** Reads `name`, `name/`, `/regex/` or `/regex//`. The last slash marks a folder. */
export function parseEntryPattern(key: string, placeholders?: Placeholders) {
  const isFolder = key.endsWith(key.startsWith("/") ? "//" : "/");
  const text = isFolder ? key.slice(0, -1) : key;
  if (!isRegexPattern(text) && (text.includes("/") || ["", ".", ".."].includes(text))) {
    throw new UserError(`\`${key}\` is not the name of one file or folder`, {
      help: "Write `name` for a file, `name/` for a folder, and `/regex/` or `/regex//` for a regular expression.",
    });
  }
  const pattern = new NamePattern(text, placeholders);
  if (pattern.references.some(({ toSelf }) => toSelf)) {
    throw new UserError("a name cannot be defined by itself", { help: "Did you mean the `parent`?" });
  }
  return { pattern, isFolder };
}

/** Makes a real name literal as a pattern, and as a key of `tree`. */
export function escapeName(name: string): string {
  return name.replace(/[\\*?{}]|^[$!]/g, "\\$&");
}

/** Keeps braces in a foreign regex from being read as a placeholder. */
export function escapePlaceholders(regex: string): string {
  return regex.replace(TOKEN, (text, token?: string) => (token === undefined ? text : `\\{${token}\\}`));
}

function parseWildcards(text: string, placeholders: Placeholders): Part[] {
  const parts: Part[] = [];
  /** For each open `{a,b}`, whether its first choice is still being read. */
  const choices: boolean[] = [];
  for (const [written, token] of text.matchAll(/\\.|\{([A-Za-z][\w.|-]*)\}|./gsu)) {
    const inExample = choices.every(Boolean);
    const add = (source: string, example = ""): void =>
      void parts.push({ type: "regex", source, written, example, inExample });
    if (token !== undefined) parts.push({ ...placeholder(token, placeholders, []), inExample });
    else if (written === "*") add("[^/]*", "example");
    else if (written === "?") add("[^/]", "x");
    else if (written === "{") {
      choices.push(true);
      add("(?:");
    } else if (written === "," && choices.length > 0) {
      choices[choices.length - 1] = false;
      add("|");
    } else if (written === "}" && choices.length > 0) {
      choices.pop();
      add(")");
    } else parts.push({ type: "text", text: written.replace(/^\\(?=.)/s, ""), inExample });
  }
  if (choices.length > 0) throw new UserError(`\`${text}\` opens a \`{\` that it never closes`);
  return parts;
}

function parseRegex(text: string, placeholders: Placeholders, expanding: string[]): Part[] {
  return [...text.matchAll(TOKEN)].map(([written, token]) =>
    token === undefined
      ? { type: "regex", source: written, written, example: "", inExample: false }
      : placeholder(token, placeholders, expanding),
  );
}

function placeholder(token: string, placeholders: Placeholders, expanding: string[]): Part {
  const reference = parseReference(token);
  if (reference) return { type: "reference", reference, inExample: true };
  if (expanding.includes(token)) throw new UserError(`the placeholder \`{${token}}\` contains itself`);
  const known = { ...BUILT_IN, ...placeholders };
  if (!Object.hasOwn(known, token)) {
    const names = [...Object.keys(known), ...REFERENCE_NAMES].map((name) => `{${name}}`);
    throw new UserError(`unknown placeholder \`{${token}}\``, { help: suggestSpelling(`{${token}}`, names) });
  }
  const nameCase = token === "SNAKE_CASE" ? "UPPERCASE" : parseNameCase(token.replace(/^strict/i, ""));
  return {
    type: "regex",
    source: "",
    pieces: parseRegex(composed(known[token]!), placeholders, [...expanding, token]),
    written: `{${token}}`,
    example: nameCase ? toCase("example", nameCase) : "example",
    inExample: true,
  };
}

function textOf(part: Part & { type: "text" | "reference" }, around: Surroundings): string {
  return part.type === "text" ? part.text : part.reference.resolve(around);
}

/** A placeholder is one group, so that a quantifier after it applies to all of it. */
function sourceOf(parts: Part[], around: Surroundings): string {
  return parts
    .map((part) => {
      if (part.type === "text") return escapeRegex(part.text);
      if (part.type === "reference") return `(?:${escapeRegex(textOf(part, around))})`;
      return part.pieces ? `(?:${sourceOf(part.pieces, around)})` : part.source;
    })
    .join("");
}

function referencesIn(parts: Part[]): Reference[] {
  return parts.flatMap((part) => {
    if (part.type === "reference") return [part.reference];
    return part.type === "regex" ? referencesIn(part.pieces ?? []) : [];
  });
}
