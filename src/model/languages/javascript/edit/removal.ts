// Removes statements and list entries from a text, and keeps the formatting tidy.
import type { TextEdit } from "../../../project/change.ts";
import type { Span } from "../../reference.ts";

const LINE_BREAK = /\r\n?|\n/g;
/** Without a semicolon before it, a statement that starts like this continues the one above. */
const CONTINUES = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*(?:[([`+-]|\/(?![/*]))/;

/** Removes whole statements. Of the blank space above and below a statement, the larger stays. */
export function removalOf(text: string, spans: readonly Span[]): TextEdit[] {
  return joined(text, spans).map((span) => {
    let [start, end] = [span.start, span.end];
    while (/\s/.test(text[start - 1] ?? "")) start--;
    while (/\s/.test(text[end] ?? "")) end++;
    const [above, below] = [text.slice(start, span.start), text.slice(span.end, end)];
    if (start === 0) return { start, end, text: "" };
    if (end === text.length || text.startsWith("</script", end)) return { start, end: span.end, text: "" };
    const guard = text[start - 1] !== ";" && CONTINUES.test(text.slice(end)) ? ";" : "";
    const isFirstInBlock = /<script\b[^<>]*>$/.test(text.slice(Math.max(0, start - 200), start));
    return isFirstInBlock || breaksIn(above) >= breaksIn(below)
      ? { start: span.start, end, text: guard }
      : { start, end, text: below + guard };
  });
}

function breaksIn(gap: string): number {
  return gap.match(LINE_BREAK)?.length ?? 0;
}

/** Sorts the spans, and merges those that are separated only by whitespace. */
function joined(text: string, spans: readonly Span[]): Span[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && text.slice(last.end, start).trim() === "") last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs;
}

/** The line break before an entry that starts its line, with the entry's doc comment. */
const LINE_START = /\r?\n[ \t]*(?:\/\*\*(?:(?!\*\/)[^])*\*\/\s*)?$/;
const REST_OF_LINE = /[ \t]*,[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/y;

/** Removes entries from a list with commas, such as `{ a, b }` or the declarators of a `const`. One entry must stay. */
export function listRemoval<Item extends Span>(
  text: string,
  items: readonly Item[],
  isRemoved: (item: Item) => boolean,
): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let first = 0; first < items.length; first++) {
    if (!isRemoved(items[first]!)) continue;
    let last = first;
    while (last + 1 < items.length && isRemoved(items[last + 1]!)) last++;
    const [previous, next] = [items[first - 1], items[last + 1]];
    const [start, end] = [items[first]!.start, items[last]!.end];
    const lineStart = LINE_START.exec(text.slice(previous?.end ?? Math.max(0, start - 500), start))?.[0];
    REST_OF_LINE.lastIndex = end;
    const rest = REST_OF_LINE.exec(text)?.[0];
    if (lineStart !== undefined && rest !== undefined)
      edits.push({ start: start - lineStart.length, end: end + rest.length, text: "" });
    else edits.push(next ? { start, end: next.start, text: "" } : { start: previous!.end, end, text: "" });
    first = last;
  }
  return edits;
}
