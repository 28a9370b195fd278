import type { CheckReport } from "../engine/report.ts";
import type { Finding } from "../kind/finding.ts";
import type { Reported, ReportContext } from "./format.ts";

export interface CiFinding extends Reported {
  identity: Finding["identity"];
}

/**
 * Every violation with its rule. CI hosts expect paths relative to the top of the repository, wherever the
 * check ran.
 */
export function ciFindings(report: CheckReport, { ci }: ReportContext): CiFinding[] {
  return report.results.flatMap((rule) =>
    rule.violations.map((violation) => ({
      ...violation,
      rule,
      path: violation.path === undefined ? undefined : ci.repositoryPath(violation.path),
      identity: ci.identityOf(violation),
    })),
  );
}

/**
 * For CI hosts that require a location. A finding about the whole project points to where its rule is written.
 */
export function placeOf(
  { rule, path, line }: CiFinding,
  { ci }: ReportContext,
): { path: string; line: number } {
  if (path !== undefined && path !== ".") return { path, line: line ?? 1 };
  const home = ci.homeOfRule(rule.id);
  return { path: ci.repositoryPath(home.path), line: home.line ?? 1 };
}
