import type { Advice, AdviceContext, Finding } from "../kind/finding.ts";
import type { Project } from "../model/project/project.ts";
import type { RuleOutcome } from "./run-rules.ts";

/**
 * Planning a change costs more than a check. With more findings than this, the advice is given without a plan.
 */
const MOST_FINDINGS_FOR_PLANS = 20;

/**
 * Returns a function that computes the advice for one rule's findings. `found` has the outcomes of all rules.
 */
export function adviser(
  project: Project,
  found: readonly RuleOutcome[],
): (findings: readonly Finding[]) => Promise<Finding[]> {
  let forbidden: Map<string, string> | undefined;
  const context: AdviceContext = {
    project,
    forbiddenBy: ({ from, line, column }) =>
      (forbidden ??= forbiddenImports(found)).get(placeKey(from, line, column)),
  };
  return async (findings) => {
    const mayPlan = findings.length <= MOST_FINDINGS_FOR_PLANS;
    const advised = [...findings];
    for (const [at, finding] of findings.entries()) {
      if (!finding.advise) continue;
      const given = finding.advise(context);
      const { plan, ...advice }: Advice = typeof given === "string" ? { help: given } : given;
      const help = finding.help ?? (plan && mayPlan ? await plan() : undefined) ?? advice.help;
      advised[at] = { ...finding, ...advice, help, advise: undefined };
    }
    return advised;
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
