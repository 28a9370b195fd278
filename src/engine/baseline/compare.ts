import type { Finding } from "../../kind/finding.ts";
import { groupBy } from "../../support/collections.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { grouped } from "../../support/text.ts";
import type { RuleOutcome } from "../run-rules.ts";
import { closingEntry, grownCycle, knowsImports, newCycleWithin, withImports } from "./cycles.ts";
import { type BaselineEntry, entryLine } from "./file.ts";
import { BASELINE_FILE } from "./name.ts";

export interface Comparison {
  /** The outcomes, with only the findings that are not in the baseline. */
  fresh: RuleOutcome[];
  /** The findings that are in the baseline, each with its entries. Only a group has more than one entry. */
  known: { finding: Finding; entries: BaselineEntry[] }[];
  /** Entries that no finding needs any more. */
  fixed: BaselineEntry[];
  /**
   * For a new finding, the entries that it exceeds: a file has more violations than recorded, or a group has
   * new cycles.
   */
  exceeded: Map<Finding, BaselineEntry[]>;
  /** Entries that could not be checked, because their rule did not run. */
  unjudged: BaselineEntry[];
}

/** What identifies a finding: one entry, or one for each member of a group. */
export function entriesOf(rule: string, { path, message, identity, count }: Finding): BaselineEntry[] {
  const { paths = [], subject, isGroup } = identity ?? {};
  if (isGroup) return paths.map((member) => ({ path: member, rule, subject, group: paths[0] }));
  // A message can contain counts and names that change, so it identifies a finding only if nothing else does.
  const fallback = path === undefined && !identity ? message : undefined;
  const others = paths.length > 0 ? [...paths] : undefined;
  return [{ path: identity?.path ?? path, rule, with: others, subject: subject ?? fallback, count }];
}

/**
 * All the entries that the baseline stores for a finding. If `grow` is false, they allow no more than
 * `recorded` does.
 */
export function entriesToRecord(
  rule: string,
  finding: Finding,
  recorded: readonly BaselineEntry[] = [],
  grow = true,
): BaselineEntry[] {
  // Pruning does not add a count to an entry that had none.
  const isCounted = grow || recorded[0]?.count !== undefined;
  const entries = entriesOf(rule, isCounted ? finding : { ...finding, count: undefined });
  return finding.links && (grow || knowsImports(recorded))
    ? withImports(entries, finding.links(), recorded, grow)
    : entries;
}

/** A key that is equal for two entries about the same finding, even if their `count` or `imports` differ. */
export function keyOf(entry: BaselineEntry): string {
  const group = entry.group === undefined ? undefined : "";
  return composed(entryLine({ ...entry, group, count: undefined, imports: undefined }));
}

/** Each entry accepts one finding, so a second identical finding in the same file is new. */
export function compare(
  entries: readonly BaselineEntry[],
  outcomes: readonly RuleOutcome[],
  idleRules: ReadonlySet<string> = new Set(),
): Comparison {
  const unused = groupBy(entries, keyOf);

  /** Uses up the entries for one finding, if they are all there. */
  function claim(wanted: BaselineEntry[]): BaselineEntry[] | undefined {
    const candidates = wanted.map((entry) => unused.get(keyOf(entry)) ?? []);
    // All members must come from one recorded group: two known cycles that have merged are a new one.
    const whole = (candidates[0] ?? []).filter(({ group }) =>
      candidates.every((list) => list.some((entry) => entry.group === group)),
    );
    const first = whole.find((entry) => allows(entry, wanted[0]!)) ?? whole[0];
    if (!first) return undefined;
    return candidates.flatMap((list) => {
      const own = list.includes(first) ? first : list.find(({ group }) => group === first.group)!;
      return list.splice(list.indexOf(own), 1);
    });
  }

  const claimSome = (wanted: BaselineEntry[]): BaselineEntry[] =>
    wanted.flatMap((entry) => unused.get(keyOf(entry))?.shift() ?? []);

  /** Uses up the entries that an earlier release wrote for the parts of a finding. */
  function claimReplaced(rule: string, { identity }: Finding): BaselineEntry[] {
    const replaces = identity?.replaces;
    if (!replaces) return [];
    return [...unused.values()].flatMap((list) => {
      const { rule: id, path, subject } = list[0] ?? {};
      const fits = id === rule && path !== undefined && subject !== undefined && replaces({ path, subject });
      return fits ? list.splice(0) : [];
    });
  }

  /** The entries that a finding uses up, and the finding to report if those entries do not cover it. */
  function judge(rule: string, finding: Finding): { used: BaselineEntry[]; reported?: Finding } {
    const wanted = entriesOf(rule, finding);
    const claimed = claim(wanted);
    const replaced = claimReplaced(rule, finding);
    if (replaced.length > 0) return { used: [...(claimed ?? []), ...replaced] };
    if (!finding.links) {
      if (!claimed) return { used: [], reported: finding };
      const isExcused = allows(claimed[0]!, finding);
      return { used: claimed, reported: isExcused ? undefined : withExcess(finding, claimed[0]!) };
    }
    const members = claimed ?? claimSome(wanted);
    if (members.length === 0) return { used: [], reported: finding };
    const used = [...members, ...claimSome(finding.links().map((link) => closingEntry(wanted[0]!, link)))];
    return { used, reported: claimed ? newCycleWithin(finding, used) : grownCycle(finding, used) };
  }

  const known: Comparison["known"] = [];
  const exceeded: Comparison["exceeded"] = new Map();
  const fresh = outcomes.map((outcome) => {
    const findings = outcome.findings.flatMap((finding) => {
      if (finding.path === BASELINE_FILE) return [];
      const { used, reported } = judge(outcome.rule.id, finding);
      if (!reported) known.push({ finding, entries: used });
      else if (used.length > 0) exceeded.set(reported, used);
      return reported ?? [];
    });
    return { ...outcome, findings };
  });
  const left = [...unused.values()].flat();
  return {
    fresh,
    known,
    exceeded,
    fixed: left.filter(({ rule }) => !idleRules.has(rule)),
    unjudged: left.filter(({ rule }) => idleRules.has(rule)),
  };
}

function allows(entry: BaselineEntry, { count = 1 }: { count?: number }): boolean {
  return count <= (entry.count ?? Infinity);
}

/**
 * The finding points at the first violation in the file, which may be an old one, so the help gives both
 * counts.
 */
function withExcess(finding: Finding, entry: BaselineEntry): Finding {
  const excess = `The file has ${grouped(finding.count!)} of these (this is the first), and the baseline allows ${grouped(entry.count!)}.`;
  return { ...finding, help: finding.help === undefined ? excess : `${excess} ${finding.help}` };
}
