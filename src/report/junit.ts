import { formatLocation } from "../support/errors.ts";
import { type CiFinding, ciFindings } from "./ci-findings.ts";
import { type Format, messageWithHelp } from "./format.ts";
import { attributes, escapeXml, XML_DECLARATION } from "./xml.ts";

const junit: Format = (report, context) => {
  const findings = ciFindings(report, context);
  // Only findings that fail the check are JUnit failures, so that the report agrees with the exit code.
  const fails = ({ rule }: CiFinding): boolean =>
    rule.level === "error" || (rule.level === "warning" && context.ci.failOnWarning);
  const nameOf = distinctNames();
  const cases = [
    ...findings.map((finding) => {
      const file = finding.path ?? "(repository)";
      const detail = escapeXml(`${formatLocation({ ...finding, file })}: ${messageWithHelp(finding)}`);
      const body = fails(finding)
        ? `<failure${attributes({ message: finding.message, type: finding.rule.level })}>${detail}</failure>`
        : `<system-out>${finding.rule.level}: ${detail}</system-out>`;
      return `    <testcase${nameOf(finding.rule.id, file)}>\n      ${body}\n    </testcase>`;
    }),
    ...report.results.filter(({ passed }) => passed).map(({ id }) => `    <testcase${nameOf(id, id)}/>`),
  ];
  const failures = findings.filter(fails).length;
  const totals = attributes({ name: "espalier", tests: cases.length, failures, errors: 0, time: 0 });
  return [
    XML_DECLARATION,
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    ...cases,
    "  </testsuite>",
    "</testsuites>",
  ].join("\n");
};

export default junit;

/**
 * GitLab shows only the first test of each name, so repeats get a number. Unlike a line number, it does not
 * change when code above is edited.
 */
function distinctNames(): (ruleId: string, name: string) => string {
  const uses = new Map<string, number>();
  return (ruleId, name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return attributes({ classname: `espalier.${ruleId}`, name: use === 1 ? name : `${name} (${use})` });
  };
}
