// Finds `import()` and `require()` in the markup of a component. The same words in prose or strings are
// ignored.
import { CALL, STRING, writtenImport } from "../javascript/read/scan/grammar.ts";
import type { WrittenImport } from "../import.ts";
import { splitBlocks } from "./blocks.ts";

const { raw } = String;

const HINT = /(?:import|require)\s*\(/g;
const TOKEN = new RegExp(
  raw`(?<![\w$.])${CALL}|[{}]|${STRING}|\x60(?:[^\x60\\]|\\[^])*\x60|\/\*[^]*?\*\/`,
  "g",
);
const VUE_EXPRESSION = /\s(?:v-|[:@#])[^\s=>]*\s*=\s*(?:"([^"]*)"|'([^']*)')|\{\{([^]*?)\}\}/dg;

/** `code` is the component's script, at the same offsets. */
export function importsInMarkup(path: string, text: string, code: string): WrittenImport[] {
  if (![...text.matchAll(HINT)].some(({ index }) => code[index] === " ")) return [];
  const frontMatter = path.endsWith(".astro") ? (/^\s*---[^]*?[\r\n]---/.exec(text)?.[0].length ?? 0) : 0;
  const { markup } = splitBlocks(" ".repeat(frontMatter) + text.slice(frontMatter));
  if (!path.endsWith(".vue")) return importsInBraces(markup);

  const imports: WrittenImport[] = [];
  for (const match of markup.matchAll(VUE_EXPRESSION)) {
    const [start = 0, end = 0] = match.indices?.slice(1).find(Boolean) ?? [];
    readExpression(markup.slice(0, end), start, imports);
  }
  return imports;
}

/** Svelte, Astro and MDX put expressions in braces. */
export function importsInBraces(markup: string): WrittenImport[] {
  const imports: WrittenImport[] = [];
  let brace = markup.indexOf("{");
  while (brace !== -1) brace = markup.indexOf("{", readExpression(markup, brace + 1, imports));
  return imports;
}

/** Adds the imports from `start` up to the brace that closes the expression, and gives the offset of its end. */
function readExpression(text: string, start: number, imports: WrittenImport[]): number {
  let depth = 1;
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token, literal] = match;
    if (literal !== undefined) {
      const form = token.startsWith("import") ? "dynamic" : "require";
      imports.push(writtenImport(form, false, match.index, literal, TOKEN.lastIndex));
    } else if (token === "{") depth++;
    else if (token === "}" && --depth === 0) return TOKEN.lastIndex;
  }
  return text.length;
}
