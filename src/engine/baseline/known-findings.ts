// Another tool's list of accepted violations. It acts as the baseline until `migrate` converts it.
import type { Finding } from "../../kind/finding.ts";
import type { KnownFinding } from "../../kind/known-finding.ts";
import { shortestPath } from "../../model/graph/queries.ts";
import type { Import } from "../../model/languages/import.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { groupBy } from "../../support/collections.ts";
import type { RuleOutcome } from "../run-rules.ts";

export interface Excused {
  outcomes: RuleOutcome[];
  excused: { rule: string; finding: Finding }[];
}

export function excuseKnownFindings(
  outcomes: readonly RuleOutcome[],
  known: readonly KnownFinding[],
): Excused {
  const byRule = groupBy(known, ({ rule }) => rule);
  const excused: Excused["excused"] = [];
  const kept = outcomes.map((outcome) => {
    const rule = outcome.rule.id;
    // Rules with the same name get a numeric suffix, which the list does not have.
    const entries = byRule.get(rule) ?? byRule.get(rule.replace(/-\d+$/, "")) ?? [];
    const byPath = groupBy(entries, ({ path }) => path);
    const cycles = entries.flatMap(({ cycle }) => (cycle ? [cycle] : []));
    const findings = outcome.findings.filter((finding) => {
      const isKnown = finding.steps
        ? liesOnKnownCycles(finding.steps(), cycles)
        : byPath
            .get(finding.path ?? "")
            ?.some(({ target }) => target === undefined || namesOf(finding).includes(target));
      if (isKnown) excused.push({ rule, finding });
      return !isKnown;
    });
    return { ...outcome, findings };
  });
  return { outcomes: kept, excused };
}

function namesOf({ identity = {}, context }: Finding): unknown[] {
  const { paths = [], subject = "" } = identity;
  return [...paths, context?.specifier, subject.replace(/^node:/, ""), packageNameOf(subject)];
}

/**
 * The list stores one order for each set of files, so a cycle through the same files in another order is
 * accepted too.
 */
function liesOnKnownCycles(steps: readonly Import[], cycles: readonly string[][]): boolean {
  const asSet = (files: readonly string[]): string => files.toSorted().join("\0");
  const sets = new Set(cycles.map(asSet));
  const links = new Set(cycles.flatMap((cycle) => cycle.map((file, at) => `${cycle.at(at - 1)}\0${file}`)));
  const leaving = groupBy(steps, ({ from }) => from);
  return steps.every(({ from, to }) => {
    if (links.has(`${from}\0${to}`)) return true;
    const back = shortestPath(
      to!,
      (file) => file === from,
      (file) => leaving.get(file) ?? [],
    );
    return back !== undefined && sets.has(asSet([from, ...back.map((step) => step.from)]));
  });
}
