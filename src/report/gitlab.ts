import { fingerprints } from "./fingerprints.ts";
import { type Format, reported, toJson } from "./format.ts";

const SEVERITIES = { error: "major", warning: "minor", info: "info" };

const gitlab: Format = (report, context) => {
  const findings = reported(report, context);
  const prints = fingerprints(findings);
  return toJson(
    findings.map(({ rule, message, path = ".", line = 1 }, index) => ({
      description: message,
      check_name: rule.id,
      fingerprint: prints[index],
      severity: SEVERITIES[rule.level],
      location: { path, lines: { begin: line } },
    })),
  );
};

export default gitlab;
