import type { Config } from "../config/config.ts";

/** The ids of the config's rules, including the rules that are off. */
export function configuredIds({ rules }: Config): Set<string> {
  return new Set(rules.map(({ fields }) => String(fields.id ?? fields.kind)));
}
