import type { Span } from "../reference.ts";

export interface FrontMatter extends Span {
  /** YAML is between lines of `---`, and TOML between lines of `+++`. */
  readonly format: "yaml" | "toml";
  /** The text between those lines. `start` and `end` are the offsets of this text. */
  readonly text: string;
  /** The offset of the rest of the document. */
  readonly after: number;
}

const FRONT_MATTER = /^((---|\+\+\+)[ \t]*(?:\r\n?|\n))((?:[^]*?[\r\n])??)\2[ \t]*(?:\r\n?|\n|$)/;

export function frontMatterOf(document: string): FrontMatter | undefined {
  const [whole, opening = "", marks, text = ""] = FRONT_MATTER.exec(document) ?? [];
  if (whole === undefined) return undefined;
  const start = opening.length;
  return {
    format: marks === "---" ? "yaml" : "toml",
    text,
    start,
    end: start + text.length,
    after: whole.length,
  };
}
