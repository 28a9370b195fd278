// Converts the selectors of versions 5, 6 and 7 to the format of version 7, and then to native selectors.
import * as v from "valibot";
import { oneOrMany } from "../../../kind/options.ts";
import { isRecord, toList } from "../../../support/collections.ts";
import type { Place } from "../../../support/documents/place.ts";
import { validate } from "../../../support/documents/validate.ts";
import { elementName } from "../../element-names.ts";
import { Unsupported } from "../../unsupported.ts";
import { asksForOrder, matchesGlob, readSetQuery, toListPattern } from "./set-query.ts";
import { captureName, FILE_CAPTURE, type BoundariesSettings } from "./settings.ts";
import { toAlternatives, toValuePattern } from "./values.ts";

export type Selector = Record<string, unknown>;

/** The name of one of an import's values, and the patterns that it must match. */
export type Condition = [value: string, patterns: string[]];

/** One alternative that the importer or the target can match. */
export interface End {
  /** Undefined means any element. */
  elements?: string[];
  origins?: string[];
  packages?: string[];
  isUnknown?: boolean;
  conditions: Condition[];
}

const ORIGINS = ["local", "external", "core"];

/** The new location in version 7 of each key of version 6. */
const MOVED: Record<string, [group: string, key: string] | undefined> = {
  type: ["element", "type"],
  types: ["element", "types"],
  category: ["element", "category"],
  captured: ["element", "captured"],
  parent: ["element", "parent"],
  isUnknown: ["element", "isUnknown"],
  isIgnored: ["element", "isIgnored"],
  elementPath: ["element", "path"],
  internalPath: ["element", "fileInternalPath"],
  path: ["file", "path"],
  origin: ["module", "origin"],
  source: ["module", "source"],
  baseSource: ["module", "source"],
};

const GROUPS = ["element", "file", "module"];

export function isPair(value: unknown): value is [string, Selector] {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    typeof value[0] === "string" &&
    isRecord(value[1]) &&
    !Object.keys(value[1]).some(
      (key) =>
        ["type", "types", "captured", "category", "from", "to", ...GROUPS].includes(key) &&
        typeof (value[1] as Selector)[key] === "object",
    )
  );
}

export function selectorsIn(written: unknown, place: Place): Selector[] {
  if (typeof written === "string") return [{ element: { type: written } }];
  if (isPair(written)) return [{ element: { type: written[0], captured: written[1] } }];
  if (Array.isArray(written)) return written.flatMap((each, index) => selectorsIn(each, place.at(index)));
  if (!isRecord(written)) throw place.error("expected a type, a selector or a list of them");
  let selectors: Selector[] = [{}];
  for (const [key, value] of Object.entries(written)) {
    const [group, inner] = MOVED[key] ?? [key];
    if (!GROUPS.includes(group)) throw new Unsupported(`a selector's \`${key}\` has no equivalent`);
    const choices =
      inner === undefined
        ? toList(value).map((each) => (typeof each === "string" ? { type: each } : each))
        : [{ [inner]: value }];
    selectors = selectors.flatMap((own) =>
      choices.map((choice) => ({ ...own, [group]: { ...(own[group] as object), ...(choice as object) } })),
    );
  }
  return selectors;
}

/** All the ways to choose one alternative from every list. */
export function combinations<Item>(lists: readonly (readonly Item[][])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (sofar, alternatives) => sofar.flatMap((own) => alternatives.map((more) => [...own, ...more])),
    [[]],
  );
}

export const globsAt = (value: unknown, place: Place): string[] =>
  validate(oneOrMany(v.string()), value, place);

export class EndReader {
  readonly #settings: BoundariesSettings;
  readonly #place: Place;
  readonly #end: End = { conditions: [] };
  /** For each key, the alternative lists of conditions that satisfy it. */
  readonly #choices: Condition[][][] = [];

  private constructor(settings: BoundariesSettings, place: Place) {
    this.#settings = settings;
    this.#place = place;
  }

