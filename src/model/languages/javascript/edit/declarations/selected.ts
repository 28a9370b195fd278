import type { Project } from "../../../../project/project.ts";
import type { Span } from "../../../reference.ts";
import { SCRIPT_EXTENSION } from "../../source-files.ts";
import { topLevelOf } from "./top-level.ts";

/**
 * One name for each declaration whose first line overlaps the span. A cursor inside a function body selects
 * none.
 */
export function declarationsAt(project: Project, path: string, { start, end }: Span): string[] {
  const top = SCRIPT_EXTENSION.test(path) ? topLevelOf(project, path) : undefined;
  if (!top) return [];
  const isTouched = (node: Span): boolean =>
    end >= top.text.lastIndexOf("\n", node.start) + 1 && !top.text.slice(node.start, start).includes("\n");
  return top.declarations
    .filter(({ parts }) => parts.some(({ role, node }) => role === "declaration" && isTouched(node)))
    .map(({ names }) => names[0]!);
}
