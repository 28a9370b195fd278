// Parses Markdown and MDX with Lezer's CommonMark parser. It gives the offset of every URL, and never fails.
import type { BlockParser, LeafBlock, MarkdownParser } from "@lezer/markdown";
import { library } from "../../../support/libraries.ts";
import { LIMITS } from "../../../support/limits.ts";
import { isMdxFile } from "../javascript/source-files.ts";
import type { Span } from "../reference.ts";
import { type FrontMatter, frontMatterOf } from "./front-matter.ts";
import { blocksInMdx } from "./mdx.ts";

/** The offsets are those of the URL, inside any angle brackets. */
export interface MarkdownLink extends Span {
  /** Without backslash escapes, but with its percent escapes, query and fragment. */
  readonly url: string;
  readonly sort: "link" | "image" | "definition";
}

export interface MarkdownDocument {
  readonly frontMatter: FrontMatter | undefined;
  readonly links: readonly MarkdownLink[];
  /** The text at the same offsets, with code, comments, front matter and MDX statements blanked out. */
  readonly markup: string;
  /** The lines that have too many brackets to be read. They are blanked out too. */
  readonly unread: readonly Span[];
}

type SyntaxNode = ReturnType<MarkdownParser["parse"]>["topNode"];

/** The second line of a table, such as `| --- | :-: |`. */
const TABLE_START = /^.*\n[ \t>]*[|:-][|: \t-]*\n/;
const tables = new WeakSet<LeafBlock>();

/** Ends a very long paragraph. A table may go on, since each of its cells is parsed alone. */
const LONG_PARAGRAPH: BlockParser = {
  name: "LongParagraph",
  endLeaf(_context, _line, leaf) {
    if (leaf.content.length <= LIMITS.markdownParagraphCharacters || tables.has(leaf)) return false;
    if (TABLE_START.test(leaf.content)) tables.add(leaf);
    return !tables.has(leaf);
  },
};

let parsers: Record<"markdown" | "mdx", MarkdownParser> | undefined;

function createParsers(): NonNullable<typeof parsers> {
  const { GFM, parser } = library("@lezer/markdown");
  const markdown = parser.configure([GFM, { parseBlock: [LONG_PARAGRAPH] }]);
  // In MDX, indentation has no meaning, and Markdown is also parsed inside elements.
  return { markdown, mdx: markdown.configure({ remove: ["IndentedCode", "HTMLBlock"] }) };
}

const SORTS: Partial<Record<string, MarkdownLink["sort"]>> = {
  Link: "link",
  Image: "image",
  LinkReference: "definition",
};
const NOT_MARKUP = new Set(["FencedCode", "CodeBlock", "InlineCode", "Comment", "CommentBlock"]);

/** `path` tells MDX from Markdown. */
export function parseMarkdown(path: string, original: string): MarkdownDocument {
  const isMdx = isMdxFile(path);
  const frontMatter = frontMatterOf(original);
  const hidden = [{ start: 0, end: frontMatter?.after ?? 0 }, ...(isMdx ? blocksInMdx(original) : [])];
  // The parser knows only LF. A space for the CR keeps the offsets.
  const lines = original.replace(/\r(?=\n)/g, " ").replaceAll("\r", "\n");
  const body = blanked(lines, hidden);
  const unread = crowdedLines(body);
  const source = blanked(body, unread);
  const text = isMdx ? source.replace(/\{\/\*(?!\s*#)[^]*?\*\/\}/g, blank) : source;

  const links: MarkdownLink[] = [];
  const code: Span[] = [];
  const { markdown, mdx } = (parsers ??= createParsers());
  (isMdx ? mdx : markdown).parse(text).iterate({
    enter(cursor) {
      const { name, from, to } = cursor;
      if (NOT_MARKUP.has(name)) code.push({ start: from, end: to });
      else if (name === "URL") links.push(...linkAt(cursor.node, text));
      return !NOT_MARKUP.has(name);
    },
  });
  return { frontMatter, links, markup: blanked(text, code), unread };
}

function crowdedLines(text: string): Span[] {
  const most = LIMITS.markdownLineBrackets;
  const crowded: Span[] = [];
  let start = 0;
  for (const line of text.split("\n")) {
    if (line.length > most && line.split("[").length - 1 > most)
      crowded.push({ start, end: start + line.length });
    start += line.length + 1;
  }
  return crowded;
}

function linkAt(node: SyntaxNode, text: string): MarkdownLink[] {
  const { parent, from, to } = node;
  const sort = parent && isDestination(node, text) ? SORTS[parent.name] : undefined;
  // A footnote looks like a definition.
  if (!parent || sort === undefined || (sort === "definition" && text.startsWith("[^", parent.from)))
    return [];
  const [start, end] = text[from] === "<" ? [from + 1, to - 1] : [from, to];
  return [{ url: text.slice(start, end).replace(/\\([!-/:-@[-`{-~])/g, "$1"), sort, start, end }];
}

/** A bare address in the text of a link is a URL to the parser too. */
function isDestination({ prevSibling: mark }: SyntaxNode, text: string): boolean {
  return mark?.name === "LinkMark" && /[(:]/.test(text.charAt(mark.from));
}

function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
}

/** The spans are in order. */
function blanked(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of spans)
    result += text.slice(result.length, start) + blank(text.slice(start, end));
  return result + text.slice(result.length);
}
