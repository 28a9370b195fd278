import type { Span } from "@oxc-project/types";
import { scriptOf } from "../../model/languages/javascript/read/script.ts";
import { Extents } from "../../model/languages/javascript/syntax/extents.ts";
import { parseSource } from "../../model/languages/javascript/syntax/syntax.ts";
import type { Fix } from "../../kind/finding.ts";
import type { ParsedFile } from "../../kind/parsed-file.ts";
import { evaluationHazard } from "./evaluation-order.ts";
import type { Block } from "./order.ts";

/** Puts the blocks in their order with one edit. The blank lines between them stay where they are. */
export function reorder(file: ParsedFile, blocks: readonly Block[], ordered: readonly Block[]): Fix {
  const hazard = evaluationHazard(blocks, ordered);
  if (hazard !== undefined) return { declined: hazard };

  const { path, text } = file;
  const { code } = scriptOf(path, text);
  const extents = new Extents(file, code).of(blocks.map(({ statements }) => statements));
  const spans = new Map(blocks.map((block, i) => [block, extents[i]!]));
  const spanOf = (block: Block | undefined): Span => spans.get(block!)!;
  const first = blocks.findIndex((block, i) => block !== ordered[i]);
  const last = blocks.findLastIndex((block, i) => block !== ordered[i]);
  const { start } = spanOf(blocks[first]);
  const { end } = spanOf(blocks[last]);
  if (text.slice(start, end) !== code.slice(start, end)) {
    return { declined: "the declarations are in different script blocks" };
  }

  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  let replacement = "";
  for (let i = first; i <= last; i++) {
    const moved = spanOf(ordered[i]);
    replacement += text.slice(moved.start, moved.end);
    const next = blocks[i + 1];
    if (!next) continue;
    const gap = text.slice(spanOf(blocks[i]).end, spanOf(next).start);
    // Split blocks that shared a line, because the moved block may end in a comment or have no semicolon.
    if (!/[\r\n]/.test(gap)) replacement += lineBreak;
    else if (i < last) replacement += gap;
  }

  const result = parseSource(path, text.slice(0, start) + replacement + text.slice(end));
  const statements = result.program.body.filter(({ type }) => type !== "EmptyStatement");
  const expected = ordered.flatMap((block) => block.statements);
  if (result.errors.length > file.tree.errors.length || statements.length !== expected.length) {
    return { declined: "without semicolons, two statements would run together in the new order" };
  }
  return {
    description: "Reorder the declarations",
    changes: [{ type: "edit", path, edits: [{ start, end, text: replacement }] }],
  };
}
