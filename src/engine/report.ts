import type { Notice } from "../model/project/notice.ts";
import type { Cut, Finding, Level } from "../kind/finding.ts";
import type { RuleOutcome } from "./run-rules.ts";
import { groupBy } from "../support/collections.ts";
import type { CheckOutcome } from "./check.ts";

/** What `check` returns and `--format json` prints. */
export interface CheckReport {
  schema_version: 1;
  summary: {
    failing_rules: number;
    passing_rules: number;
    total_violations: number;
    has_errors: boolean;
    has_warnings: boolean;
    /** Findings that the baseline hid. */
    baselined: number;
  };
  results: RuleResult[];
  notices: Notice[];
}

/** A rule whose findings differ in level has one result for each level. */
export interface RuleResult {
  id: string;
  kind: string;
  level: Level;
  passed: boolean;
  policy_url?: string;
  fixable: boolean;
  violations: Violation[];
}

export interface Violation {
  path?: string;
  message: string;
  line?: number;
  column?: number;
  end_line?: number;
  end_column?: number;
  help?: string;
  fixable?: true;
  /** For a cycle: the imports to remove to break it, cheapest first. */
  cuts?: readonly Cut[];
}

/** `origins` is filled with the finding for each violation. */
export function toReport(
  { outcomes, notices, baselined }: CheckOutcome,
  origins?: Map<Violation, Finding>,
): CheckReport {
  const results = outcomes.flatMap((outcome) => resultsOf(outcome, origins));
  const failingRules = outcomes.filter(({ findings }) => findings.length > 0).length;
  const fails = (level: Level): boolean => results.some((result) => !result.passed && result.level === level);
  return {
    schema_version: 1,
    summary: {
      failing_rules: failingRules,
      passing_rules: outcomes.length - failingRules,
      total_violations: results.reduce((total, { violations }) => total + violations.length, 0),
      has_errors: fails("error"),
      has_warnings: fails("warning"),
      baselined,
    },
    results,
    notices: notices.map(withoutUndefined),
  };
}

function resultsOf({ rule, findings }: RuleOutcome, origins?: Map<Violation, Finding>): RuleResult[] {
  const byLevel = groupBy(findings, (finding) => finding.level ?? rule.level);
  if (byLevel.size === 0) byLevel.set(rule.level, []);
  return [...byLevel].map(([level, group]) =>
    withoutUndefined({
      id: rule.id,
      kind: rule.kindName,
      level,
      passed: group.length === 0,
      policy_url: rule.policyUrl,
      fixable: rule.fix !== undefined || group.some((finding) => finding.fix),
      violations: group.map((finding) => {
        const violation = toViolation(finding);
        origins?.set(violation, finding);
        return violation;
      }),
    }),
  );
}

function toViolation({ path, message, line, column, end, help, fix, cuts }: Finding): Violation {
  const fixable = fix && (true as const);
  return withoutUndefined({
    path: path === "" ? "." : path,
    message,
    line,
    column,
    end_line: end?.line,
    end_column: end?.column,
    help,
    fixable,
    cuts,
  });
}

function withoutUndefined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}
