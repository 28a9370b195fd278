// A "link" is an import statement, an `export … from` or an `export { … }` list. This file reads links into
// data that can be changed, and writes them back.
import type { Node } from "@oxc-project/types";
import type { ImportedName } from "../../../file-facts.ts";
import type { Import } from "../../../import.ts";
import type { Span } from "../../../reference.ts";
import type { SyntaxTree } from "../../syntax/syntax.ts";
import { type ClauseStyle, entryFor, standsAlone, styleOf } from "../clause.ts";
import { nameIn } from "./top-level.ts";

export interface Entry extends ImportedName {
  readonly local: string;
  /** The comments on the lines above the name, and those after it on its line. */
  readonly above?: readonly string[];
  readonly beside?: readonly string[];
}

export interface Link {
  readonly keyword: "import" | "export";
  /** Undefined in a list of the file's own exports. */
  readonly specifier: string | undefined;
  /** The file that it leads to. */
  readonly to: string | undefined;
  /** As in ` with { type: "json" }`. */
  readonly attributes: string;
  isTypeStatement: boolean;
  entries: Entry[];
}

export interface WrittenLink extends Link, Span {
  readonly edge: Import | undefined;
  /** The entries before any change. */
  readonly written: readonly Entry[];
  readonly isStar: boolean;
  /** The number of its block of imports. A blank line starts a new block. */
  readonly group: number;
}

/** How a file writes its links. */
export interface LinkStyle extends Pick<ClauseStyle, "padding"> {
  readonly quote: string;
  readonly semicolon: string;
  readonly newline: string;
  readonly indentation: string;
  readonly trailingComma: string;
  /** A longer statement gets one line for each name. */
  readonly width: number;
  /** It writes `import { type A, b }`, and not two statements. */
  readonly marksTypesInline: boolean;
}

export function readLinks(text: string, tree: SyntaxTree, edges: readonly Import[]): WrittenLink[] {
  const edgeAt = new Map(edges.toReversed().map((edge) => [edge.keywordStart, edge]));
  const links: WrittenLink[] = [];
  let group = 0;
  for (const node of tree.program.body) {
    const isList = node.type === "ExportNamedDeclaration" && !node.declaration;
    if (!isList && node.type !== "ImportDeclaration" && node.type !== "ExportAllDeclaration") continue;
    const { start, source } = node;
    const end = ownEnd(text, node);
    if (/\n\s*\n/.test(text.slice(links.at(-1)?.end ?? start, start))) group++;
    const isTypeStatement =
      (node.type === "ImportDeclaration" ? node.importKind : node.exportKind) === "type";
    const comments = tree.comments.filter((comment) => comment.start > start && comment.start < end);
    const specifiers: readonly Node[] = node.type === "ExportAllDeclaration" ? [] : node.specifiers;
    const written = specifiers.map((each) => ({
      ...entryOf(each, isTypeStatement),
      above: [] as string[],
      beside: [] as string[],
    }));
    for (const comment of comments) {
      const at = specifiers.findLastIndex((each) => each.end <= comment.start);
      const isBeside = at >= 0 && !text.slice(specifiers[at]!.end, comment.start).includes("\n");
      const list = isBeside ? written[at]?.beside : (written[at + 1]?.above ?? written[at]?.beside);
      list?.push(text.slice(comment.start, comment.end));
    }
    const edge = edgeAt.get(start);
    links.push({
      keyword: node.type === "ImportDeclaration" ? "import" : "export",
      specifier: source?.value,
      to: edge?.to,
      attributes: source ? text.slice(source.end, end).replace(/\s*;?$/, "") : "",
      isStar: node.type === "ExportAllDeclaration" && !node.exported,
      entries: [...written],
      isTypeStatement,
      written,
      edge,
      start,
      end,
      group,
    });
  }
  return links;
}

/**
 * In code without semicolons, the parser treats a `;` at the start of a later line as the end of this
 * statement.
 */
function ownEnd(text: string, { start, end }: Span): number {
  return end - (/\s*\n\s*;$/.exec(text.slice(start, end))?.[0].length ?? 0);
}

function entryOf(node: Node, isTypeStatement: boolean): Entry {
  if (node.type === "ExportSpecifier") {
    const typeOnly = isTypeStatement || node.exportKind === "type";
    return { imported: nameIn(node.local), local: nameIn(node.exported), typeOnly };
  }
  const local = nameIn((node as { local: Node }).local);
  if (node.type === "ImportSpecifier")
    return {
      imported: nameIn(node.imported),
      local,
      typeOnly: isTypeStatement || node.importKind === "type",
    };
  return {
    imported: node.type === "ImportDefaultSpecifier" ? "default" : "*",
    local,
    typeOnly: isTypeStatement,
  };
}

