import type { Node, Span } from "@oxc-project/types";
import type { SyntaxTree } from "./parser.ts";

interface Parsed {
  readonly text: string;
  readonly tree: SyntaxTree;
}

/** Comments that apply to the whole file, and only work at its top. */
export const FILE_COMMENT =
  /^\/\s*<(?:reference|amd)|^!|@(?:ts-(?:no)?check|flow|jsx\w*|license|copyright|file(?:overview)?|module|packageDocumentation|\w+-environment)\b|(?:es|ox)lint-(?:disable|env)(?![\w-])|espalier-ignore-file|SPDX-|\bCopyright\b/;

/** Finds the text that belongs to each group of statements, including the comments above it and on its last line. */
export class Extents {
  readonly #file: Parsed;
  readonly #code: string;
  readonly #commentEnds: Map<number, number>;
  readonly #commentStarts: Map<number, number>;

  constructor(file: Parsed, code: string) {
    this.#file = file;
    this.#code = code;
    this.#commentEnds = new Map(file.tree.comments.map(({ start, end }) => [start, end]));
    this.#commentStarts = new Map(file.tree.comments.map(({ start, end }) => [end, start]));
  }

  of(runs: readonly (readonly Node[])[]): Span[] {
    const spans: Span[] = [];
    let previousEnd: number | undefined;
    for (const statements of runs) {
      let start = previousEnd ?? this.#headerEnd(statements[0]!);
      while (/\s/.test(this.#code[start] ?? "") || this.#isMarkup(start)) start++;
      previousEnd = this.#lineEnd(this.#ownEnd(statements.at(-1)!.end));
      spans.push({ start, end: previousEnd });
    }
    return spans;
  }

  /**
   * A hashbang, pragmas, and any comment that is separated from the first statement by a blank line stay at the top.
   */
  #headerEnd(statement: Node): number {
    const { program, comments } = this.#file.tree;
    const declaration = "declaration" in statement ? statement.declaration : statement;
    const decorator = declaration?.type === "ClassDeclaration" ? declaration.decorators[0] : undefined;
    const limit = Math.min(statement.start, decorator?.start ?? Infinity);
    const above = comments.filter(({ end }) => end <= limit);
    const header = above.findLast(({ value, end }, i) => {
      const gap = this.#code.slice(end, above[i + 1]?.start ?? limit);
      return FILE_COMMENT.test(value) || gap.split(/\r\n?|\n/).length > 2;
    });
    return Math.max(header?.end ?? 0, program.hashbang?.end ?? 0);
  }

  /** In code without semicolons, a semicolon at the start of a line (`;[a, b] = …`) belongs to the next statement. */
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
