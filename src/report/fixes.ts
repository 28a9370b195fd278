import type { ChangeSummary, FixReport, FixReportItem } from "../fix/report.ts";
import { formatLocation } from "../support/errors.ts";
import { listed, plural } from "../support/text.ts";
import { escapeMarkdown } from "./markdown.ts";
import { printable, type Style } from "./style.ts";

export interface FixContext {
  style: Style;
  dryRun: boolean;
  /** Without the summary. */
  quiet: boolean;
  /** A project path as seen from the current folder. */
  displayPath(this: void, path: string): string;
}

const STATUS_COLORS = { applied: "green", skipped: "yellow", unfixable: "red" } as const;

export function fixesAsText(
  { results, summary, changes }: FixReport,
  context: FixContext,
  baselined = 0,
): string {
  const { style, dryRun, quiet } = context;
  const lines = results.flatMap(({ id, items }) =>
    items.flatMap((item) => {
      const status = style[STATUS_COLORS[item.status]](statusWord(item.status, dryRun).padEnd(9));
      const details = (item.details ?? []).map((step) => `${" ".repeat(10)}- ${printable(step)}`);
      return [`${status} ${printable(`${placeOf(item, context)}: ${id}: ${textOf(item)}`)}`, ...details];
    }),
  );
  if (quiet) return lines.join("\n");
  if (lines.length === 0)
    return baselined > 0
      ? "Nothing to fix outside the baseline. To fix the known findings too, add `--no-baseline`."
      : "Nothing to fix.";
  return [...lines, "", `${totals(summary, dryRun)}. ${outcomeSentence(changes, dryRun)}`].join("\n");
}

export function fixesAsMarkdown(
  { results, summary }: FixReport,
  context: FixContext,
  todo: readonly string[] = [],
): string {
  if (results.length === 0) return "# espalier fix\n\n**Nothing to fix.**";
  const sections = results.flatMap(({ id, level, items }) => [
    `## ${escapeMarkdown(id)} (${level})`,
    items
      .flatMap((item) => [
        `- **${statusWord(item.status, context.dryRun)}** ${escapeMarkdown(`${placeOf(item, context)}: ${textOf(item)}`)}`,
        ...(item.details ?? []).map((step) => `  - ${escapeMarkdown(step)}`),
      ])
      .join("\n"),
  ]);
  if (todo.length > 0)
    sections.push("## Left to do", todo.map((task) => `- ${escapeMarkdown(task)}`).join("\n"));
  return ["# espalier fix", `**${totals(summary, context.dryRun)}**`, ...sections].join("\n\n");
}

/** One line for each file. */
export function changesAsText(
  { moved, edited, created, deleted }: ChangeSummary,
  { style, displayPath }: FixContext,
): string[] {
  const line = (verb: string, text: string): string => `${style.green(verb.padEnd(7))} ${printable(text)}`;
  const named = (path: string): string => displayPath(path) + (path.endsWith("/") ? "/" : "");
  return [
    ...moved.map(({ from, to }) => line("moved", `${named(from)} -> ${named(to)}`)),
    ...edited.map((path) => line("edited", named(path))),
    ...created.map((path) => line("created", named(path))),
    ...deleted.map((path) => line("deleted", named(path))),
  ];
}

export function todoAsText(todo: readonly string[], { style, quiet }: FixContext): string {
  if (quiet || todo.length === 0) return "";
  return [style.yellow("Left to do:"), ...todo.map((task) => `- ${printable(task)}`)].join("\n");
}

export function outcomeSentence(changes: ChangeSummary, dryRun: boolean): string {
  const noun = [...changes.moved.map(({ to }) => to), ...changes.created, ...changes.deleted].some((path) =>
    path.endsWith("/"),
  )
    ? "path"
    : "file";
  const parts = (["moved", "edited", "created", "deleted"] as const)
    .filter((verb) => changes[verb].length > 0)
    .map(
      (verb, index) => `${index === 0 ? plural(changes[verb].length, noun) : changes[verb].length} ${verb}`,
    );
  if (parts.length === 0) return "Nothing changed.";
  return dryRun
    ? `Dry run: ${listed(parts, "and")}; nothing was written.`
    : `${listed(parts, "and")}; \`espalier undo\` reverts this.`;
}

function totals({ applied, skipped, unfixable }: FixReport["summary"], dryRun: boolean): string {
  return `${applied} ${dryRun ? "to apply" : "applied"}, ${skipped} skipped, ${unfixable} unfixable`;
}

function statusWord(status: FixReportItem["status"], dryRun: boolean): string {
  return dryRun && status === "applied" ? "to apply" : status;
}

function placeOf({ path, line, column }: FixReportItem, { displayPath }: FixContext): string {
  return path === undefined ? "<repo>" : formatLocation({ file: displayPath(path), line, column });
}

function textOf({ status, message, detail }: FixReportItem): string {
  const text =
    status === "applied" ? (detail ?? message) : detail === undefined ? message : `${message} (${detail})`;
  return text.trim().replace(/\s*\n\s*/g, " ");
}
