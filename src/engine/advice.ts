import type { Advice, AdviceContext, Finding } from "../kind/finding.ts";
import type { Project } from "../model/project/project.ts";
import { getOrCreate } from "../support/collections.ts";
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
  let forbidden: ReturnType<typeof forbiddenImports> | undefined;
  const forbiddenIn = (file: string) => (forbidden ??= forbiddenImports(found)).get(file);
  const context: AdviceContext = {
    project,
    forbiddenBy: ({ from, line, column }) => forbiddenIn(from)?.get(`${line}:${column}`),
    hasForbiddenImport: (file) => forbiddenIn(file) !== undefined,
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

/** For each file, the id of the first rule that forbids the import at each position. */
function forbiddenImports(found: readonly RuleOutcome[]): Map<string | undefined, Map<string, string>> {
  const byFile = new Map<string | undefined, Map<string, string>>();
  for (const { rule, findings } of found.filter((each) => each.rule.kind.boundary !== undefined).toReversed())
    for (const { path, line, column } of findings)
      getOrCreate(byFile, path, () => new Map()).set(`${line}:${column}`, rule.id);
  return byFile;
}
