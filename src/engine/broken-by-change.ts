import type { Finding } from "../kind/finding.ts";
import type { Rule } from "../kind/kind.ts";
import { UserError } from "../support/errors.ts";
import { compare, entriesOf } from "./baseline/compare.ts";
import type { RuleOutcome } from "./run-rules.ts";
import type { FindingTest } from "./scope.ts";

/**
 * Returns a test for the findings that did not exist before a change. The earlier findings act as a baseline.
 * Findings are compared by identity, so the test stays valid across the passes of a fix.
 */
export async function brokenByChange(
  outcomes: readonly RuleOutcome[],
  checkBefore: (rules: Rule[]) => Promise<RuleOutcome[]>,
): Promise<FindingTest> {
  const before = await checkBefore(outcomes.map(({ rule }) => rule)).catch((error: unknown) => {
    // The earlier state cannot be checked, for example because its baseline was broken. Then every finding
    // counts as new.
    if (error instanceof UserError) return [];
    throw error;
  });
  const old = before.flatMap(({ rule, findings }) =>
    findings.flatMap((finding) => entriesOf(rule.id, finding)),
  );
  const { fresh } = compare(old, outcomes, new Set());
  const keyOf = (finding: Finding, rule: Rule): string => JSON.stringify(entriesOf(rule.id, finding));
  const broken = new Set(
    fresh.flatMap(({ rule, findings }) => findings.map((finding) => keyOf(finding, rule))),
  );
  return (finding, rule) => broken.has(keyOf(finding, rule));
}
