import { keyOf } from "../../engine/baseline/compare.ts";
import { movedEntry } from "../../engine/baseline/follow-moves.ts";
import { checkWorkspace } from "../../engine/check.ts";
import type { ReportScope } from "../../engine/scope.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { planFixes } from "../../fix/fix.ts";
import type { Rule } from "../../kind/kind.ts";
import { groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { type Item, itemsOf } from "./items.ts";

export interface PlannedRepair {
  rule: Rule;
  unsafe: boolean;
  /** The items of the rule that are gone afterwards. */
  repaired: ReadonlySet<Item>;
}

/**
 * For each rule with fixes, what `fix --no-baseline --rule ID` would do. The fix is planned in memory, and is
 * listed only if it lowers the total number of findings. `--unsafe` is added only if it repairs more.
 */
export async function planRepairs(
  workspace: Workspace,
  items: readonly Item[],
  { paths }: ReportScope,
): Promise<PlannedRepair[]> {
  // External programs and git cannot see changes that exist only in memory.
  const rules = workspace.rules.filter(({ kind }) => !kind.runsCode && !kind.readsGit);
  const itemsIn = async (project: Workspace["project"]): Promise<Item[]> =>
    itemsOf(
      (await checkWorkspace({ ...workspace, rules, project }, { baseline: false, advice: false })).outcomes,
    );
  let total: number | undefined;

  async function attempt(
    rule: Rule,
    own: readonly Item[],
    unsafe: boolean,
  ): Promise<PlannedRepair | undefined> {
    const options = { paths, rules: [rule.id], baseline: false, runCode: false, unsafe };
    const { plan, items: outcomes } = await planFixes(workspace, options);
    if (!outcomes.some(({ status }) => status === "applied")) return undefined;
    const left = await itemsIn(plan.after);
    if (left.length >= (total ??= (await itemsIn(workspace.project)).length)) return undefined;
    const moves = new Map(plan.moves.map(({ from, to }) => [from, to]));
    const remaining = groupBy(left, ({ entry }) => keyOf(entry));
    const keyAfter = ({ entry }: Item): string => keyOf(movedEntry(entry, (path) => moves.get(path) ?? path));
    const repaired = new Set(own.filter((item) => !remaining.get(keyAfter(item))?.pop()));
    return repaired.size > 0 ? { rule, unsafe, repaired } : undefined;
  }

  const repairs: PlannedRepair[] = [];
  for (const [rule, own] of groupBy(items, (item) => item.rule)) {
    const fixable = own.filter(({ finding }) => finding.fix).length;
    if (fixable === 0 || !rules.includes(rule)) continue;
    try {
      const safe = await attempt(rule, own, false);
      const done = safe?.repaired.size ?? 0;
      const unsafe = done < fixable ? await attempt(rule, own, true) : undefined;
      const best = unsafe && unsafe.repaired.size > done ? unsafe : safe;
      if (best) repairs.push(best);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      workspace.project.notice({
        message: `the fixes of \`${rule.id}\` could not be planned: ${error.problem}`,
      });
    }
  }
  return repairs.sort((a, b) => b.repaired.size - a.repaired.size);
}
