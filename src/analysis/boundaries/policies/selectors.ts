import { languageOf } from "../../../model/languages/languages.ts";
import { isWithin } from "../../../support/paths.ts";
import * as v from "valibot";
import { mapOf } from "../../../support/documents/map-of.ts";
import { getOrCreate, toList } from "../../../support/collections.ts";
import { UserError } from "../../../support/errors.ts";
import { suggestSpelling } from "../../../support/spelling.ts";
import type { JudgedImport } from "../../../kind/boundary.ts";
import {
  type Captures,
  exactPattern,
  filePattern,
  type PathPattern,
  slashedRegex,
} from "../../../support/patterns/path-pattern.ts";
import { type CaptureTest, compileConditions, isLiteralValue } from "./conditions.ts";
import type { Element } from "./elements.ts";

const conditionsSchema = mapOf(v.union([v.string(), v.array(v.string())]));
const selectorSchema = v.union([v.string(), conditionsSchema]);

export const selectorsSchema = v.pipe(
  v.union([v.array(selectorSchema), selectorSchema]),
  v.transform((written) => toList<WrittenSelector>(written)),
  v.nonEmpty("name at least one selector"),
);

export type WrittenSelector = v.InferOutput<typeof selectorSchema>;

export const EVERY_FILE = "file:**";
export const EVERY_PACKAGE = "pkg:*";

export function captureKey(name: string, value: string): string {
  return `\0${name}=${value.normalize()}`;
}

interface Candidate {
  keys: readonly string[];
  captures: Captures;
}

type Term = (candidate: Candidate) => boolean;

/** A list of selectors, indexed by key, so that the cost of a test does not depend on the length of the list. */
export class Selection {
  readonly included = new Map<string, Term[]>();
  readonly excluded = new Set<string>();

  includes(candidate: Candidate): boolean {
    return candidate.keys.some((key) => this.included.get(key)?.some((term) => term(candidate)));
  }

  excludes({ keys }: Candidate): boolean {
    return keys.some((key) => this.excluded.has(key));
  }
}

export interface PackagePattern {
  pattern: Pick<PathPattern, "literals">;
  test: (dependency: JudgedImport) => boolean;
}

/** The names that selectors may use, and the patterns that they have used so far. */
export class Vocabulary {
  readonly files = new Map<string, PathPattern>();
  readonly packages = new Map<string, PackagePattern>();
  readonly #names: ReadonlySet<string>;
  readonly captures: ReadonlySet<string>;

  readonly labelCaptures: readonly string[];

  constructor(elements: readonly Element[], labelCaptures: readonly string[] = []) {
    this.labelCaptures = labelCaptures;
    this.#names = new Set(elements.flatMap(({ name, tags }) => [name, ...tags]));
    this.captures = new Set(elements.flatMap(({ captureNames }) => [...captureNames]));
  }

  compile(selectors: readonly WrittenSelector[], position: "from" | "to"): Selection {
    const selection = new Selection();
    const include = (key: string, term: Term = () => true): void =>
      void getOrCreate(selection.included, key, () => []).push(term);
    for (const selector of selectors) {
      if (typeof selector !== "string") {
        const { keys, term } = this.#conditions(selector);
        for (const key of keys) include(key, term);
      } else if (selector.startsWith("!")) selection.excluded.add(this.#key(selector.slice(1), position));
      else include(this.#key(selector, position));
    }
    if (selection.included.size === 0) include("*");
    return selection;
  }

  checkCapture(name: string): void {
    if (this.captures.has(name)) return;
    throw new UserError(`no element captures \`<${name}>\``, { help: suggestSpelling(name, this.captures) });
  }

  #key(selector: string, position: "from" | "to"): string {
    const [, prefix, pattern = ""] = /^(file|pkg|node):(.*)$/s.exec(selector) ?? [];
    if (position === "from" && (selector === "self" || prefix === "pkg" || prefix === "node"))
      throw new UserError(`\`${selector}\` can only be the target of an import`);
    if (prefix === undefined) {
      if (!["*", "self", "unclassified"].includes(selector)) this.checkName(selector);
    } else if (pattern === "") throw new UserError(`\`${selector}\` needs a pattern after the colon`);
    else if (prefix === "file") {
      if (selector !== EVERY_FILE) getOrCreate(this.files, selector, () => filePattern(pattern));
    } else if (selector !== EVERY_PACKAGE)
      getOrCreate(this.packages, selector, () => packagePattern(pattern, prefix === "node"));
    return selector;
  }

  checkName(name: string): void {
    if (this.#names.has(name)) return;
    const help = name.includes("/")
      ? `For a path write \`file:${name}\`, and for a package \`pkg:${name}\`.`
      : suggestSpelling(name, this.#names);
    throw new UserError(`\`${name}\` is not an element or a tag`, { help });
  }

  #conditions({ element, ...written }: Exclude<WrittenSelector, string>): { keys: string[]; term: Term } {
    const names = toList(element);
    const conditions = Object.entries(written).map(([name, values]) => [name, toList(values)] as const);
    for (const name of names) this.checkName(name);
    for (const [name] of conditions) this.checkCapture(name);
    const accepts: CaptureTest = compileConditions(Object.fromEntries(conditions));
    const [capture, values] =
      conditions.find(([, each]) => each.length > 0 && each.every(isLiteralValue)) ?? [];
    const byValue = capture === undefined ? undefined : values?.map((value) => captureKey(capture, value));
    return {
      keys: byValue ?? (names.length > 0 ? names : ["*"]),
      term: ({ keys, captures }) =>
        accepts(captures) && (names.length === 0 || names.some((name) => keys.includes(name))),
    };
  }
}

/**
 * A glob also matches subpaths and other names of the package, and ignores `node:`. A regex matches the
 * specifier as written.
 */
export function packagePattern(text: string, builtinOnly: boolean): PackagePattern {
  const written = slashedRegex(text);
  const pattern = written ? { regex: written, literals: [] } : exactPattern(text.replace(/^node:/, ""));
  const regex = written ?? new RegExp(`${pattern.regex.source.slice(0, -1)}(?:/.*)?$`, pattern.regex.flags);
  return {
    pattern,
    test: (dependency) =>
      (!builtinOnly || dependency.target === "builtin") &&
      (written && !dependency.members ? [dependency.specifier] : packageSpellings(dependency)).some((name) =>
        regex.test(name),
      ),
  };
}

/** The specifier without `node:`, and then the package that it resolves to if that name differs, as for `#digest`. */
export function packageSpellings(dependency: JudgedImport): string[] {
  const { specifier, packageName, publishedName, from, members = [] } = dependency;
  const written = specifier.replace(/^node:/, "");
  const separator = languageOf(from)?.nameSeparator;
  if (separator !== undefined)
    return [written, ...members.map((name) => written + separator + name)].flatMap((name) =>
      withParents(name, separator),
    );
  if (packageName === undefined) return [written];
  const isDirect = isWithin(written, packageName);
  const published =
    publishedName === undefined ? [] : [publishedName + (isDirect ? written.slice(packageName.length) : "")];
  return [written, ...(isDirect ? [] : [packageName]), ...published];
}

/** In Python, an import of `django.db` is also one of `django`. */
function withParents(specifier: string, separator: string): string[] {
  if (specifier.includes("/")) return [specifier];
  return specifier.split(separator).map((_, at, names) => names.slice(0, at + 1).join(separator));
}
