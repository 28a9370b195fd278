// The patterns of `tree`, `names` and `entry_count`: plain names, wildcards, placeholders and `/regexes/`.
import { describeError, UserError } from "../errors.ts";
import { composed } from "./name-case.ts";
import { escapeRegex } from "../text.ts";
import { type Part, parseRegex, parseWildcards, type Placeholders } from "./name-parts.ts";
import type { Reference, NameContext } from "./name-references.ts";
import { type RegexTemplate, regexTemplate } from "./regex/template.ts";

/** A repeated group or placeholder, or a flag that ignores case. */
const DELICATE = /[)}][*+]|[)}]\{\d|\(\?[a-zA-Z-]*i/;

export class NamePattern {
  readonly text: string;
  /** In any one folder, only one name matches. */
  readonly isFixed: boolean;
  readonly references: readonly Reference[];
  readonly #parts: Part[];
  readonly #isRegex: boolean;
  readonly #template: RegexTemplate | undefined;
  #last: { key: string; regex: RegExp } | undefined;

  /** Throws a `UserError` for an unknown placeholder or a bad regex. */
  constructor(text: string, placeholders: Placeholders = {}) {
    this.text = text;
    this.#isRegex = isRegexPattern(text);
    const body = composed(this.#isRegex ? text.slice(1, -1) : text);
    this.#parts = this.#isRegex ? parseRegex(body, placeholders) : parseWildcards(body, placeholders);
    this.references = referencesIn(this.#parts);
    this.isFixed = !this.#isRegex && this.#parts.every((part) => part.type !== "regex");
    if (!this.isFixed) this.#template = this.#compile(placeholders);
  }

  #compile(placeholders: Placeholders): RegexTemplate {
    const write = (texts: readonly string[]): string => {
      const body = sourceOf(this.#parts, [...texts]);
      return this.#isRegex ? body : `^${body}$`;
    };
    if (!this.#isRegex && isTame(this.#parts, placeholders)) return (texts) => new RegExp(write(texts), "su");
    const regexes = [this.#isRegex ? this.text : "", ...Object.values(placeholders)];
    try {
      return regexTemplate(
        write,
        this.references.length,
        regexes.some((regex) => DELICATE.test(regex)),
      );
    } catch (cause) {
      // The compiler's error quotes the expanded pattern, which the user never wrote.
      const reason = describeError(cause).replace(/^.*is not a valid regular expression: /s, "");
      throw new UserError(`\`${this.text}\` is not a valid regular expression: ${reason}`, { cause });
    }
  }

  /** The exact names and stems that the pattern expects in this context, for suggestions. */
  expected(around: NameContext): string[] {
    return this.isFixed ? [this.show(around)] : this.references.map((reference) => reference.resolve(around));
  }

  /** A test for names in Unicode form NFC. */
  testAt(around: NameContext): (name: string) => boolean {
    if (this.isFixed) {
      const fixed = this.show(around);
      return (name) => name === fixed;
    }
    let regex: RegExp | undefined;
    return (name) => (regex ??= this.regex(around)).test(name);
  }

  /** Do not call this for a fixed pattern. */
  regex(around: NameContext): RegExp {
    const texts = this.references.map((reference) => reference.resolve(around));
    const key = texts.join("/");
    if (this.#last?.key !== key) this.#last = { key, regex: this.#template!(texts) };
    return this.#last.regex;
  }

  /** For messages: as written, with the references filled in. */
  show(around: NameContext): string {
    const shown = this.#parts.map((part) => (part.type === "regex" ? part.written : textOf(part, around)));
    return this.#isRegex ? `/${shown.join("")}/` : shown.join("");
  }

  /** An example name that matches, if one is easy to find. */
  example(around: NameContext): string | undefined {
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
    throw new UserError("a name pattern cannot refer to its own name", {
      help: "To refer to the name of the parent folder, use `parent`.",
    });
  }
  return { pattern, isFolder };
}

/** Makes a real name literal as a pattern, and as a key of `tree`. */
export function escapeName(name: string): string {
  return name.replace(/[\\*?{}]|^[$!]/g, "\\$&");
}

/** A few wildcards and built-in cases cannot take long on something as short as a name, and need no guard. */
function isTame(parts: Part[], placeholders: Placeholders): boolean {
  const open = parts.flatMap((part) =>
    part.type === "regex" && /^[*{]/.test(part.written) ? [part.written] : [],
  );
  return open.length <= 4 && !open.some((written) => Object.hasOwn(placeholders, written.slice(1, -1)));
}

function textOf(part: Part & { type: "text" | "reference" }, around: NameContext): string {
  return part.type === "text" ? part.text : part.reference.resolve(around);
}

/** Takes one of `texts` for each reference. A placeholder is one group, so a quantifier applies to all of it. */
function sourceOf(parts: Part[], texts: string[]): string {
  return parts
    .map((part) => {
      if (part.type === "text") return escapeRegex(part.text);
      if (part.type === "reference") return `(?:${escapeRegex(texts.shift()!)})`;
      return part.pieces ? `(?:${sourceOf(part.pieces, texts)})` : part.source;
    })
    .join("");
}

function referencesIn(parts: Part[]): Reference[] {
  return parts.flatMap((part) => {
    if (part.type === "reference") return [part.reference];
    return part.type === "regex" ? referencesIn(part.pieces ?? []) : [];
  });
}
