import { packageVersion } from "../support/package-root.ts";
import { grouped } from "../support/text.ts";
import { type CiFinding, ciFindings, placeOf } from "./ci-findings.ts";
import { fingerprints } from "./fingerprints.ts";
import { type Format, messageWithHelp, type ReportContext, toJson } from "./format.ts";

/** GitHub rejects an upload with more results than this. */
const MOST_RESULTS = 25_000;
const GRAVEST_FIRST = ["error", "warning", "note"];

const sarif: Format = (report, context) => {
  const rules = [...new Map(report.results.map((rule) => [rule.id, rule])).values()];
  const ruleIndex = new Map(rules.map(({ id }, index) => [id, index]));
  const findings = ciFindings(report, context);
  const prints = fingerprints(findings);
  const driver = {
    name: "espalier",
    version: packageVersion(),
    rules: rules.map(({ id, kind, policy_url: url }) => ({
      id,
      shortDescription: { text: `${id} (${kind})` },
      helpUri: url !== undefined && URL.canParse(url) ? new URL(url).href : undefined,
    })),
  };
  const all = findings.map((finding, index) => ({
    ruleId: finding.rule.id,
    ruleIndex: ruleIndex.get(finding.rule.id),
    level: finding.rule.level === "info" ? "note" : finding.rule.level,
    message: { text: plainText(messageWithHelp(finding)) },
    locations: [locationOf(finding, context)],
    // GitHub reads only `primaryLocationLineHash`.
    partialFingerprints: {
      "espalier/v1": prints[index],
      primaryLocationLineHash: `${prints[index]!.slice(0, 16)}:1`,
    },
  }));
  const notices = [...report.notices];
  let results = all;
  if (all.length > MOST_RESULTS) {
    results = GRAVEST_FIRST.flatMap((level) => all.filter((result) => result.level === level)).slice(
      0,
      MOST_RESULTS,
    );
    const message = `the SARIF report contains only the ${grouped(MOST_RESULTS)} most severe of ${grouped(all.length)} findings, because GitHub accepts no more`;
    notices.push({ message });
    context.ci.notice(message);
  }
  const toolExecutionNotifications = notices.map(({ path, message }) => ({
    level: "warning",
    message: { text: plainText(path ? `${context.ci.repositoryPath(path)}: ${message}` : message) },
  }));
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  });
};

export default sarif;

/** In a SARIF message `[text](target)` is a link and `{0}` a placeholder. */
function plainText(text: string): string {
  return text.replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](").replace(/\{(\d+)\}/g, "{{$1}}");
}

function locationOf(finding: CiFinding, context: ReportContext): object {
  const { path, line } = placeOf(finding, context);
  const { column, end_line: endLine, end_column: endColumn } = finding;
  const uri = Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
