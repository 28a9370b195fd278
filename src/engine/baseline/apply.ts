import type { Notice } from "../../model/project/notice.ts";
import type { RuleOutcome } from "../run-rules.ts";
import type { Project } from "../../model/project/project.ts";
import { absentFiles } from "../../model/project/sparse-checkout.ts";
import { ancestors } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";
import type { Workspace } from "../workspace.ts";
import { compare, type Comparison } from "./compare.ts";
import { type BaselineEntry, readBaseline } from "./file.ts";
import { BASELINE_FILE } from "./name.ts";

export function compareWithBaseline(
  outcomes: readonly RuleOutcome[],
  { project, rules }: Workspace,
): Comparison {
  const ran = new Set(outcomes.map(({ rule }) => rule));
  const idle = new Set(rules.filter((rule) => !ran.has(rule)).map(({ id }) => id));
  const comparison = compare(readBaseline(project), outcomes, idle);
  const { fixed, unjudged } = comparison;
  const unseen = aboutAbsentFiles(fixed, project);
  return {
    ...comparison,
    fixed: fixed.filter((entry) => !unseen.has(entry)),
    unjudged: [...unjudged, ...unseen],
  };
}

/** A finding that involves a file which a sparse checkout lacks has not gone: it only cannot be seen. */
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

/** Drops the findings that the baseline knows, and counts them. */
export function applyBaseline(
  outcomes: readonly RuleOutcome[],
  workspace: Workspace,
): { outcomes: RuleOutcome[]; notices: Notice[]; known: number } {
  const { fresh, known, fixed } = compareWithBaseline(outcomes, workspace);
  const lowered = known.filter(({ finding, entries }) => (finding.count ?? 1) < (entries[0]!.count ?? 1));
  const stale = fixed.length + lowered.length;
  const count = `${plural(stale, "entry is", "entries are")} fixed${lowered.length > 0 ? ", wholly or in part" : ""}`;
  const notice = {
    path: BASELINE_FILE,
    message: `${count}; \`espalier baseline --prune\` keeps it that way`,
  };
  return { outcomes: fresh, notices: stale > 0 ? [notice] : [], known: known.length };
}
