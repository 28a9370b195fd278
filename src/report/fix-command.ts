import { shellQuoted } from "../support/shell.ts";

/** The `fix` that reaches the findings of a check with these flags. */
export function fixCommand({ rules = [], known }: { rules?: readonly string[]; known: boolean }): string {
  const limits = rules.map((rule) => `--rule ${shellQuoted(rule)}`);
  return ["espalier fix", ...(known ? ["--no-baseline"] : []), ...limits].join(" ");
}
