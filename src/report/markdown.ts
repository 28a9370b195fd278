import { groupBy } from "../support/collections.ts";
import { comparePaths } from "../support/paths.ts";
import { plural } from "../support/text.ts";
import { countByLevel, type Format, type Reported, reported } from "./format.ts";
import { printable } from "./style.ts";

const markdown: Format = (report, context) => {
  const findings = reported(report, context);
  if (findings.length === 0) return "# espalier\n\n**No problems.**";
  const { error, warning, info } = countByLevel(report);
  const counts = `${plural(error, "error")}, ${plural(warning, "warning")}, ${plural(info, "note")}`;
  const sections = [...groupBy(findings, ({ path }) => path)]
    .sort(([a], [b]) => (a === undefined ? 1 : b === undefined ? -1 : comparePaths(a, b)))
    .flatMap(([path, group]) => [
      `## ${path === undefined ? "Repository" : escapeMarkdown(path)} (${group.length})`,
      group.map((finding) => bullet(finding, context.docs)).join("\n"),
    ]);
  return ["# espalier", `**${plural(findings.length, "finding")}: ${counts}**`, ...sections].join("\n\n");
};

export default markdown;

function bullet({ rule, line, column, message, help, specifier }: Reported, docs: boolean): string {
  const url = docs && /^https?:\/\//.test(rule.policy_url ?? "") ? rule.policy_url : undefined;
  const id = escapeMarkdown(rule.id);
  const name = url === undefined ? id : `[${id}](<${url.replace(/[<>\s\\\p{Cc}]/gu, encodeURIComponent)}>)`;
  const position =
    line === undefined ? "" : ` (line ${line}${column === undefined ? "" : `, column ${column}`})`;
  const isNamed = specifier === undefined || message.includes(`\`${specifier}\``);
  const written = isNamed ? "" : `\n  - import: ${escapeMarkdown(specifier)}`;
  const advice = help === undefined ? "" : `\n  - help: ${escapeMarkdown(help)}`;
  return `- **${rule.level}** ${name}${position}: ${escapeMarkdown(message)}${written}${advice}`;
}

/** One line of plain text: no markup, HTML, link or mention is left active. */
export function escapeMarkdown(text: string): string {
  return printable(text.trim().replace(/\s*\n\s*/g, " "))
    .replace(/[\\`*_[\]<>|~#&!$]|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replaceAll("@", "@&#8203;");
}
