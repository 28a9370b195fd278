import type { RuleOutcome } from "../engine/run-rules.ts";
import { shellQuoted } from "../support/shell.ts";

/** The `fix` command for the findings that a check with these flags reports. */
export function fixCommand({ rules = [], known }: { rules?: readonly string[]; known: boolean }): string {
  const limits = rules.map((rule) => `--rule ${shellQuoted(rule)}`);
  return ["espalier fix", ...(known ? ["--no-baseline"] : []), ...limits].join(" ");
}

/** Whether some fix of a rule is likely to need `--unsafe`. To be sure, a check would have to plan the fixes. */
export function mayNeedUnsafe({ rule: { kind, fix }, findings }: RuleOutcome): boolean {
  const renamesWithoutConsent = fix === undefined && kind.fixes?.file_rename !== undefined;
  const isUnsafe = kind.hasUnsafeFixes || kind.reportsUnusedCode || fix?.unsafe || renamesWithoutConsent;
  return isUnsafe && findings.some((finding) => finding.fix);
}
