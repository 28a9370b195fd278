import type { AdviceContext, Finding } from "../kind/finding.ts";
import type { Project } from "../model/project/project.ts";
import type { RuleOutcome } from "./run-rules.ts";

/** Gives the function that works out a finding's advice. `found` is all that the rules reported. */
export function adviser(project: Project, found: readonly RuleOutcome[]): (finding: Finding) => Finding {
  let forbidden: Map<string, string> | undefined;
  const context: AdviceContext = {
    project,
    forbiddenBy: ({ from, line, column }) =>
      (forbidden ??= forbiddenImports(found)).get(placeKey(from, line, column)),
  };
  return (finding) => {
    if (!finding.advise) return finding;
    const given = finding.advise(context);
    const advice = typeof given === "string" ? { help: given } : given;
    return { ...finding, ...advice, help: finding.help ?? advice.help, advise: undefined };
  };
}

function forbiddenImports(found: readonly RuleOutcome[]): Map<string, string> {
  return new Map(
    found
      .filter(({ rule }) => rule.kind.boundary !== undefined)
      .toReversed()
      .flatMap(({ rule, findings }) =>
        findings.map(({ path, line, column }) => [placeKey(path, line, column), rule.id]),
      ),
  );
}

function placeKey(path: string | undefined, line: number | undefined, column: number | undefined): string {
  return `${path}:${line}:${column}`;
}
