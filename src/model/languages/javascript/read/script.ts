import { blocksInMdx } from "../../markdown/mdx.ts";
import { isComponentFile, isDeclarationFile, isMdxFile } from "../source-files.ts";

export type Language = "jsx" | "ts" | "tsx" | "dts";

/** The code in a source file. */
export interface Script {
  /**
   * It has the same length as the file's text. Markup is replaced by spaces, so that offsets and lines stay correct.
   */
  readonly code: string;
  readonly language: Language;
  /** The values of `<script src="…">` in a Vue file, with the offset of each tag. */
  readonly linked: readonly { tagStart: number; start: number; end: number }[];
  /** The parts of a component that are not code, joined by line breaks. */
  readonly markup?: string;
}

export function scriptOf(path: string, text: string): Script {
  if (isMdxFile(path)) return mdxScript(text);
  return isComponentFile(path)
    ? componentScript(path, text)
    : { code: text, language: languageOf(path), linked: [] };
}

/** Any JavaScript file may contain JSX. */
export function languageOf(path: string): Language {
  if (path.endsWith(".tsx")) return "tsx";
  if (!path.endsWith("ts")) return "jsx";
  return isDeclarationFile(path) ? "dts" : "ts";
}

const FRONT_MATTER = /^(\s*---[ \t]*)(?=[\r\n])([^]*?[\r\n])---/;
const SCRIPT_OR_COMMENT = /<!--[^]*?(?:-->|$)|(<script(?=[\s>])(?:[^>"']|"[^"]*"|'[^']*')*>)/g;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/dg;
const CODE_TYPE = /^(?:module|ts|(?:text|application)\/(?:javascript|typescript|babel))$/;

/** Adds a block of the text to the code before it. A semicolon keeps the last statement from running into it. */
function withBlock(code: string, text: string, start: number, end: number): string {
  const markup = text.slice(code.length, start).replace(/[^\r\n]+/g, (line) => " ".repeat(line.length));
  return code + (code === "" || start === end ? markup : markup.replace(" ", ";")) + text.slice(start, end);
}

function mdxScript(text: string): Script {
  let code = "";
  let markup = "";
  for (const { start, end, isStatement } of blocksInMdx(text)) {
    if (!isStatement) continue;
    markup += `${text.slice(code.length, start)}\n`;
    code = withBlock(code, text, start, end);
  }
  markup += text.slice(code.length);
  return { code: withBlock(code, text, text.length, text.length), language: "jsx", linked: [], markup };
}

function componentScript(path: string, text: string): Script {
  const linked: Script["linked"][number][] = [];
  let language: Language = path.endsWith(".astro") ? "ts" : "jsx";
  let code = "";
  let markup = "";
  const keep = (start: number, end: number): void => {
    markup += `${text.slice(code.length, start)}\n`;
    code = withBlock(code, text, start, end);
  };

  const [, fence, frontMatter] = (path.endsWith(".astro") && FRONT_MATTER.exec(text)) || [];
  if (fence !== undefined && frontMatter !== undefined) keep(fence.length, fence.length + frontMatter.length);

  SCRIPT_OR_COMMENT.lastIndex = code.length;
  for (let match = SCRIPT_OR_COMMENT.exec(text); match; match = SCRIPT_OR_COMMENT.exec(text)) {
    const tag = match[1];
    if (tag === undefined) continue;
    const start = match.index + tag.length;
    const closing = tag.endsWith("/>") ? start : text.indexOf("</script", start);
    const end = closing === -1 ? text.length : closing;
    SCRIPT_OR_COMMENT.lastIndex = end;

    const attributes = attributesOf(tag);
    if (!CODE_TYPE.test(attributes.get("type")?.value ?? "module")) continue;
    const lang = attributes.get("lang")?.value;
    if (lang === "tsx") language = "tsx";
    else if ((lang === "ts" || lang === "typescript") && language !== "tsx") language = "ts";
    const src = attributes.get("src");
    if (src?.quoted && path.endsWith(".vue")) {
      const valueStart = match.index + src.offset;
      linked.push({ tagStart: match.index, start: valueStart, end: valueStart + src.value.length });
    }
    keep(start, end);
  }
  keep(text.length, text.length);
  return { code, language, linked, markup };
}

function attributesOf(tag: string): Map<string, { value: string; offset: number; quoted: boolean }> {
  return new Map(
    Array.from(tag.matchAll(ATTRIBUTE), (match) => {
      const group = [2, 3].find((index) => match[index] !== undefined) ?? 4;
      return [
        match[1] ?? "",
        { value: match[group] ?? "", offset: match.indices?.[group]?.[0] ?? 0, quoted: group !== 4 },
      ];
    }),
  );
}
