// Other tools check every name, including the names that a framework requires.
import { loadKind } from "../rules/registry.ts";
import { isRecord } from "../support/collections.ts";

type Fields = Record<string, unknown>;

export async function skipsDictatedNames({ kind }: Fields): Promise<boolean> {
  const loaded = typeof kind === "string" ? await loadKind(kind) : undefined;
  return loaded !== undefined && "dictated_names" in loaded.options;
}

/** Sets the option that checks those names too, on the rule and on its nested rules. */
export async function judgingEveryName<Rule extends Fields>(rule: Rule): Promise<Rule> {
  if (await skipsDictatedNames(rule)) return { ...rule, dictated_names: rule.dictated_names ?? "count" };
  if (!Array.isArray(rule.require) || !rule.require.every(isRecord)) return rule;
  return { ...rule, require: await Promise.all(rule.require.map(judgingEveryName)) };
}
