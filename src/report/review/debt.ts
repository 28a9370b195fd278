import { evenSample } from "../../review/debt/history.ts";
import type { Cause, DebtReport, Trend } from "../../review/debt/types.ts";
import { grouped, plural } from "../../support/text.ts";
import { code, firstOf, type Item, type Outline, type Section, type Text } from "./outline.ts";

const SHOWN_GROUPS = 12;
const SHOWN_POINTS = 8;

export function debtOutline(report: DebtReport, { all }: { all: boolean }): Outline {
  const { summary, causes, repairs, groups, trend } = report;
  const explained = causes.reduce((sum, { findings }) => sum + findings, 0);
  const sections: (Section | false | undefined)[] = [
    causes.length > 0 && {
      title: `Main causes (${percent(explained, summary.findings)} of the findings)`,
      items: causes.map(causeItem),
    },
    repairs.length > 0 && {
      title: "Repairs",
      items: repairs.map(({ command, repaired }) => ({
        text: [code(command), ` repairs ${plural(repaired, "finding")}`],
      })),
    },
    groups.length > 0 && groupSection(report, all ? Infinity : SHOWN_GROUPS),
    trend && trendSection(trend, all ? Infinity : SHOWN_POINTS),
  ];
  return {
    headline: [headlineOf(report)],
    sections: sections.filter((section) => typeof section === "object"),
  };
}

function headlineOf({ summary: { findings, baselined } }: DebtReport): string {
  if (findings === 0) return "No findings.";
  const parts = `${grouped(baselined)} in the baseline and ${grouped(findings - baselined)} new`;
  return `${plural(findings, "finding")}: ${parts}. A cycle counts once for each of its members.`;
}

function causeItem(cause: Cause): Item {
  const { rule, findings, rule_findings: total, repair } = cause;
  const share = `${findings === total ? "all" : percent(findings, total)} of the findings of `;
  return {
    text: [...causeText(cause), `: ${share}`, code(rule)],
    details: repair && [
      [
        code(repair.command),
        ` repairs ${repair.repaired === findings ? "all" : grouped(repair.repaired)} of them`,
      ],
    ],
  };
}

function causeText({ type, subject, specifier, findings }: Cause): Text {
  const place = subject === "." ? [] : [" in ", code(subject)];
  if (type === "cycle") return [`a cycle with ${plural(findings, "member")}`, ...place];
  if (type === "folder")
    return [plural(findings, "finding"), ...(subject === "." ? [" at the root"] : place)];
  const imports = `${plural(findings, "import")} of `;
  return specifier === undefined
    ? [imports, code(subject)]
    : [imports, code(specifier), ", which resolves to ", code(subject)];
}

function groupSection({ by, groups, trend }: DebtReport, most: number): Section {
  const { shown, note } = firstOf(groups, most);
  const rows = shown.map(({ name, findings, baselined, baselined_before: before }) => [
    code(name ?? `(no ${by})`),
    grouped(findings),
    grouped(baselined),
    ...(before === undefined ? [] : [signed(baselined - before)]),
  ]);
  return {
    title: `By ${by}`,
    table: { head: [by, "findings", "in the baseline", ...(trend ? ["change"] : [])], rows },
    note,
  };
}

function trendSection({ since, points }: Trend, most: number): Section {
  const shown = evenSample(points, most);
  const rows = shown.map(({ commit, date, baselined }, at) => [
    code(commit === undefined ? "working tree" : `${date} ${commit.slice(0, 10)}`),
    grouped(baselined),
    at === 0 ? "" : signed(baselined - shown[at - 1]!.baselined),
  ]);
  const [first, last] = [points[0]!.baselined, points.at(-1)!.baselined];
  return {
    title: `The baseline since ${since}: from ${grouped(first)} to ${grouped(last)}`,
    table: { head: ["commit", "findings", "change"], rows },
  };
}

function signed(change: number): string {
  return change === 0 ? "0" : `${change > 0 ? "+" : "-"}${grouped(Math.abs(change))}`;
}

/** Never rounds up to 100%. */
function percent(part: number, whole: number): string {
  return `${Math.min(Math.round((100 * part) / whole), part < whole ? 99 : 100)}%`;
}
