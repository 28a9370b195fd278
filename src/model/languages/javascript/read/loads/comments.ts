// The paths in JSDoc types and in triple-slash directives.
import type { FoundReference, Reference, Span } from "../../../reference.ts";
import { STRING, unquote } from "../scan/grammar.ts";

const { raw } = String;

export const JSDOC_TYPE = "a JSDoc type";
export const REFERENCE_DIRECTIVE = "a `reference` directive";

const IMPORT_TAG = new RegExp(raw`@import\b[^@'"]*?\bfrom[\s*]+(${STRING})`, "dg");
const TYPE_START = /@(?!example)\w+[\s*]*\{|\{@link\w*\s/g;
const TYPE_IMPORT = new RegExp(raw`\bimport\(\s*(${STRING})`, "dg");
const DIRECTIVE = new RegExp(raw`^\/\/\/\s*<reference\s+(path|types)\s*=\s*(${STRING})`, "d");

export function pathsInComments(code: string, comments: readonly Span[]): FoundReference[] {
  return comments.flatMap(({ start, end }): FoundReference[] => {
    const text = code.slice(start, end);
    const directive = DIRECTIVE.exec(text);
    if (directive) {
      const syntax = directive[1] === "path" ? "file" : "module";
      return [{ ...literalAt(directive, 2, start), syntax, strength: "load", via: REFERENCE_DIRECTIVE }];
    }
    if (!text.startsWith("/**") || !text.includes("import")) return [];
    return importsInDoc(text, start).map((path) => ({ ...path, strength: "load", via: JSDOC_TYPE }));
  });
}

/** `@import` tags, and `import()` in the braces of a type. An `import()` in an example does not count. */
function importsInDoc(comment: string, offset: number): Reference[] {
  const found = Array.from(comment.matchAll(IMPORT_TAG), (match) => literalAt(match, 1, offset));
  for (const tag of comment.matchAll(TYPE_START)) {
    const start = tag.index + tag[0].length;
    let end = start;
    for (let depth = 1; depth > 0 && end < comment.length; end++) {
      if (comment[end] === "{") depth++;
      else if (comment[end] === "}") depth--;
    }
    for (const match of comment.slice(start, end).matchAll(TYPE_IMPORT))
      found.push(literalAt(match, 1, offset + start));
  }
  return found;
}

/** The contents of the quoted literal in a group of a match with indices. */
function literalAt(match: RegExpExecArray, group: number, offset: number): Reference {
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return { specifier: unquote(match[group] ?? ""), start: offset + start + 1, end: offset + end - 1 };
}
