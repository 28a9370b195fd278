import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isRecord } from "../../support/collections.ts";
import { packageRoot } from "../../support/package-root.ts";

/** The `$comment` of keys and values that are valid, but exist only for older configs or other tools' configs. */
export const NOT_SUGGESTED = "accepted, but not suggested";

/** The subset of JSON Schema that `schema.json` uses. */
export interface Schema {
  $ref?: string;
  $comment?: string;
  $defs?: Record<string, Schema>;
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema | Schema[];
  const?: unknown;
  enum?: unknown[];
  enumDescriptions?: string[];
  examples?: unknown[];
  anyOf?: Schema[];
  allOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
}

/** Every schema that may apply at a path of keys and indexes in a config, given what the config says so far. */
export function schemasAt(config: unknown, path: readonly (string | number)[]): Schema[] {
  const root = JSON.parse(readFileSync(join(packageRoot, "schema.json"), "utf8")) as Schema;

  function alternatives(schema: Schema | undefined, value: unknown): Schema[] {
    if (!schema) return [];
    const referred =
      schema.$ref === undefined ? undefined : root.$defs?.[schema.$ref.replace("#/$defs/", "")];
    const branch = schema.if && (holds(schema.if, value) ? schema.then : schema.else);
    const parts = [referred, branch, ...(schema.anyOf ?? []), ...(schema.allOf ?? [])];
    return [schema, ...parts.flatMap((part) => alternatives(part, value))];
  }

  let value = config;
  let schemas = alternatives(root, value);
  for (const step of path) {
    value = typeof value === "object" && value !== null ? Reflect.get(value, step) : undefined;
    schemas = schemas.flatMap((schema) => alternatives(childOf(schema, step), value));
  }
  return schemas;
}

function childOf(
  { items, properties, additionalProperties }: Schema,
  step: string | number,
): Schema | undefined {
  if (typeof step === "number") return Array.isArray(items) ? items[step] : items;
  return properties?.[step] ?? (typeof additionalProperties === "object" ? additionalProperties : undefined);
}

/** Enough for the conditions that choose a rule's options by its kind. */
function holds(condition: Schema, value: unknown): boolean {
  if (condition.not && holds(condition.not, value)) return false;
  if ("const" in condition && condition.const !== value) return false;
  if (condition.enum && !condition.enum.includes(value)) return false;
  if (!isRecord(value)) return condition.required === undefined;
  return (
    (condition.required ?? []).every((key) => key in value) &&
    Object.entries(condition.properties ?? {}).every(
      ([key, part]) => !(key in value) || holds(part, value[key]),
    )
  );
}
