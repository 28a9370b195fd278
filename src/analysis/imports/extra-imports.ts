// Ways to name a module that are no imports, for the rules that ask to count them as such.
import type { CallExpression, Node } from "@oxc-project/types";
import { dottedName, itemsOf, literalText } from "../../model/languages/javascript/syntax/nodes.ts";
import { mayHoldDocPaths, pathsInComments } from "../../model/languages/javascript/read/loads/comments.ts";
import { type SyntaxTree, syntaxTree, walkSyntax } from "../../model/languages/javascript/syntax/syntax.ts";
import type { ScannedImport, WrittenImport } from "../../model/languages/import.ts";
import type { Span } from "../../model/languages/reference.ts";
import type { Project } from "../../model/project/project.ts";
import { decode } from "../../support/encoding.ts";
import { LineIndex } from "../../support/positions.ts";
import { escapeRegex } from "../../support/text.ts";
import { isCall } from "./extra-sorts.ts";

export interface Extra {
  /** The word that brings it into a graph, and then any narrower one. */
  readonly sorts: readonly string[];
}

type Found = WrittenImport & Extra;

const AMD_CALL = /(?<![\w$.])(?:define\s*\(\s*(?:["'][^"']*["']\s*,\s*)?|require\s*\(\s*)\[/;
/** What the loader itself hands to a module. */
const AMD_HANDLES = ["require", "exports", "module"];
const AMD_DIRECTIVE = /^\/\/\/\s*<amd-dependency\b[^>]*?\bpath\s*=\s*["']([^"']+)["']/d;

/** In the order of the text. A file is parsed only if its text gives a reason. */
export function findExtras(
  project: Project,
  file: string,
  sorts: readonly string[],
): (ScannedImport & Extra)[] {
  const bytes = project.borrow(file);
  const text = bytes ? decode(bytes) : "";
  const inCalls = sorts.some((sort) => (sort === "amd" ? AMD_CALL.test(text) : mayCall(text, sort)));
  const inComments =
    (sorts.includes("jsdoc") && mayHoldDocPaths(text)) ||
    (sorts.includes("triple-slash") && /<(?:reference|amd-dependency)\s/.test(text));
  const tree = inCalls || inComments ? syntaxTree(project, file) : undefined;
  if (!tree) return [];
  const lines = new LineIndex(text);
  return [...(inCalls ? callsIn(tree, sorts) : []), ...(inComments ? typesInComments(text, tree) : [])]
    .filter((found) => sorts.includes(found.sorts[0]!))
    .sort((a, b) => a.start - b.start)
    .map((found) => ({ ...found, ...lines.position(found.start - 1) }));
}

function mayCall(text: string, sort: string): boolean {
  if (!isCall(sort)) return false;
  const names = sort.slice(0, -2).split(".");
  const spelling = names.map(escapeRegex).join(String.raw`\s*\??\.\s*`);
  return text.includes(names.at(-1)!) && new RegExp(String.raw`${spelling}\s*[(<?]`).test(text);
}

function callsIn({ program }: SyntaxTree, sorts: readonly string[]): Found[] {
  const found: Found[] = [];
  walkSyntax(program, (node) => {
    if (node.type === "CallExpression") found.push(...namedBy(node, sorts));
  });
  return found;
}

function namedBy(call: CallExpression, sorts: readonly string[]): Found[] {
  const written = dottedName(call.callee);
  const name = sorts.includes(`${written}()`) ? written : written.replace(/^globalThis\./, "");
  const at = (literal: Node | undefined, sort: string): Found[] => {
    const specifier = literalText(literal);
    if (!literal || !specifier) return [];
    const place = { keywordStart: call.start, start: literal.start + 1, end: literal.end - 1 };
    return [{ specifier, form: "require", typeOnly: false, ...place, sorts: [sort] }];
  };
  const list = call.arguments.slice(0, 2).find(({ type }) => type === "ArrayExpression");
  if (list && (name === "define" || name === "require"))
    return itemsOf(list)
      .flatMap((item) => at(item, "amd"))
      .filter(({ specifier }) => !AMD_HANDLES.includes(specifier));
  // A plain `require` is in the graph already.
  return name === "require" ? [] : at(call.arguments[0], `${name}()`);
}

function typesInComments(text: string, tree: SyntaxTree): Found[] {
  const found = (specifier: string, { start, end }: Span, ...sorts: string[]): Found => {
    return { specifier, form: "import-type", typeOnly: true, keywordStart: start, start, end, sorts };
  };
  // The compiler takes a directive only from above the first statement.
  const isAtTop = (start: number): boolean => start < (tree.program.body[0]?.start ?? Infinity);
  const types = pathsInComments(text, tree.comments).flatMap((path) => {
    const { specifier, start, syntax } = path;
    const before = text.slice(Math.max(0, start - 40), start - 1);
    if (syntax === undefined) {
      if (/\{@link\w*\s+import\(\s*$/.test(before)) return [];
      return found(specifier, path, "jsdoc", /\(\s*$/.test(before) ? "jsdoc-type" : "jsdoc-tag");
    }
    if (!isAtTop(start)) return [];
    return syntax === "file"
      ? found(specifier.replace(/^(?!\.{0,2}\/)/, "./"), path, "triple-slash", "reference-path")
      : found(specifier, path, "triple-slash", "reference-types");
  });
  const modules = tree.comments.flatMap((comment) => {
    const [start, end] = AMD_DIRECTIVE.exec(text.slice(comment.start, comment.end))?.indices?.[1] ?? [];
    if (start === undefined || !isAtTop(comment.start)) return [];
    const span = { start: comment.start + start, end: comment.start + end! };
    return found(text.slice(span.start, span.end), span, "triple-slash", "amd-dependency");
  });
  return [...types, ...modules];
}
