import { shellQuoted } from "../support/shell.ts";

/** The `fix` command for the findings that a check with these flags reports. */
export function fixCommand({ rules = [], known }: { rules?: readonly string[]; known: boolean }): string {
  const limits = rules.map((rule) => `--rule ${shellQuoted(rule)}`);
  return ["espalier fix", ...(known ? ["--no-baseline"] : []), ...limits].join(" ");
}
