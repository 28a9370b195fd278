import type { Span } from "@oxc-project/types";
import { isSourceFile } from "../model/languages/javascript/source-files.ts";
import { type SyntaxTree, syntaxTree } from "../model/languages/javascript/syntax/syntax.ts";
import type { Project } from "../model/project/project.ts";
import { LineIndex, type Position } from "../support/positions.ts";

export interface ParsedFile {
  readonly path: string;
  readonly text: string;
  readonly tree: SyntaxTree;
  /** The position fields of a finding about a node. */
  at(this: void, span: Span): Position & { end: Position };
}

/** Undefined if the path is not a source file. A file that does not parse also gives undefined, and a notice. */
export function parsedFile(project: Project, path: string): ParsedFile | undefined {
  const tree = isSourceFile(path) ? syntaxTree(project, path) : undefined;
  if (!tree) return undefined;
  return { path, text: project.text(path) ?? "", tree, at: positionsIn(project, path) };
}

export function positionsIn(project: Project, path: string): ParsedFile["at"] {
  let lines: LineIndex | undefined;
  return ({ start, end }) => {
    lines ??= new LineIndex(project.text(path) ?? "");
    return { ...lines.position(start), end: lines.position(end) };
  };
}
