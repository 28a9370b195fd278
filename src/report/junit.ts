import { formatLocation } from "../support/errors.ts";
import { type Format, messageWithHelp, type Reported, reported } from "./format.ts";
import { attributes, escapeXml, XML_DECLARATION } from "./xml.ts";

const junit: Format = (report, context) => {
  const failed = reported(report, context).map(failedCase);
  const passed = report.results
    .filter((rule) => rule.passed)
    .map(({ id }) => `    <testcase${attributes({ classname: `espalier.${id}`, name: id })}/>`);
  const totals = attributes({
    name: "espalier",
    tests: failed.length + passed.length,
    failures: failed.length,
    errors: 0,
    time: 0,
  });
  return [
    XML_DECLARATION,
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    ...failed,
    ...passed,
    "  </testsuite>",
    "</testsuites>",
  ].join("\n");
};

export default junit;

function failedCase(finding: Reported): string {
  const { rule, path: file = "(repository)", line, column, message } = finding;
  const detail = `${formatLocation({ file, line, column })}: ${messageWithHelp(finding)}`;
  return [
    `    <testcase${attributes({ classname: `espalier.${rule.id}`, name: file })}>`,
    `      <failure${attributes({ message, type: rule.level })}>${escapeXml(detail)}</failure>`,
    "    </testcase>",
  ].join("\n");
}