/** Detects the formatting style. For each option, the first file that has an example decides. */
export function styleIn(files: readonly { text: string; links: readonly WrittenLink[] }[]): LinkStyle {
  const statements = files.flatMap(({ text, links }) =>
    links.map(({ start, end }) => text.slice(start, end)),
  );
  const code = files.map(({ text }) => text).join("\n");
  const braced = statements.filter((each) => /^[^"']*\{\s*[^\s}]/.test(each));
  const oneLiner = braced.find((each) => !each.includes("\n"));
  const wrapping = braced.map((each) => styleOf(each).wrapping).find(Boolean);
  const longest = (text: string): number =>
    text.split(/\r?\n/).reduce((most, line) => Math.max(most, line.length), 80);
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const hasSemicolons =
    statements[0]?.endsWith(";") ?? (count(/;\s*(?:\/\/.*)?$/gm) > 0 || code.trim() === "");
  // A line of code with a space near its end could have been wrapped, so it shows what the formatter allows.
  const wrappable = code.match(/^(?!\s*(?:\/\/|\/?\*))(?=.{0,120}$)[^"'`\n]*[,(] ?[^"'`/\r\n]*$/gm) ?? [];
  const listsOnOneLine = braced.filter((each) => each.includes(",") && !each.includes("\n"));
  return {
    quote: /["']/.exec(statements.join(""))?.[0] ?? (count(/[(=] ?'/g) > count(/[(=] ?"/g) ? "'" : '"'),
    semicolon: hasSemicolons ? ";" : "",
    padding:
      oneLiner === undefined
        ? count(/\{[\w$]/g) - count(/\$\{[\w$]/g) > count(/\{ [\w$]/g)
          ? ""
          : " "
        : styleOf(oneLiner).padding,
    newline: /\r?\n/.exec(code)?.[0] ?? "\n",
    indentation: /[ \t]*$/.exec(
      wrapping?.beforeName ?? /^(?:\t| {2,4})(?=[^\s*])/m.exec(code)?.[0] ?? "  ",
    )![0],
    trailingComma: (wrapping ? wrapping.beforeBrace.includes(",") : /,\s*\n\s*[}\])]/.test(code)) ? "," : "",
    width: longest([...listsOnOneLine, ...wrappable].join("\n")),
    marksTypesInline: braced.some((each) => /[{,]\s*type\s+(?!as\b)[\w$]/.test(each)),
  };
}

/** A link without entries becomes an import that only loads the file. */
export function writeLink(link: Link, style: LinkStyle): string {
  const { keyword, specifier, entries, attributes } = link;
  const { quote, semicolon, padding, newline, indentation } = style;
  const quoted = quote + specifier?.replaceAll(quote, `\\${quote}`) + quote + attributes;
  if (entries.length === 0) return `import ${quoted}${semicolon}`;
  // Under `verbatimModuleSyntax`, `import { type A }` would still load the file.
  const isTypeStatement = entries.every(({ typeOnly }) => typeOnly);
  const clause: ClauseStyle = { keyword, isTypeStatement, padding };
  // A statement of types cannot have both a default and braces.
  const isAlone = (entry: Entry): boolean =>
    standsAlone(entry, clause) &&
    (entries.length === 1 || !entry.typeOnly) &&
    entries.find(({ imported }) => imported === entry.imported) === entry;
  const alone = entries
    .filter(isAlone)
    .map(({ imported, local }) => (imported === "*" ? `* as ${local}` : local));
  const inBraces = entries.filter((entry) => !isAlone(entry));
  const statement = (list: string): string =>
    `${keyword}${isTypeStatement ? " type" : ""} ${[...alone, ...(inBraces.length > 0 ? [list] : [])].join(", ")}` +
    `${specifier === undefined ? "" : ` from ${quoted}`}${semicolon}`;

  const oneLine = statement(
    `{${padding}${inBraces.map((entry) => entryFor(entry, clause)).join(", ")}${padding}}`,
  );
  const hasComments = inBraces.some(({ above, beside }) => above?.length || beside?.length);
  if (!hasComments && (oneLine.length <= style.width || entries.length === 1)) return oneLine;
  const lines = inBraces.flatMap((entry, at) => [
    ...(entry.above ?? []),
    [
      entryFor(entry, clause) + (at < inBraces.length - 1 ? "," : style.trailingComma),
      ...(entry.beside ?? []),
    ].join(" "),
  ]);
  return statement(`{${lines.map((line) => newline + indentation + line).join("")}${newline}}`);
}
