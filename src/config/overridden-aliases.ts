import { loadKind } from "../rules/registry.ts";
import { fieldAliases } from "./spelling.ts";
import type { WrittenRule } from "./layer.ts";

/** `max` in an override replaces the `max_lines` of the rule that it changes, and the reverse. */
export async function withoutOverriddenAliases(rule: WrittenRule): Promise<WrittenRule> {
  const origins = Object.entries(rule.fieldOrigins);
  const isMerged = origins.some(([, origin]) => origin !== rule.origin);
  const kind = isMerged ? await loadKind(String(rule.fields.kind)) : undefined;
  if (!kind?.aliases) return rule;
  const aliases = fieldAliases(kind);
  const nameOf = (key: string): string => aliases.get(key) ?? key;
  const latest = new Map(origins.map(([key, origin]) => [nameOf(key), origin]));
  const fields = { ...rule.fields };
  for (const [key, origin] of origins) if (latest.get(nameOf(key)) !== origin) delete fields[key];
  return { ...rule, fields };
}
