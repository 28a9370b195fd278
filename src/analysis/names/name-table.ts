import type { Place } from "../../support/documents/place.ts";
import { getOrCreate, toList } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { composed, NAME_CASES } from "../../support/patterns/name-case.ts";
import { NamePattern } from "../../support/patterns/name-pattern.ts";
import type { Placeholders } from "../../support/patterns/name-parts.ts";
import type { NameContext } from "../../support/patterns/name-references.ts";

const FOLDERS_KEY = "/";

/** The patterns under one key of a table. A name must match at least one of them. */
export class Choices {
  /** True if a pattern starts with `!`. Then no other case is suggested, because it would only evade that pattern. */
  readonly negates: boolean;
  readonly #choices: { pattern: NamePattern; negated: boolean }[];
  readonly #dependsOnPlace: boolean;
  #test: ((name: string) => boolean) | undefined;

  constructor(texts: readonly string[], placeholders: Placeholders) {
    const bare = NAME_CASES.find((nameCase) => texts.includes(nameCase));
    if (bare) {
      throw new UserError(`\`${bare}\` without braces matches only the literal name "${bare}"`, {
        help: `Write \`"{${bare}}"\` for the case, or \`\\${bare}\` for the literal name.`,
      });
    }
    this.#choices = texts.map((text) => ({
      pattern: new NamePattern(text.replace(/^!/, ""), placeholders),
      negated: text.startsWith("!"),
    }));
    this.negates = this.#choices.some(({ negated }) => negated);
    this.#dependsOnPlace = this.#choices.some(({ pattern }) => pattern.references.length > 0);
  }

  testAt(around: NameContext): (name: string) => boolean {
    if (this.#test && !this.#dependsOnPlace) return this.#test;
    const tests = this.#choices.map(({ pattern, negated }) => {
      const test = pattern.testAt(around);
      return negated ? (name: string) => !test(name) : test;
    });
    return (this.#test = tests.length === 1 ? tests[0]! : (name) => tests.some((test) => test(name)));
  }

  show(around: NameContext): string[] {
    return this.#choices.map(({ pattern, negated }) => `${negated ? "not " : ""}\`${pattern.show(around)}\``);
  }

  /** The literal names in the patterns, such as `index`. */
  expected(around: NameContext): string[] {
    return this.#choices.flatMap(({ pattern }) => pattern.expected(around));
  }
}

/** The keys of one folder in a `names` rule. */
export class NameTable {
  readonly forFolders: Choices | undefined;
  readonly #keys: { parts: string[]; choices: Choices }[] = [];
  readonly #bySuffix = new Map<string, Choices | undefined>();

  constructor(table: Record<string, string | string[]>, placeholders: Placeholders, place: Place) {
    for (const [key, texts] of Object.entries(table)) {
      const choices = place.at(key).blame(() => new Choices(toList(texts), placeholders));
      if (key === FOLDERS_KEY) this.forFolders = choices;
      else if (key.startsWith(".")) this.#keys.push({ parts: suffixParts(composed(key)), choices });
      else
        throw place
          .at(key)
          .error(
            "a key must be an extension such as `.ts`, `.` for files without an extension, or `/` for folders",
          );
    }
    this.#keys.sort((a, b) => compareSuffixKeys(a.parts, b.parts));
  }

  /** `suffix` is `.test.ts` for `cart.test.ts`, and "" for a name without a dot. */
  forSuffix(suffix: string): Choices | undefined {
    return getOrCreate(this.#bySuffix, suffix, () => {
      const parts = suffixParts(composed(suffix));
      return this.#keys.find((key) => covers(key.parts, parts))?.choices;
    });
  }
}

export function suffixParts(suffix: string): string[] {
  return suffix === "" || suffix === "." ? [] : suffix.slice(1).split(".");
}

function covers(key: readonly string[], parts: readonly string[]): boolean {
  return key.length === parts.length && key.every((part, i) => part === "*" || part === parts[i]);
}

/** Sorts the more specific key first. Parts are compared from the left, and a literal part wins over `*`. */
export function compareSuffixKeys(a: readonly string[], b: readonly string[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const first = a.findIndex((part, i) => (part === "*") !== (b[i] === "*"));
  return first < 0 ? 0 : a[first] === "*" ? 1 : -1;
}
