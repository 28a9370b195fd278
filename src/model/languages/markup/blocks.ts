const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*`;
const BLOCK = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|<(style|script)(?=[\s>])(${ATTRIBUTES})(?<!\/)>([^]*?)(?=<\/\1|$)`,
  "gi",
);

/** The contents of a `<style>` or `<script>` element. */
export interface Block {
  readonly tag: string;
  readonly attributes: string;
  readonly body: string;
  readonly start: number;
}

/** Separates HTML from its scripts and styles. In `markup`, those and the comments are replaced by spaces. */
export function splitBlocks(text: string): { markup: string; blocks: Block[] } {
  const blocks: Block[] = [];
  let markup = "";
  for (const match of text.matchAll(BLOCK)) {
    const [whole, tag, attributes = "", body = ""] = match;
    const end = match.index + whole.length;
    const start = tag === undefined ? match.index : end - body.length;
    markup += text.slice(markup.length, start) + " ".repeat(end - start);
    if (tag !== undefined) blocks.push({ tag: tag.toLowerCase(), attributes, body, start });
  }
  return { markup: markup + text.slice(markup.length), blocks };
}
