import type { CycleRule } from "../../analysis/cycles/untangle/untangle.ts";
import type { Finding, Fix, FixContext } from "../../kind/finding.ts";
import type { CycleGroup } from "../../model/graph/cycles/groups.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";

/** Returns the fix for each group. All the groups that one pass fixes share one plan. */
export function cycleFixes(
  project: Project,
  groups: readonly CycleGroup[],
  rule: Omit<CycleRule, "newFindings">,
): (group: CycleGroup) => Finding["fix"] {
  const plans = new WeakMap<FixContext, Promise<Map<string, Fix>>>();
  const plan = async ({ together, newFindings }: FixContext): Promise<Map<string, Fix>> => {
    const { untangle } = await import("../../analysis/cycles/untangle/untangle.ts");
    const wanted = new Set(together.map(({ identity }) => identity?.paths?.[0]));
    const chosen = groups.filter((group) => isFixable(group) && wanted.has(group.members[0]));
    return untangle(project, chosen, { ...rule, newFindings });
  };
  const fixOf = async ({ members }: CycleGroup, context: FixContext | undefined): Promise<Fix> => {
    // An editor asks for the fix whenever the cursor moves, and planning can take seconds.
    if (!context) return { declined: "only `espalier fix --unsafe` repairs cycles" };
    if (!context.allowsUnsafe)
      return {
        description: "Rewrite imports and move declarations to break the cycle",
        changes: [],
        unsafe: true,
      };
    if (!plans.has(context)) plans.set(context, plan(context));
    return (
      (await plans.get(context)!).get(members[0]!) ?? {
        declined: "espalier cannot tell which files the rule checks",
      }
    );
  };
  return (group) => (isFixable(group) ? (context) => fixOf(group, context) : undefined);
}

function isFixable({ members }: CycleGroup): boolean {
  return members.length > 1 && members.every(isSourceFile);
}
