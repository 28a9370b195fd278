import { compare, entriesOf } from "../engine/baseline/compare.ts";
import { checkWorkspace } from "../engine/check.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { FixContext } from "../kind/finding.ts";
import type { Rule } from "../kind/kind.ts";
import type { Project } from "../model/project/project.ts";

/**
 * Lets a fix ask which new findings its result would cause in other rules. Ignores the baseline and `--rule`.
 */
export function newFindingsOf(workspace: Workspace, fixed: Rule): FixContext["newFindings"] {
  const rules = workspace.rules.filter((rule) => rule !== fixed);
  const check = async (project: Project) =>
    (
      await checkWorkspace(
        { ...workspace, rules, project },
        { baseline: false, runCode: false, advice: false },
      )
    ).outcomes;
  let before: ReturnType<typeof check> | undefined;
  return async (after) => {
    if (rules.length === 0) return [];
    const old = (await (before ??= check(workspace.project))).flatMap(({ rule, findings }) =>
      findings.flatMap((finding) => entriesOf(rule.id, finding)),
    );
    return compare(old, await check(after), new Set()).fresh.flatMap(({ rule, findings }) =>
      findings.map((finding) => ({ ruleId: rule.id, judgesNames: rule.kind.judgesNames === true, finding })),
    );
  };
}
