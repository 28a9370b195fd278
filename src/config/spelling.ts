// Some kinds, options and values have several accepted spellings. espalier prints only one of them.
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

/** A rule's own fields in the spelling that espalier prints. The keys keep their order. */
export function printedFields(kind: Kind, fields: Fields): Fields {
  const names = printedNames(kind);
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => {
      const schema = kind.options[key];
      const word = schema && typeof value === "string" ? metadataOf(schema).otherWords?.[value] : undefined;
      return [names.get(key) ?? key, word ?? value];
    }),
  );
}

/** The whole rule in that spelling, including its kind and nested rules, such as `require` of `for_each_dir`. */
export async function inPrintedSpelling(rule: Fields): Promise<Fields> {
  const name = String(rule.kind);
  const kind = await loadKind(name);
  if (!kind) return rule;
  const fields = printedFields(kind, { ...rule, kind: kindAliases[name] ?? name });
  if (Array.isArray(fields.require)) {
    fields.require = await Promise.all(
      fields.require.map(async (item: unknown) => (isRecord(item) ? inPrintedSpelling(item) : item)),
    );
  }
  return fields;
}
