import type { CheckReport, RuleResult, Violation } from "../engine/report.ts";
import { formatLocation } from "../support/errors.ts";
import { comparePaths } from "../support/paths.ts";
import { LineIndex } from "../support/positions.ts";
import { abridged, listed, plural } from "../support/text.ts";
import { countByLevel, type Format, type ReportContext } from "./format.ts";
import { sourceFrame } from "./source-frame.ts";
import { printable, withoutWorkflowCommands } from "./style.ts";

interface Item {
  rule: RuleResult;
  violation: Violation;
}

const LEVEL_COLORS = { error: "red", warning: "yellow", info: "cyan" } as const;

const human: Format = (report, context) => {
  const items = report.results.flatMap((rule) => rule.violations.map((violation) => ({ rule, violation })));
  items.sort(
    ({ violation: a }, { violation: b }) =>
      comparePaths(a.path ?? "", b.path ?? "") ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
  const linesOf = lastFileLines(context);
  const blocks = items.map((item) =>
    context.compact ? oneLine(item, context) : block(item, context, linesOf),
  );
  if (!context.quiet) blocks.push(summary(report, context));
  return withoutWorkflowCommands(blocks.join(context.compact ? "\n" : "\n\n"));
};

export default human;

function oneLine({ rule, violation }: Item, { style, displayPath }: ReportContext): string {
  const { path, line = 0, column = 0, message, fixable } = violation;
  const place = `${path === undefined ? "<repo>" : printable(displayPath(path))}:${line}:${column}`;
  const level = style[LEVEL_COLORS[rule.level]](rule.level);
  const text = printable(`${rule.id}: ${message.trim().replace(/\s*\n\s*/g, " ")}`);
  return `${place}: ${level}: ${text}${fixable ? " [fixable]" : ""}`;
}

function block(
  { rule, violation }: Item,
  context: ReportContext,
  linesOf: (path: string) => LineIndex | undefined,
) {
  const { style, ascii } = context;
  const { path, line, column, help } = violation;
  const paint = style[LEVEL_COLORS[rule.level]];
  const margin = " ".repeat(String(line ?? 0).length + 1);
  const [headline = "", ...details] = splitLines(violation.message);
  const lines = [`${paint(`${rule.level}[${printable(rule.id)}]`)}: ${style.bold(headline)}`];
  for (const detail of details) lines.push(margin + detail);

  if (path !== undefined) {
    const location = formatLocation({ file: printable(context.displayPath(path)), line, column });
    lines.push(`${margin}${style.blue(ascii ? "-->" : "┌─")} ${location}`);
    const source = line === undefined ? undefined : linesOf(path);
    if (source) lines.push(...sourceFrame(source, violation, paint, context));
  }
  const note = (label: string, text: string): void => {
    const indent = `\n${margin}${" ".repeat(label.length + 4)}`;
    lines.push(`${margin}${style.blue("=")} ${style.bold(label)}: ${splitLines(text).join(indent)}`);
  };
  if (help !== undefined) note("help", help);
  if (context.docs && rule.policy_url !== undefined) note("docs", rule.policy_url);
  return lines.join("\n");
}

function splitLines(text: string): string[] {
  return text.trimEnd().split(/\r?\n/).map(printable);
}

/** Findings come sorted by path, so one file's index at a time is enough. */
function lastFileLines({ sourceOf }: ReportContext): (path: string) => LineIndex | undefined {
  let last: { path: string; lines: LineIndex | undefined } | undefined;
  return (path) => {
    if (last?.path !== path) {
      const text = sourceOf(path);
      last = { path, lines: text === undefined ? undefined : new LineIndex(text) };
    }
    return last.lines;
  };
}

function summary(report: CheckReport, context: ReportContext): string {
  const { style, checked, usedDefaults, fixCommand, needsUnsafe } = context;
  const lines: string[] = [];
  const fixable = report.results.flatMap(({ violations }) =>
    violations.filter((violation) => violation.fixable),
  );
  if (fixable.length > 0)
    lines.push(
      `${plural(fixable.length, "finding")} may be fixable: try \`${fixCommand}${needsUnsafe ? " --unsafe" : ""} --dry-run\`.`,
    );
  if (usedDefaults)
    lines.push(
      "No config found, so the preset `espalier:recommended` was used. `espalier init` writes a config for your code.",
    );

  const { languages } = checked;
  if (languages && languages.skipped.length > 0 && !usedDefaults) {
    const rules = abridged(
      [...new Set(languages.skippedBy)].map((id) => `\`${printable(id)}\``),
      3,
    );
    lines.push(
      `${listed(rules, "and")} did not check ${listed(languages.skipped, "or")}. ` +
        `To check every language, add \`languages: [${languages.allIds.join(", ")}]\` to the config.`,
    );
  }

  const { error, warning, info } = countByLevel(report);
  const found = [
    error > 0 && style.red(plural(error, "error")),
    warning > 0 && style.yellow(plural(warning, "warning")),
    info > 0 && style.cyan(plural(info, "note")),
  ].filter((part) => part !== false);
  const { baselined } = report.summary;
  const verdict =
    found.length > 0 ? listed(found, "and") : style.green(baselined > 0 ? "no new problems" : "no problems");
  const judged = languages?.judged.length ? ` in ${listed(languages.judged, "and")}` : "";
  const imports = checked.imports === undefined ? "" : ` and ${plural(checked.imports, "import")}${judged}`;
  const known = baselined > 0 ? ` (${plural(baselined, "known finding")} in the baseline)` : "";
  return [...lines, `Checked ${plural(checked.files, "file")}${imports}: ${verdict}${known}.`].join("\n");
}
