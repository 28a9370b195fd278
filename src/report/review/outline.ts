// `diff` and `report` print the same content as text and as Markdown. Each builds an outline, and this file
// formats it.
import { escapeMarkdown } from "../markdown.ts";
import { printable, type Style, withoutWorkflowCommands } from "../style.ts";

/** A path, a name or a command. It is code in Markdown. */
export interface Code {
  code: string;
}

export type Text = readonly (string | Code)[];

export interface Item {
  sign?: "+" | "-" | "~";
  text: Text;
  details?: readonly Text[];
}

export interface Table {
  head: readonly string[];
  /** A column whose cells are all plain text contains numbers, and is aligned to the right. */
  rows: readonly (readonly (string | Code)[])[];
}

export interface Section {
  title: string;
  items?: readonly Item[];
  table?: Table;
  note?: Text;
}

export interface Outline {
  headline: Text;
  sections: readonly Section[];
}

export const code = (text: string): Code => ({ code: text });

/** The first `most` of a list, and the note that says how many are left out. */
export function firstOf<T>(all: readonly T[], most: number): { shown: T[]; note?: Text } {
  // The note would take as much room as one more item.
  if (all.length <= most + 1) return { shown: [...all] };
  return {
    shown: all.slice(0, most),
    note: [`and ${all.length - most} more (`, code("--all"), " shows them)"],
  };
}

/** `a, b, c and 4 more`. */
export function codeList(names: readonly string[], most: number): Text {
  const shown = names.slice(0, most).flatMap((name, at) => (at > 0 ? [", ", code(name)] : [code(name)]));
  return names.length > most ? [...shown, ` and ${names.length - most} more`] : shown;
}

const SIGN_COLORS = { "+": "green", "-": "red", "~": "yellow" } as const;

export function outlineAsText({ headline, sections }: Outline, style: Style): string {
  const plain = (text: Text): string =>
    printable(text.map((part) => (typeof part === "string" ? part : part.code)).join(""));
  const blocks = sections.map(({ title, items = [], table, note }) =>
    [
      style.bold(printable(title)),
      ...items.flatMap(({ sign, text, details = [] }) => [
        `  ${sign ? `${style[SIGN_COLORS[sign]](sign)} ` : ""}${plain(text)}`,
        ...details.map((detail) => `      ${style.dim(plain(detail))}`),
      ]),
      ...(table ? aligned(table, plain) : []),
      ...(note ? [`  ${style.dim(plain(note))}`] : []),
    ].join("\n"),
  );
  return withoutWorkflowCommands([plain(headline), ...blocks].join("\n\n"));
}

function aligned(table: Table, plain: (text: Text) => string): string[] {
  const lines = [table.head, ...table.rows].map((row) => row.map((cell) => plain([cell])));
  const widths = table.head.map((_, at) => lines.reduce((most, line) => Math.max(most, line[at]!.length), 0));
  const isNumber = numberColumns(table);
  const padded = (cell: string, at: number): string =>
    isNumber[at] ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!);
  return lines.map((line) => `  ${line.map(padded).join("  ")}`.trimEnd());
}

function numberColumns({ head, rows }: Table): boolean[] {
  return head.map((_, at) => rows.every((row) => typeof row[at] === "string"));
}

const SIGN_WORDS = { "+": "**+** ", "-": "**−** ", "~": "**~** " };

/** `picture` goes below the headline. */
export function outlineAsMarkdown(title: string, { headline, sections }: Outline, picture?: string): string {
  const blocks = sections.flatMap(({ title: name, items = [], table, note }) => [
    `### ${escapeMarkdown(name)}`,
    items
      .flatMap(({ sign, text, details = [] }) => [
        `- ${sign ? SIGN_WORDS[sign] : ""}${inline(text)}`,
        ...details.map((detail) => `  - ${inline(detail)}`),
      ])
      .join("\n"),
    table ? markdownTable(table) : "",
    note ? inline(note) : "",
  ]);
  return withoutWorkflowCommands(
    [`## ${title}`, inline(headline), picture, ...blocks].filter(Boolean).join("\n\n"),
  );
}

function markdownTable(table: Table): string {
  // Markdown splits a table row at `|` even inside a code span, so `|` must be escaped there too.
  const cell = (part: string | Code): string =>
    typeof part === "string" ? escapeMarkdown(part) : codeSpan(part.code).replace(/\\*\|/g, "\\|");
  const rule = numberColumns(table).map((isNumber) => (isNumber ? "--:" : "---"));
  const lines = [table.head.map(cell), rule, ...table.rows.map((row) => row.map(cell))];
  return lines.map((line) => `| ${line.join(" | ")} |`).join("\n");
}

function inline(text: Text): string {
  return text
    .map((part) =>
      typeof part === "string" ? part.replace(/\S(?:.*\S)?/s, escapeMarkdown) : codeSpan(part.code),
    )
    .join("");
}

/**
 * Markdown is not interpreted inside a code span. The fence is longer than any run of backticks in the text.
 */
function codeSpan(raw: string): string {
  const text = printable(raw);
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(text) ? " " : "";
  return fence + padding + text + padding + fence;
}

/** A finding's message, in which backticks mark code. */
export function messageAsText(message: string): Text {
  const parts = message
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .split(/`([^`]+)`/);
  return parts.flatMap((part, at) => (at % 2 === 1 ? code(part) : part || []));
}
