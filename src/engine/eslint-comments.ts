// `eslint-disable` and `oxlint-disable` comments, for rules that replace an ESLint rule.
import { atImport } from "../kind/edges.ts";
import type { Finding } from "../kind/finding.ts";
import { importGraph } from "../model/graph/graph.ts";
import type { Project } from "../model/project/project.ts";
import { getOrCreate } from "../support/collections.ts";
import { LineIndex } from "../support/positions.ts";
import { factsOf } from "../model/languages/languages.ts";

interface Directive {
  action: string;
  /** Empty for all rules. */
  rules: string[];
  firstLine: number;
  lastLine: number;
}

const DIRECTIVE = /^\s*(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*))?$/;

function directivesIn(project: Project, path: string): Directive[] {
  const comments = factsOf(project, path)?.directiveComments ?? [];
  const text = comments.length > 0 ? (project.text(path) ?? "") : "";
  const lines = new LineIndex(text);
  return comments.flatMap(({ start, end }) => {
    const [, line, block] = /^(?:\/\/(.*)|\/\*([^]*)\*\/)/.exec(text.slice(start, end)) ?? [];
    const [, action, list = ""] = DIRECTIVE.exec((line ?? block ?? "").split(/\s-{2,}(?:\s|$)/)[0]!) ?? [];
    if (action === undefined || (block === undefined && !action.endsWith("-line"))) return [];
    const rules = list.split(/[\s,"']+/).filter(Boolean);
    return {
      action,
      rules,
      firstLine: lines.position(start).line,
      lastLine: lines.position(end - 1).line,
    };
  });
}

/**
 * The findings that no comment disables. A cycle is reported at another of its imports until all of them are
 * disabled.
 */
export function withoutDisabled(
  findings: readonly Finding[],
  eslintRule: string,
  project: Project,
): Finding[] {
  const known = new Map<string, Directive[]>();
  const isDisabled = ({ path, line = 1 }: Pick<Finding, "path" | "line">): boolean => {
    if (path === undefined) return false;
    const directives = getOrCreate(known, path, () =>
      directivesIn(project, path).filter(({ rules }) => rules.length === 0 || rules.includes(eslintRule)),
    );
    if (directives.length === 0) return false;
    const start = statementStart(project, path, line);
    const covers = (at: number): boolean => start <= at && at <= line;
    return (
      directives.findLast(({ action, firstLine }) => !action.endsWith("-line") && firstLine <= line)
        ?.action === "disable" ||
      directives.some(({ action, firstLine, lastLine }) =>
        action === "disable-line"
          ? covers(firstLine)
          : action === "disable-next-line" && covers(lastLine + 1),
      )
    );
  };
  return findings.flatMap((finding) => {
    if (!isDisabled(finding)) return finding;
    const place = finding
      .steps?.()
      .map(atImport)
      .find((each) => !isDisabled(each));
    return place ? { ...finding, ...place } : [];
  });
}

/** espalier reports at the specifier, but some ESLint rules report at the start of the statement. */
function statementStart(project: Project, path: string, line: number): number {
  const edge = importGraph(project)
    .importsOf(path)
    .find((each) => each.line === line);
  const text = project.text(path) ?? "";
  if (edge) return new LineIndex(text).position(edge.keywordStart).line;
  // A call that only some rules count as an import may start on the line above.
  const lines = text.split(/\r\n?|\n/);
  return /\(\s*\n\s*["'`]/.test(`${lines[line - 2]}\n${lines[line - 1]}`) ? line - 1 : line;
}
