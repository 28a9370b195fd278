// Exports that nothing imports, but that are not reported. These tests read the file's text, so they run last.
import type { WrittenExport } from "../../model/languages/written-export.ts";
import { isComponentFile } from "../../model/languages/javascript/source-files.ts";
import { isGeneratedFile } from "../../model/project/generated.ts";

/** Gives a test for the exports of one file. */
export function exemptionIn(path: string, text: string): (written: WrittenExport) => boolean {
  if (isGeneratedFile(path, text)) return () => true;
  const tagged = text.includes("@public") ? publicStatementsIn(text) : [];
  return (written) =>
    tagged.some(({ start, end }) => start <= written.span.start && written.span.start <= end) ||
    (isComponentFile(path) && belongsToComponent(path, text, written));
}

/** The framework uses these without an import. */
function belongsToComponent(path: string, text: string, { name, span }: WrittenExport): boolean {
  if (name === "default") return true;
  if (path.endsWith(".astro")) return name === "Props";
  if (!path.endsWith(".svelte")) return false;
  // Outside `<script module>`, an export is a prop or a method of the component.
  return !/^<script[^>]*\bmodule\b/.test(text.slice(text.lastIndexOf("<script", span.start), span.start));
}

const DOC_COMMENT = /\/\*\*[^]*?\*\//g;
const PUBLIC_TAG = /(?<=[\s*])@public(?![\w/-])/;
const GAP = String.raw`(?:\s|//.*|/\*[^]*?\*/)*`;
const DECORATORS = String.raw`(?:@[^]*?(?=\bexport\s))?`;
const MODIFIERS = String.raw`(?:(?:declare|abstract|async|const|let|var|function|class|enum|interface|type|namespace)\b[\s*]*)*`;
/** Matches from a comment to the last position where a name of the statement below the comment can start. */
const STATEMENT_HEAD = new RegExp(String.raw`${GAP}${DECORATORS}(?:export\s*${MODIFIERS}(?:\{[^}]*)?)?`, "y");

function publicStatementsIn(text: string): { start: number; end: number }[] {
  return Array.from(text.matchAll(DOC_COMMENT)).flatMap(({ 0: comment, index }) => {
    if (!PUBLIC_TAG.test(comment)) return [];
    const start = (STATEMENT_HEAD.lastIndex = index + comment.length);
    return { start, end: start + STATEMENT_HEAD.exec(text)![0].length };
  });
}
