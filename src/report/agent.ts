import { formatLocation } from "../support/errors.ts";
import { countByLevel, type Format, type Reported, reported, toJson } from "./format.ts";

const agent: Format = (report, context) => {
  const results = report.results.map((result) => ({
    ...result,
    violations: result.violations.map((violation) => {
      const help = context.helpIfNew?.(violation);
      // Not marked as fixable, because the fix would delete the code that was just written.
      return help === undefined ? violation : { ...violation, help, fixable: undefined };
    }),
  }));
  const findings = reported({ ...report, results }, context);
  return toJson({
    schema_version: 1,
    format: "agent",
    summary: {
      total_violations: findings.length,
      by_severity: countByLevel(report),
      fixable_violations: findings.filter(({ fixable }) => fixable).length,
      passing_rules: report.summary.passing_rules,
      failing_rules: report.summary.failing_rules,
    },
    violations: findings.map((finding) => ({
      rule_id: finding.rule.id,
      severity: finding.rule.level,
      file: finding.path,
      line: finding.line,
      column: finding.column,
      human_message: finding.message,
      agent_instruction: instruction(finding, context.fixCommand),
      fix_available: finding.fixable === true,
      policy_url: finding.rule.policy_url,
    })),
    notices: report.notices,
  });
};

export default agent;

function instruction({ rule, path, line, column, message, help, fixable }: Reported, fix: string): string {
  return [
    `${rule.level}: ${message}`,
    path !== undefined && `Where: ${formatLocation({ file: path, line, column })}`,
    help !== undefined && `What to do: ${help}`,
    fixable && `\`${fix} --dry-run\` previews a fix, and \`${fix}\` applies it.`,
    rule.policy_url !== undefined && `Policy: ${rule.policy_url}`,
  ]
    .filter(Boolean)
    .join("\n");
}
