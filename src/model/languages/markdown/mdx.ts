// The import graph reads MDX on every run, so it finds the blocks by their lines, without the Markdown parser.
import type { Span } from "../reference.ts";
import { frontMatterOf } from "./front-matter.ts";

/** What is not Markdown in MDX: `import` and `export` statements, and fenced samples at any indentation. */
export interface MdxBlock extends Span {
  readonly isStatement: boolean;
}

const LINE = /[^\r\n]*(?:\r\n?|\n|$)/y;
const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?=[^`]*$)|~{3,})(.*)/s;
const STATEMENT = /^(?:import|export)[\s{*"']/;
/**
 * Lines that end a paragraph: an empty line, a heading, a rule, or a line with only tags or an expression.
 */
const ENDS_PARAGRAPH = /^\s*$|^#{1,6}\s|^(?:-{3,}|={3,})\s*$|^\s*(?:(?:<[^<>]*>\s*)+|\{.*\}\s*)$/;
const OPENS_COMMENT = /^\s*(?:\{\s*\/\*(?!.*\*\/)|<!--(?!.*-->))/;

export function blocksInMdx(text: string): MdxBlock[] {
  const blocks: MdxBlock[] = [];
  const lines = new Lines(text, frontMatterOf(text)?.after ?? 0);
  let isInParagraph = false;
  /** Docusaurus treats a fence marked `mdx-code-block` as MDX, and not as a code sample. */
  let wrapper: string | undefined;

  while (lines.current !== "") {
    const { start } = lines;
    const line = lines.take();
    const [, marks, info = ""] = FENCE.exec(line) ?? [];
    if (marks !== undefined) {
      if (wrapper !== undefined && closes(line, wrapper)) wrapper = undefined;
      else if (info.trim() === "mdx-code-block") wrapper = marks;
      else lines.skipPast((next) => closes(next, marks));
      blocks.push({ start, end: lines.start, isStatement: false });
      isInParagraph = false;
    } else if (!isInParagraph && STATEMENT.test(line)) {
      skipStatement(lines, line);
      blocks.push({ start, end: lines.start, isStatement: true });
    } else if (OPENS_COMMENT.test(line)) lines.skipPast((next) => /\*\/|-->/.test(next));
    else isInParagraph = !ENDS_PARAGRAPH.test(line);
  }
  return blocks;
}

/** A statement runs to the next empty line that is outside its brackets. */
function skipStatement(lines: Lines, first: string): void {
  let open = bracketsOpenedBy(first);
  while (lines.current !== "" && !FENCE.test(lines.current) && (open > 0 || lines.current.trim() !== "")) {
    open += bracketsOpenedBy(lines.take());
  }
}

function bracketsOpenedBy(line: string): number {
  const code = line.replace(/"[^"]*"|'[^']*'|\/\/.*/g, "");
  return code.split(/[{([]/).length - code.split(/[})\]]/).length;
}

function closes(line: string, opening: string): boolean {
  const marks = line.replace(/^[\s>]+/, "").trimEnd();
  return marks.startsWith(opening) && /^(?:`+|~+)$/.test(marks);
}

class Lines {
  readonly #text: string;
  /** With its line break, so it is empty only at the end. */
  current = "";
  start: number;

  constructor(text: string, start: number) {
    this.#text = text;
    this.start = start;
    this.take();
  }

  take(): string {
    const line = this.current;
    LINE.lastIndex = this.start += line.length;
    this.current = LINE.exec(this.#text)?.[0] ?? "";
    return line;
  }

  skipPast(isLast: (line: string) => boolean): void {
    while (this.current !== "") if (isLast(this.take())) return;
  }
}
