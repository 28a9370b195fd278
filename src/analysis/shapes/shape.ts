import type { Groups } from "../groups.ts";
import type { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import { isRecord, toList } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { NamePattern, parseEntryPattern } from "../../support/patterns/name-pattern.ts";
import type { Placeholders } from "../../support/patterns/name-parts.ts";
import { wholeNumber } from "../../kind/options.ts";
import { FILE_SETTINGS, isSettingKey, readSetting, type ShapeSettings, SHORTHANDS } from "./settings.ts";

/** The description of a file or folder, with its included shapes merged in. Shapes may form cycles. */
export interface Shape {
  settings: ShapeSettings;
  /** The keys, in order. The first key that matches a name applies. */
  slots: Slot[];
  /** The `$max_depth` of each named shape that this shape is, or includes. */
  depthLimits: Map<string, number>;
}

/** One key of a folder. */
export interface Slot {
  key: string;
  pattern: NamePattern;
  isFolder: boolean;
  shape: Shape;
  place: Place;
}

/** The prepared options of a kind that scaffolds shapes. */
export interface TreeOptions {
  root: string;
  groups: Groups;
  layout: ShapeSet;
  ignoreEmptyFolders: boolean;
}

export interface ShapeSet {
  top: Shape;
  shapes: ReadonlyMap<string, Shape>;
  /** Whether a folder without `$open` allows entries that match no key. */
  open: boolean;
}

export interface LayoutOptions {
  entries: unknown;
  shapes?: Record<string, unknown>;
  placeholders?: Placeholders;
  open?: boolean;
}

interface Inclusion {
  name: string;
  place: Place;
}

/** Compiles the options of a `tree` rule, or throws an error that points at the wrong option. */
export function compileShapes(options: LayoutOptions, place: Place): ShapeSet {
  const { entries, shapes = {}, placeholders = {}, open = false } = options;
  for (const name of Object.keys(placeholders)) {
    place.at("placeholders", name).blame(() => new NamePattern(`{${name}}`, placeholders));
  }
  const reader = new ShapeReader(placeholders);
  for (const [name, value] of Object.entries(shapes)) reader.readNamed(name, value, place.at("shapes", name));
  const top = reader.read(entries, place.at("entries"));
  reader.finish();
  return { top, shapes: reader.named, open };
}

class ShapeReader {
  readonly named = new Map<string, Shape>();
  readonly #placeholders: Placeholders;
  /** The keys, as written, of each shape whose inclusions are not merged yet. */
  readonly #pending = new Map<Shape, (Slot | Inclusion)[]>();
  readonly #slots: Slot[] = [];

  constructor(placeholders: Placeholders) {
    this.#placeholders = placeholders;
  }

  readNamed(name: string, value: unknown, place: Place): void {
    this.named.set(name, this.read(value, place, name));
  }

  read(value: unknown, place: Place, name?: string): Shape {
    if (place.key.length > LIMITS.folderDepth)
      throw place.error(`entries may be nested at most ${LIMITS.folderDepth} levels deep`);
    const shape: Shape = { settings: {}, slots: [], depthLimits: new Map() };
    const items: (Slot | Inclusion)[] = [];
    this.#pending.set(shape, items);

    if (typeof value === "string" && value.startsWith("$")) items.push(inclusion(value, place));
    else if (typeof value === "string" && SHORTHANDS.has(value))
      shape.settings = { ...SHORTHANDS.get(value) };
    else if (isRecord(value)) {
      for (const [key, inner] of Object.entries(value)) {
        const at = place.at(key);
        if (!isSettingKey(key)) items.push(this.#readSlot(key, inner, at));
        else if (key === "$include") items.push(...toList(inner).map((other) => inclusion(other, at)));
        else if (key !== "$max_depth")
          Object.assign(shape.settings, readSetting(key, inner, at, this.#placeholders));
        else if (name === undefined)
          throw at.error("`$max_depth` can be used only in a named shape under `shapes`");
        else shape.depthLimits.set(name, validate(wholeNumber(1), inner, at));
      }
    } else if (value !== null) {
      const words = [...SHORTHANDS.keys()];
      throw place.error(
        `expected ${words.join(", ")}, a \`$shape\` or a map`,
        typeof value === "string"
          ? suggestSpelling(value, [...words, ...[...this.named.keys()].map((known) => `$${known}`)])
          : "A setting starts with `$`, as in `$required: true`.",
      );
    }
    return shape;
  }

  finish(): void {
    for (const [name, shape] of this.named) this.#merge(shape, [name]);
    for (const shape of this.#pending.keys()) this.#merge(shape, []);
    for (const slot of this.#slots) checkSlot(slot);
  }

  #readSlot(key: string, value: unknown, place: Place): Slot {
    const parsed = place.blame(() => parseEntryPattern(key, this.#placeholders));
    const slot = { key, ...parsed, shape: this.read(value, place), place };
    this.#slots.push(slot);
    return slot;
  }

  /** Replaces each `$include` with the keys of the included shape. A shape's own keys and settings take priority. */
  #merge(shape: Shape, chain: string[]): void {
    const items = this.#pending.get(shape);
    if (!items) return;
    const keys = new Set(items.flatMap((item) => ("key" in item ? [item.key] : [])));
    for (const item of items) {
      if ("key" in item) {
        shape.slots.push(item);
        continue;
      }
      const included = this.#find(item, chain);
      this.#merge(included, [...chain, item.name]);
      shape.settings = { ...included.settings, ...shape.settings };
      for (const [name, limit] of included.depthLimits) shape.depthLimits.set(name, limit);
      for (const slot of included.slots) {
        if (!keys.has(slot.key)) shape.slots.push(slot);
        keys.add(slot.key);
      }
    }
    this.#pending.delete(shape);
  }

  #find({ name, place }: Inclusion, chain: string[]): Shape {
    const shape = this.named.get(name);
    if (!shape) throw place.error(`unknown shape \`${name}\``, suggestSpelling(name, this.named.keys()));
    if (!chain.includes(name)) return shape;
    const loop = [...chain.slice(chain.indexOf(name)), name].join(" > ");
    throw place.error(`the shape \`${name}\` includes itself without a folder in between (${loop})`);
  }
}

function inclusion(value: unknown, place: Place): Inclusion {
  if (typeof value !== "string") throw place.error("expected the name of a shape, or a list of names");
  return { name: value.replace(/^\$/, ""), place };
}

function checkSlot({ key, isFolder, shape: { settings, slots }, place }: Slot): void {
  if (!isFolder && (slots.length > 0 || settings.open !== undefined)) {
    throw place.error(
      "a file cannot contain entries",
      `Write \`${key}/\` for a folder. Settings start with \`$\`, as in \`$required\`.`,
    );
  }
  const forFiles = FILE_SETTINGS.find((name) => settings[name] !== undefined);
  if (isFolder && forFiles) throw place.error(`\`$${forFiles}\` is for files, and this is a folder`);
  if ((settings.min ?? 0) > (settings.max ?? Infinity))
    throw place.error("the minimum (`$min` or `$required`) is greater than `$max`");
}
