import * as v from "valibot";
import { isRecord } from "../collections.ts";

type Key = v.GenericSchema<string, string>;

/**
 * A map whose keys the user chooses. Use it instead of `v.record`, which accepts a list as a map, and silently drops
 * the keys `constructor`, `prototype` and `__proto__`.
 */
export function mapOf<Value extends v.GenericSchema>(
  value: Value,
  key: Key = v.string(),
): v.RecordSchema<Key, Value, undefined> {
  const entries = v.map(key, value);
  // It still looks like a record to the code that only inspects it: the JSON Schema and the rule reference.
  return {
    ...v.record(key, value),
    "~run"({ value: input }, config) {
      if (!isRecord(input)) return entries["~run"]({ value: input }, config) as never;
      const result = entries["~run"]({ value: new Map(Object.entries(input)) }, config);
      return { ...result, value: Object.fromEntries(result.value as Map<string, unknown>) } as never;
    },
  };
}