  /** Empty if nothing can match. The names of the conditions do not have the prefix `from_` or `to_` yet. */
  static read(selector: Selector, settings: BoundariesSettings, place: Place): End[] {
    const reader = new EndReader(settings, place);
    for (const [group, keys] of Object.entries(selector))
      for (const [key, value] of Object.entries(keys as Selector)) reader.#add(`${group}.${key}`, value);
    if (reader.#end.elements?.length === 0) return [];
    return combinations(reader.#choices).map((conditions) => ({ ...reader.#end, conditions }));
  }

  #add(key: string, value: unknown): void {
    const place = this.#place.at(key.split(".")[1]!);
    switch (key) {
      case "element.type":
      case "element.types":
      case "element.category":
        return this.#addTypes(key, value, place);
      case "element.captured":
        return this.#addCaptures(value, "", place);
      case "file.captured":
        return this.#addCaptures(value, FILE_CAPTURE, place);
      case "element.parent":
        return this.#addParent(value, place);
      case "element.path":
        return this.#addValue("root", value, place);
      case "element.fileInternalPath":
      case "element.internalPath":
        return this.#addValue("inside", value, place);
      case "element.filePath":
      case "file.path":
        return this.#addValue("path", value, place);
      case "file.categories":
        return this.#addCategories(value, place);
      case "element.isUnknown":
        this.#end.isUnknown = validate(v.boolean(), value, place);
        return;
      case "element.isIgnored":
      case "file.isIgnored":
        // An ignored file is never checked.
        if (value === true) this.#choices.push([]);
        return;
      case "module.origin":
        this.#end.origins = ORIGINS.filter((origin) => matchesGlob(origin, globsAt(value, place)));
        return;
      case "module.source":
        this.#end.packages = globsAt(value, place);
        return;
      case "module.internalPath":
        return this.#addValue(
          "subpath",
          globsAt(value, place).map((glob) => glob.replace(/^\//, "")),
          place,
        );
      default:
        throw new Unsupported(`a selector's \`${key}\` has no equivalent`);
    }
  }

  /** The elements that match, assuming that each element has one type. */
  #named(field: "type" | "category", written: unknown, place: Place): string[] {
    const query = readSetQuery(written, place);
    const fits = (theirs: string | undefined): boolean =>
      theirs !== undefined &&
      new RegExp(toListPattern(query, [{ name: "only", theirs }]).slice(1, -1)).test("only");
    return this.#settings.descriptors.filter((each) => fits(each[field])).map(({ name }) => name);
  }

  #addTypes(key: string, written: unknown, place: Place): void {
    const { overlap, descriptors } = this.#settings;
    const isAnyType = overlap && key === "element.types";
    if (/\$\{|\{\{\s*\w/.test(JSON.stringify(written))) {
      if (isAnyType)
        throw new Unsupported("a template in `types` has no equivalent if an element has several types");
      return this.#addValue("element", written, place);
    }
    const query = readSetQuery(written, place);
    const isPlain = !asksForOrder(query) && query.allOf.length + query.noneOf.length === 0;
    if (isAnyType && (!isPlain || this.#end.elements)) {
      const names = descriptors.map(({ name, type }) => ({ name, theirs: type }));
      return void this.#choices.push([[["elements", [toListPattern(query, names)]]]]);
    }
    const names = this.#named(key === "element.category" ? "category" : "type", written, place);
    // A native selector matches an element by any of its types, but the plugin's `type` tests only the first type.
    if (overlap && !isAnyType) this.#choices.push(names.length > 0 ? [[["element", names]]] : []);
    if (overlap) this.#end.elements ??= names;
    else this.#end.elements = names.filter((name) => this.#end.elements?.includes(name) ?? true);
  }

  #addValue(name: string, written: unknown, place: Place): void {
    this.#choices.push(this.#conditions(name, written, place));
  }

  #conditions(name: string, written: unknown, place: Place): Condition[][] {
    return toAlternatives(globsAt(written, place), this.#settings).map((patterns) => [[name, patterns]]);
  }

  #addCaptures(written: unknown, prefix: string, place: Place): void {
    const alternatives = toList(written).flatMap((map) =>
      combinations(
        Object.entries(validate(v.record(v.string(), v.unknown()), map, place)).map(([name, globs]) =>
          this.#settings.captures.has((prefix === FILE_CAPTURE ? prefix : "") + captureName(name))
            ? this.#conditions(prefix + captureName(name), globs, place.at(name))
            : [],
        ),
      ),
    );
    this.#choices.push(alternatives);
  }

  #addParent(written: unknown, place: Place): void {
    if (written === null) return void this.#choices.push([[["parent", []]]]);
    const {
      type,
      types = type,
      captured,
      ...others
    } = validate(v.record(v.string(), v.unknown()), written, place);
    const [other] = Object.keys(others);
    if (other !== undefined) throw new Unsupported(`a parent's \`${other}\` has no equivalent`);
    if (this.#settings.overlap && types !== type)
      throw new Unsupported("a parent's `types` has no equivalent if an element has several types");
    const names = this.#named("type", types ?? "**", place);
    this.#choices.push(names.length > 0 ? [[["parent", names]]] : []);
    if (captured !== undefined) this.#addCaptures(captured, "parent_", place.at("captured"));
  }

  #addCategories(written: unknown, place: Place): void {
    const query = readSetQuery(written, place);
    if (asksForOrder(query)) {
      const names = this.#settings.categories.map(({ category }) => ({
        name: elementName(category),
        theirs: category,
      }));
      return void this.#choices.push([[["labels", [toListPattern(query, names)]]]]);
    }
    const { anyOf, allOf, noneOf } = query;
    const patternsOf = (globs: string[]): string[] =>
      this.#settings.categories
        .filter(({ category }) => matchesGlob(category, globs))
        .flatMap(({ patterns }) => patterns);
    // Even `noneOf` matches only files that have at least one category.
    for (const globs of [anyOf ?? ["**"], ...allOf.map((glob) => [glob])])
      this.#addValue("path", patternsOf(globs), place);
    const refused = patternsOf(noneOf).map((glob) => `!${toValuePattern(glob, this.#settings)}`);
    if (refused.length > 0) this.#choices.push([[["path", refused]]]);
  }
}
