import type * as v from "valibot";
import type { KeyPath, Place } from "../support/documents/place.ts";
import { keysOf, schemasAt } from "../support/documents/schemas.ts";
import { isRecord } from "../support/collections.ts";
import { nearest } from "../support/spelling.ts";

/**
 * For tools that silently ignore unknown keys. Returns a sentence for `leftOut` for each unknown key, at any
 * depth of validated data. A `v.object` lists all its keys. A `v.looseObject` is left to another schema.
 */
export function unknownKeys(schema: v.GenericSchema, data: unknown, place: Place): string[] {
  const below = (value: unknown, key: KeyPath): string[] => {
    const nodes = schemasAt(schema, key, data);
    if (nodes.length === 0) return [];
    if (Array.isArray(value)) return value.flatMap((item, i) => below(item, [...key, i]));
    if (!isRecord(value)) return [];
    const known = nodes.filter(({ type }) => type === "object").flatMap(keysOf);
    return Object.entries(value).flatMap(([name, item]) => {
      if (known.length === 0 || known.includes(name)) return below(item, [...key, name]);
      if (name === "$schema") return [];
      const guess = nearest(name, known);
      const { problem } = place.at(...key, name).error("this is not a setting, so it has no effect");
      return guess === undefined ? problem : `${problem}; did you mean \`${guess}\`?`;
    });
  };
  return below(data, []);
}
