// Other tools judge every name, also those that a framework dictates.
import { loadKind } from "../rules/registry.ts";
import { isRecord } from "../support/collections.ts";

type Fields = Record<string, unknown>;

export async function skipsDictatedNames({ kind }: Fields): Promise<boolean> {
  const loaded = typeof kind === "string" ? await loadKind(kind) : undefined;
  return loaded !== undefined && "dictated_names" in loaded.options;
}

/** The rule, and the rules that it holds, with the option that keeps their tool's findings. */
export async function judgingEveryName<Rule extends Fields>(rule: Rule): Promise<Rule> {
  if (await skipsDictatedNames(rule)) return { ...rule, dictated_names: rule.dictated_names ?? "count" };
  if (!Array.isArray(rule.require) || !rule.require.every(isRecord)) return rule;
  return { ...rule, require: await Promise.all(rule.require.map(judgingEveryName)) };
}
