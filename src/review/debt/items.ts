import { entriesOf } from "../../engine/baseline/compare.ts";
import type { BaselineEntry } from "../../engine/baseline/file.ts";
import type { RuleOutcome } from "../../engine/run-rules.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Rule } from "../../kind/kind.ts";

/** One unit of debt: a finding, or one member of a cycle. It is what one entry of the baseline records. */
export interface Item {
  rule: Rule;
  finding: Finding;
  entry: BaselineEntry;
}

export function itemsOf(outcomes: readonly RuleOutcome[]): Item[] {
  return outcomes.flatMap(({ rule, findings }) =>
    findings.flatMap((finding) => entriesOf(rule.id, finding).map((entry) => ({ rule, finding, entry }))),
  );
}

/** The file or package that a finding's import leads to. */
export function targetOf(
  { with: others, subject, group }: BaselineEntry,
  rule: Rule | undefined,
): string | undefined {
  if (group !== undefined) return undefined;
  const isAboutImports = rule?.kind.judgesImports || rule?.kind.reportsUnresolvedImports;
  return others?.[0] ?? (isAboutImports ? subject : undefined);
}
