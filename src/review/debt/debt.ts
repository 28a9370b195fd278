import type { BaselineEntry } from "../../engine/baseline/file.ts";
import { isRuleInScope, noticeInScope, type ReportScope } from "../../engine/scope.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { compareText, isWithin } from "../../support/paths.ts";
import { surveyFindings } from "../findings.ts";
import { mainCauses } from "./causes.ts";
import { grouper, type GroupsOf } from "./grouping.ts";
import { baselineHistory } from "./history.ts";
import { type Item, itemsOf } from "./items.ts";
import { planRepairs } from "./repairs.ts";
import type { DebtReport, Group, Grouping } from "./types.ts";

export interface DebtOptions extends ReportScope {
  by: Grouping;
  collapse?: number;
  since?: string;
  /** Builds the `fix` command for one rule. Without it, no repairs are planned. */
  commandFor?(this: void, fix: { rule: string; known: boolean; unsafe: boolean }): string;
}

export async function reportDebt(workspace: Workspace, options: DebtOptions): Promise<DebtReport> {
  const { project, rules } = workspace;
  const { by, since, paths, commandFor } = options;
  const groupsOf = grouper(workspace, by, options.collapse);
  const history = since === undefined ? undefined : baselineHistory(project, since);
  const { outcomes, notices, isKnown } = await surveyFindings(workspace, { paths, rules: options.rules });

  const ids = new Set(rules.filter((rule) => isRuleInScope(rule, options)).map(({ id }) => id));
  const counts = ({ path = "", rule, closes }: BaselineEntry): boolean =>
    !closes && (!options.rules || ids.has(rule)) && (paths?.some((scope) => isWithin(path, scope)) ?? true);
  const items = itemsOf(outcomes).filter(({ entry }) => counts(entry));
  const isBaselined = ({ finding }: Item): boolean => isKnown(finding);
  const byRule = groupBy(items, ({ rule }) => rule);
  const repairs = (commandFor ? await planRepairs(workspace, items, options) : []).map(
    ({ rule, unsafe, repaired }) => {
      const command = commandFor!({ rule: rule.id, known: byRule.get(rule)!.some(isBaselined), unsafe });
      return { rule, command, repaired };
    },
  );

  return {
    schema_version: 1,
    by,
    summary: { findings: items.length, baselined: items.filter(isBaselined).length },
    causes: mainCauses(items).map(({ items: own, ...cause }) => {
      const { rule } = own[0]!;
      const repair = repairs.find((each) => each.rule === rule);
      const repaired = own.filter((item) => repair?.repaired.has(item)).length;
      return {
        rule: rule.id,
        ...cause,
        findings: own.length,
        rule_findings: byRule.get(rule)!.length,
        repair: repaired > 0 ? { command: repair!.command, repaired } : undefined,
      };
    }),
    repairs: repairs.map(({ rule, command, repaired }) => ({
      rule: rule.id,
      command,
      repaired: repaired.size,
    })),
    groups: groupItems(items, isBaselined, groupsOf, history?.[0]!.entries.filter(counts)),
    trend: history && {
      since: since!,
      points: history.map(({ commit, date, entries }) => ({
        commit,
        date,
        baselined: entries.filter(counts).length,
      })),
    },
    notices: [
      ...new Set([...notices, ...project.notices.filter((notice) => noticeInScope(notice, options))]),
    ],
  };
}

function groupItems(
  items: readonly Item[],
  isBaselined: (item: Item) => boolean,
  groupsOf: GroupsOf,
  earlier: readonly BaselineEntry[] | undefined,
): Group[] {
  const groups = new Map<string | null, Group>();
  const groupsFor = (entry: BaselineEntry): Group[] => {
    const names = groupsOf(entry);
    return (names.length > 0 ? names : [null]).map((name) =>
      getOrCreate(groups, name, () => ({ name, findings: 0, baselined: 0, baselined_before: earlier && 0 })),
    );
  };
  for (const item of items) {
    for (const group of groupsFor(item.entry)) {
      group.findings++;
      if (isBaselined(item)) group.baselined++;
    }
  }
  for (const group of earlier?.flatMap(groupsFor) ?? []) group.baselined_before!++;
  return [...groups.values()].sort(
    (a, b) =>
      Number(a.name === null) - Number(b.name === null) ||
      b.findings - a.findings ||
      compareText(a.name!, b.name!),
  );
}
