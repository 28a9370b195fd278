import type { Violation } from "../engine/report.ts";
import type { LineIndex } from "../support/positions.ts";
import type { ReportContext } from "./format.ts";
import { printable } from "./style.ts";

/** The offending line with its span underlined. A long line is cut to the part around the span. */
export function sourceFrame(
  source: LineIndex,
  { line = 1, column, end_line: endLine, end_column: endColumn }: Violation,
  paint: (text: string) => string,
  { style, ascii, width }: ReportContext,
): string[] {
  const text = source.lineText(line);
  if (text === "") return [];
  const start = Math.min((column ?? 1) - 1, text.length);
  const end =
    endColumn === undefined
      ? start + tokenLength(text, start)
      : endLine === line
        ? endColumn - 1
        : text.length;

  const room = Math.max(width - String(line).length - 6, 20);
  const from = end > room ? Math.max(0, start - Math.floor(room / 3)) : 0;
  const to = from + room;
  const ellipsis = ascii ? "..." : "…";
  const shown = (a: number, b: number): string =>
    printable(text.slice(a, Math.min(b, to))).replaceAll("\t", "    ");
  const before = (from > 0 ? ellipsis : "") + shown(from, start);
  const span = shown(start, end);
  const after = shown(end, to) + (to < text.length ? ellipsis : "");

  const bar = ascii ? "|" : "│";
  const gutter = style.blue(`${" ".repeat(String(line).length)} ${bar}`);
  const frame = [gutter, `${style.blue(`${line} ${bar}`)} ${before}${span}${after}`];
  if (column !== undefined) {
    frame.push(
      `${gutter} ${" ".repeat(displayWidth(before))}${paint("^".repeat(Math.max(displayWidth(span), 1)))}`,
    );
  }
  return frame;
}

/** For a finding without an end: the quoted string or the word that starts there. */
function tokenLength(text: string, start: number): number {
  return /^(?:(["'`]).*?\1|[\p{L}\p{N}_$]+|.)/su.exec(text.slice(start, start + 500))?.[0].length ?? 0;
}

/** The approximate width in terminal cells: accents take none, and CJK and emoji take two. */
function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/gu;
  return Array.from(text.replace(/[\p{M}\p{Cf}]/gu, "").replace(wide, "  ")).length;
}
