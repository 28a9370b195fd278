import { compare, entriesToRecord, keyOf } from "../../engine/baseline/compare.ts";
import { movedEntry } from "../../engine/baseline/follow-moves.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Rule } from "../../kind/kind.ts";
import { groupBy } from "../../support/collections.ts";
import { followInEdits } from "../baseline-change.ts";
import type { Survey } from "../findings.ts";
import type { Revisions } from "../revisions.ts";
import type { ChangedFinding, Changes } from "./types.ts";

/** The earlier findings serve as a baseline, so a finding is new here exactly if it would be new to `check`. */
export function findingChanges(old: Survey, now: Survey, revisions: Revisions): Changes<ChangedFinding> {
  const recorded = old.outcomes.flatMap(({ rule, findings }) =>
    findings.map((finding) => ({
      rule,
      finding,
      entries: entriesToRecord(rule.id, finding).map((entry) => movedEntry(entry, revisions.newPath)),
    })),
  );
  const moved = recorded.flatMap(({ entries }) => entries);
  const { fresh, fixed } = compare(followInEdits(moved, revisions), now.outcomes);
  const unused = groupBy(fixed, keyOf);
  // If a finding's import now has another target, the finding is gone only if none of its updated entries is
  // used.
  const isGone = ({ entries }: (typeof recorded)[number]): boolean => {
    const own = entries.filter(({ closes }) => !closes);
    const isEdited = own.length === 1 && revisions.changed.has(own[0]!.path ?? "");
    const keys = (isEdited ? followInEdits(own, revisions) : own).map(keyOf);
    return keys.every((key) => unused.get(key)?.length) && keys.every((key) => unused.get(key)!.pop());
  };
  return {
    added: fresh.flatMap(({ rule, findings }) => findings.map((finding) => described(rule, finding, now))),
    removed: recorded.filter(isGone).map(({ rule, finding }) => described(rule, finding, old)),
  };
}

function described(rule: Rule, finding: Finding, { isKnown }: Survey): ChangedFinding {
  const { path, line, message, level = rule.level } = finding;
  return { rule: rule.id, level, path: path === "" ? "." : path, line, message, baselined: isKnown(finding) };
}
