// Alternative names for the keys and values of a schema. They are replaced with the real names before validation.
import type * as v from "valibot";
import { isRecord } from "../collections.ts";
import { type KeyPath, Place } from "./place.ts";
import { schemasAt, wordsOf } from "./schemas.ts";

/** Maps each alias to the name that the schema uses. */
export type Aliases = Readonly<Record<string, string>>;

export interface Spellings {
  /** For the keys of the map itself. */
  aliases?: Aliases;
  /** For the keys and words anywhere inside its values. */
  innerAliases?: Aliases;
}

/** The aliases whose target is one of these names. A real name is never treated as an alias. */
export function aliasesAmong(names: readonly unknown[], aliases: Aliases = {}): Map<string, string> {
  return new Map(
    Object.entries(aliases).filter(([alias, name]) => names.includes(name) && !names.includes(alias)),
  );
}

/** The data with the schema's own names, and a `Place` that maps those names back to the keys that the user wrote. */
export function withoutAliases(
  schema: v.GenericSchema,
  { aliases, innerAliases }: Spellings,
  data: Record<string, unknown>,
  place: Place,
): { data: Record<string, unknown>; place: Place } {
  const written = new Map<string, string>();
  const respell = (value: unknown, key: KeyPath, at: Place): unknown => {
    const table = key.length === 0 ? aliases : innerAliases;
    if (!table && key.length > 0) return value;
    if (Array.isArray(value)) return value.map((item, i) => respell(item, [...key, i], at.at(i)));
    const names = aliasesAmong(schemasAt(schema, key, undefined).flatMap(wordsOf), table);
    if (typeof value === "string") return names.get(value) ?? value;
    if (!isRecord(value)) return value;

    const entries = new Map<string, unknown>();
    for (const [spelling, item] of Object.entries(value)) {
      const name = names.get(spelling) ?? spelling;
      const id = JSON.stringify([...key, name]);
      if (entries.has(name)) {
        const other = written.get(id) ?? name;
        throw at
          .at(spelling)
          .error(`\`${spelling}\` and \`${other}\` are the same option`, "Keep one of them.");
      }
      if (name !== spelling) written.set(id, spelling);
      entries.set(name, respell(item, [...key, name], at.at(spelling)));
    }
    return Object.fromEntries(entries);
  };
  if (!innerAliases && !Object.keys(aliases ?? {}).some((alias) => alias in data)) return { data, place };
  return { data: respell(data, [], place) as typeof data, place: new RespeltPlace(place, written) };
}

class RespeltPlace extends Place {
  readonly #root: Place;
  readonly #written: ReadonlyMap<string, string>;
  readonly #fromRoot: KeyPath;

  constructor(root: Place, written: ReadonlyMap<string, string>, fromRoot: KeyPath = []) {
    const { document, key } = root.at(
      ...fromRoot.map((part, i) => written.get(JSON.stringify(fromRoot.slice(0, i + 1))) ?? part),
    );
    super(document, key);
    this.#root = root;
    this.#written = written;
    this.#fromRoot = fromRoot;
  }

  override at(...key: KeyPath): Place {
    return new RespeltPlace(this.#root, this.#written, [...this.#fromRoot, ...key]);
  }
}
