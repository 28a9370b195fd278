import type { Finding } from "./finding.ts";
import type { Rule } from "./kind.ts";
import { worded } from "./worded.ts";

/** Applies a rule's settings to a finding: its own `message` and `help`, the safety of its fix, and `sensitive`. */
export function asConfigured(finding: Finding, rule: Rule): Finding {
  const graded = rule.fix?.unsafe ? withUnsafeFix(finding) : finding;
  if (!rule.isSensitive) return worded(graded, rule);
  // Drop the line and the identity: the report would print that line, and the baseline would store its text.
  const { path, level, fix, count } = graded;
  return {
    path,
    level,
    fix,
    count,
    message: "<redacted>",
    help: "The rule is `sensitive`, so the details are hidden.",
  };
}

function withUnsafeFix(finding: Finding): Finding {
  const { fix } = finding;
  return fix ? { ...finding, fix: async () => ({ ...(await fix()), unsafe: true }) } : finding;
}
