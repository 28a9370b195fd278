import type { Span } from "@oxc-project/types";
import { scriptOf } from "../../model/languages/javascript/read/script.ts";
import { parseSource } from "../../model/languages/javascript/syntax/syntax.ts";
import type { Fix } from "../../kind/finding.ts";
import type { ParsedFile } from "../../kind/parsed-file.ts";
import { evaluationHazard } from "./evaluation-order.ts";
import { type Block, withoutExport } from "./order.ts";

/** Comments that speak of the whole file, and only work at its top. */
const FILE_COMMENT =
  /^\/\s*<(?:reference|amd)|^!|@(?:ts-(?:no)?check|flow|jsx\w*|license|copyright|file(?:overview)?|module|packageDocumentation|\w+-environment)\b|(?:es|ox)lint-(?:disable|env)(?![\w-])|espalier-ignore-file|SPDX-|\bCopyright\b/;

/** Puts the blocks in their order with one edit. The blank lines between them stay where they are. */
export function reorder(file: ParsedFile, blocks: readonly Block[], ordered: readonly Block[]): Fix {
  const hazard = evaluationHazard(blocks, ordered);
  if (hazard !== undefined) return { declined: hazard };

  const { path, text } = file;
  const { code } = scriptOf(path, text);
  const spans = new Extents(file, code).of(blocks);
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
    // What shared a line may now end in a comment, or lack its semicolon.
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

/** Finds the text that belongs to each block: the comments above it and on its last line included. */
class Extents {
  readonly #file: ParsedFile;
  readonly #code: string;
  readonly #commentEnds: Map<number, number>;
  readonly #commentStarts: Map<number, number>;

  constructor(file: ParsedFile, code: string) {
    this.#file = file;
    this.#code = code;
    this.#commentEnds = new Map(file.tree.comments.map(({ start, end }) => [start, end]));
    this.#commentStarts = new Map(file.tree.comments.map(({ start, end }) => [end, start]));
  }

  of(blocks: readonly Block[]): Map<Block, Span> {
    const spans = new Map<Block, Span>();
    let previousEnd: number | undefined;
    for (const block of blocks) {
      let start = previousEnd ?? this.#headerEnd(block);
      while (/\s/.test(this.#code[start] ?? "") || this.#isMarkup(start)) start++;
      previousEnd = this.#lineEnd(this.#ownEnd(block.statements.at(-1)!.end));
      spans.set(block, { start, end: previousEnd });
    }
    return spans;
  }

  /** A hashbang, pragmas, and any comment that a blank line parts from the first statement stay on top. */
  #headerEnd({ statements: [statement] }: Block): number {
    const { program, comments } = this.#file.tree;
    const declaration = withoutExport(statement);
    const decorator = declaration?.type === "ClassDeclaration" ? declaration.decorators[0] : undefined;
    const limit = Math.min(statement!.start, decorator?.start ?? Infinity);
    const above = comments.filter(({ end }) => end <= limit);
    const header = above.findLast(({ value, end }, i) => {
      const gap = this.#code.slice(end, above[i + 1]?.start ?? limit);
      return FILE_COMMENT.test(value) || gap.split(/\r\n?|\n/).length > 2;
    });
    return Math.max(header?.end ?? 0, program.hashbang?.end ?? 0);
  }

  /** In code without semicolons, the one that opens a line (`;[a, b] = …`) belongs to what follows it. */
  #ownEnd(end: number): number {
    if (this.#code[end - 1] !== ";") return end;
    let token = end - 1;
    while (this.#commentStarts.has(token) || /\s/.test(this.#code[token - 1] ?? "")) {
      token = this.#commentStarts.get(token) ?? token - 1;
    }
    const opensLine = /[\r\n]/.test(this.#code.slice(token, end)) && /\S/.test(this.#code[end] ?? "");
    return opensLine || this.#isMarkup(end - 1) ? token : end;
  }

  #lineEnd(end: number): number {
    for (let next = end; !this.#isMarkup(next);) {
      const char = this.#code[next];
      const after = char === ";" ? next + 1 : this.#commentEnds.get(next);
      if (after !== undefined) next = end = after;
      else if (char === " " || char === "\t") next++;
      else break;
    }
    return end;
  }

  #isMarkup(offset: number): boolean {
    return this.#code[offset] !== this.#file.text[offset];
  }
}
