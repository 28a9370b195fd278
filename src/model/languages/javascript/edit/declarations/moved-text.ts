// The text that leaves a source, and the text that it leaves behind.
import type { Node } from "@oxc-project/types";
import { groupBy } from "../../../../../support/collections.ts";
import { applyEdits, type TextEdit } from "../../../../project/change.ts";
import type { Span } from "../../../reference.ts";
import type { Moves } from "./moves.ts";
import { type Part, type TopLevel, withoutExport } from "./top-level.ts";

/**
 * The text that moves with a part. A comment followed by a blank line is a heading or old code, and stays.
 * JSDoc always moves.
 */
export function spanOf({ text, tree }: TopLevel, { extent, statement }: Part): Span {
  const inner = withoutExport(statement);
  let start = Math.min(
    statement.start,
    (inner.type === "ClassDeclaration" && inner.decorators[0]?.start) || Infinity,
  );
  const above = tree.comments.filter((comment) => comment.start >= extent.start && comment.end <= start);
  for (const comment of above.toReversed()) {
    const isOwnDoc = comment === above.at(-1) && /^\/\*\*(?!\*)/.test(text.slice(comment.start, comment.end));
    if (/\n\s*\n/.test(text.slice(comment.end, start)) && !isOwnDoc) break;
    if (/@(?:typedef|callback|import)\b/.test(comment.value)) break;
    start = comment.start;
  }
  return { start: text[extent.start] === ";" ? extent.start : start, end: extent.end };
}

function declaratorsOf(statement: Node): readonly Node[] {
  const inner = withoutExport(statement);
  return inner.type === "VariableDeclaration" ? inner.declarations : [statement];
}

const isInside = (edit: Span, { start, end }: Span): boolean => edit.start >= start && edit.end <= end;

/** The parts of one source, as they are written in their target. */
export function movedText(moves: Moves, source: TopLevel, parts: readonly Part[]): string {
  const { text } = source;
  const file = moves.file(source.path);
  const { newline, semicolon } = moves.styleOf(moves.file(moves.selection.homeOf(source, parts[0]!)));
  const cut = (span: Span, more: readonly TextEdit[] = []): string =>
    applyEdits(
      text.slice(span.start, span.end),
      [...more, ...file.edits.filter((edit) => isInside(edit, span))].map((edit) => ({
        ...edit,
        start: edit.start - span.start,
        end: edit.end - span.start,
      })),
    );
  let result = "";
  let previousEnd: number | undefined;
  for (const [statement, own] of groupBy(
    parts.toSorted((a, b) => a.node.start - b.node.start),
    (part) => part.statement,
  )) {
    const span = spanOf(source, own[0]!);
    const gap = previousEnd === undefined ? "" : text.slice(previousEnd, span.start);
    const isAttached = own[0]!.role === "completion" || !/\n\s*\n/.test(gap);
    result += gap.trim() === "" ? gap : newline.repeat(isAttached ? 1 : 2);
    previousEnd = span.end;
    const inner = withoutExport(statement);
    const declarators = declaratorsOf(statement);
    const prefix = { start: statement.start, end: statement.start, text: "export " };
    if (own.length === declarators.length) {
      const loses = own[0]!.node !== statement && own.some((part) => file.unexported.has(part));
      const keyword = loses ? [{ start: statement.start, end: inner.start, text: "" }] : [];
      result += cut(span, file.exported.has(own[0]!) ? [prefix] : keyword);
      continue;
    }
    const statements = own.map((part) => {
      const keywords = text.slice(
        file.unexported.has(part) ? inner.start : statement.start,
        declarators[0]!.start,
      );
      return `${keywords.trimEnd()} ${cut(part.node)}${semicolon}`;
    });
    result += statements.join(newline);
  }
  return result.replace(/\r?\n/g, newline);
}

/** The statements that leave a file, and the edits that take single declarators out of those that stay. */
export function departuresFrom(moves: Moves, top: TopLevel): { removed: Span[]; edits: TextEdit[] } {
  const { removed: dropped } = moves.file(top.path);
  const removed: Span[] = [];
  const edits: TextEdit[] = [];
  for (const parts of groupBy(top.parts, ({ statement }) => statement).values()) {
    const leaves = parts.map((part) => moves.selection.ofPart(part) !== undefined || dropped.has(part));
    const firstKept = leaves.indexOf(false);
    if (firstKept === -1) removed.push(spanOf(top, parts[0]!));
    parts.forEach(({ node }, at) => {
      if (!leaves[at] || firstKept === -1) return;
      const [start, end] =
        at < firstKept ? [node.start, parts[at + 1]!.node.start] : [parts[at - 1]!.node.end, node.end];
      edits.push({ start, end, text: "" });
    });
  }
  return { removed, edits };
}
