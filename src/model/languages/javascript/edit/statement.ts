import type { Import } from "../../import.ts";
import { syntaxTree } from "../syntax/syntax.ts";
import type { Span } from "../../reference.ts";
import type { Project } from "../../../project/project.ts";
import { type ClauseStyle, styleOf } from "./clause.ts";

/** A top-level `import … from` or `export … from`, as it is laid out. */
export interface Statement extends Span {
  readonly edge: Import;
  readonly style: ClauseStyle;
  readonly hasComment: boolean;
  readonly semicolon: string;
  /** The line break and indentation to put before a following statement. */
  readonly newLine: string;
  /** The end of the last name between its braces, if there is one. */
  readonly lastEntryEnd: number | undefined;
  /**
   * Its whole lines, if they are safe to delete: they contain nothing else, and no directive comment is
   * above.
   */
  readonly lines: Span | undefined;
}

const ATTRIBUTES = /^\s*(?:with|assert)\s*\{[^}]*\}/;
const DIRECTIVE = /(?:\/\/|\/\*).*(?:@ts-|-disable|-ignore).*\s*$/;

/** ` with { type: "json" }`, or "". */
export function attributesOf(project: Project, { from, end }: Import): string {
  return ATTRIBUTES.exec(project.text(from)?.slice(end + 1, end + 200) ?? "")?.[0] ?? "";
}

export function statementOf(project: Project, edge: Import): Statement | undefined {
  const tree = syntaxTree(project, edge.from);
  const node = tree?.program.body.find(({ start }) => start === edge.keywordStart);
  if (!tree || (node?.type !== "ImportDeclaration" && node?.type !== "ExportNamedDeclaration"))
    return undefined;

  const text = project.text(edge.from) ?? "";
  const { start } = node;
  const afterSpecifier = edge.end + 1 + attributesOf(project, edge).length;
  // In code without semicolons, the parser treats a `;` at the start of a later line as the end of this
  // statement.
  const semicolon = /^[ \t]*;/.exec(text.slice(afterSpecifier, node.end))?.[0] ?? "";
  const end = afterSpecifier + semicolon.length;
  const lineStart = start - /[^\r\n]*$/.exec(text.slice(Math.max(start - 200, 0), start))![0].length;
  const before = text.slice(lineStart, start);
  const after = /^[ \t]*(?:\r\n?|\n|$)/.exec(text.slice(end, end + 200))?.[0];
  const isAlone = before.trim() === "" && after !== undefined;
  const hasDirective = DIRECTIVE.test(text.slice(Math.max(lineStart - 200, 0), lineStart));
  const last = node.specifiers.at(-1);
  return {
    edge,
    start,
    end,
    style: styleOf(text.slice(start, edge.start - 1)),
    hasComment: tree.comments.some((comment) => comment.start > start && comment.start < end),
    semicolon: semicolon.trim(),
    newLine: (/\r\n?|\n/.exec(text)?.[0] ?? "\n") + (before.trim() === "" ? before : ""),
    lastEntryEnd: last?.type === "ImportSpecifier" || last?.type === "ExportSpecifier" ? last.end : undefined,
    lines: isAlone && !hasDirective ? { start: lineStart, end: end + after.length } : undefined,
  };
}

/** Whether two offsets are in the same script of a component. Each script may have its own scope. */
export function areInSameScript(text: string, a: number, b: number): boolean {
  return !/<\/script|^---/m.test(text.slice(Math.min(a, b), Math.max(a, b)));
}
