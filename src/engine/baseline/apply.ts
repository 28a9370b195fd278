import type { Notice } from "../../model/project/notice.ts";
import type { RuleOutcome } from "../run-rules.ts";
import type { Project } from "../../model/project/project.ts";
import { absentFiles } from "../../model/project/sparse-checkout.ts";
import { ancestors } from "../../support/paths.ts";
import { abridged, listed, plural } from "../../support/text.ts";
import type { Workspace } from "../workspace.ts";
import { compare, type Comparison } from "./compare.ts";
import { type BaselineEntry, readBaseline } from "./file.ts";
import { BASELINE_FILE } from "./name.ts";

const NAMED_RULES = 5;

/**
 * The entries of a rule that is missing from the config, or is off, do not count as `fixed`, because nothing
 * checked them.
 */
export function compareWithBaseline(
  outcomes: readonly RuleOutcome[],
  { project, rules }: Workspace,
): Comparison & { ofAbsentRules: BaselineEntry[] } {
  const ran = new Set(outcomes.map(({ rule }) => rule));
  const idle = new Set(rules.filter((rule) => !ran.has(rule)).map(({ id }) => id));
  const comparison = compare(readBaseline(project), outcomes, idle);
  const { fixed, unjudged } = comparison;
  const unseen = aboutAbsentFiles(fixed, project);
  const ids = new Set(rules.map(({ id }) => id));
  const unneeded = fixed.filter((entry) => !unseen.has(entry));
  return {
    ...comparison,
    fixed: unneeded.filter(({ rule }) => ids.has(rule)),
    ofAbsentRules: unneeded.filter(({ rule }) => !ids.has(rule)),
    unjudged: [...unjudged, ...unseen],
  };
}

/**
 * In a sparse checkout, a finding about a file that is not checked out is not fixed. It only cannot be seen.
 */
function aboutAbsentFiles(entries: readonly BaselineEntry[], project: Project): Set<BaselineEntry> {
  const files = entries.length > 0 ? absentFiles(project) : [];
  const absent = new Set(files.flatMap((file) => [file, ...ancestors(file)]));
  const involves = (entry: BaselineEntry): boolean =>
    [entry.path ?? "", ...(entry.with ?? [])].some((path) => absent.has(path));
  const groups = new Set(entries.filter(involves).flatMap(({ group }) => group ?? []));
  return new Set(
    entries.filter((entry) => involves(entry) || (entry.group !== undefined && groups.has(entry.group))),
  );
}

/** Removes the findings that are in the baseline, and counts them. */
export function applyBaseline(
  outcomes: readonly RuleOutcome[],
  workspace: Workspace,
): { outcomes: RuleOutcome[]; notices: Notice[]; known: number } {
  const { fresh, known, fixed, ofAbsentRules } = compareWithBaseline(outcomes, workspace);
  const lowered = known.filter(({ finding, entries }) => (finding.count ?? 1) < (entries[0]!.count ?? 1));
  const stale = fixed.length + lowered.length;
  const count = `${plural(stale, "entry is", "entries are")} fixed${lowered.length > 0 ? ", fully or partly" : ""}`;
  const notice = {
    path: BASELINE_FILE,
    message: `${count}; run \`espalier baseline --prune\` to remove the fixed entries, so that those findings cannot return`,
  };
  const notices = [...(stale > 0 ? [notice] : []), ...absentRuleNotices(ofAbsentRules)];
  return { outcomes: fresh, notices, known: known.length };
}

function absentRuleNotices(entries: readonly BaselineEntry[]): Notice[] {
  if (entries.length === 0) return [];
  const ids = [...new Set(entries.map(({ rule }) => `\`${rule}\``))];
  const count = plural(entries.length, "entry was", "entries were");
  const message = `${count} not checked, because this config does not run ${listed(abridged(ids, NAMED_RULES), "or")}`;
  return [{ path: BASELINE_FILE, message }];
}
