// Some kinds, options and values have several accepted spellings. espalier prints only one of them.
import type * as v from "valibot";
import { commonFields } from "../kind/common-fields.ts";
import type { Kind } from "../kind/kind.ts";
import { kindAliases, loadKind } from "../rules/registry.ts";
import { isRecord } from "../support/collections.ts";
import { aliasesAmong } from "../support/documents/aliases.ts";
import { metadataOf } from "../support/documents/schemas.ts";

type Fields = Record<string, unknown>;

/** For each alias of a kind, the field that it stands for. */
export function fieldAliases(kind: Kind): Map<string, string> {
  return aliasesAmong(Object.keys({ ...commonFields, ...kind.options }), kind.aliases);
}

/**
 * For each spelling of a field that is accepted but not printed, the spelling that is printed.
 * An option prints its alias, because the alias is the word that other kinds use too: `max`, not `max_lines`.
 * Common fields, and the options of a kind that exists for another tool, keep their own names.
 */
export function printedNames(kind: Kind): Map<string, string> {
  return new Map(
    [...fieldAliases(kind)].map(([alias, field]) =>
      kind.peer || field in commonFields ? [alias, field] : [field, alias],
    ),
  );
}

/** The same rule in the spelling that espalier prints. The keys keep their order. */
export async function inPrintedSpelling(rule: Fields): Promise<Fields> {
  const kind = typeof rule.kind === "string" ? await loadKind(rule.kind) : undefined;
  if (!kind) return rule;
  const names = printedNames(kind);
  const fields: Fields = {};
  for (const [key, value] of Object.entries(rule))
    fields[names.get(key) ?? key] = await printedValue(value, kind.options[key]);
  return { ...fields, kind: kindAliases[rule.kind as string] ?? rule.kind };
}

/** A list in an option may contain nested rules, as `require` of `for_each_dir` does. */
async function printedValue(value: unknown, schema: v.GenericSchema | undefined): Promise<unknown> {
  if (schema && typeof value === "string") return metadataOf(schema).otherWords?.[value] ?? value;
  if (!Array.isArray(value)) return value;
  return Promise.all(value.map(async (item: unknown) => (isRecord(item) ? inPrintedSpelling(item) : item)));
}
