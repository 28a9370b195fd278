import type { Change } from "../../model/project/change.ts";
import { isIgnored } from "../../model/project/is-ignored.ts";
import type { Notice } from "../../model/project/notice.ts";
import { UserError } from "../../support/errors.ts";
import { checkWorkspace } from "../check.ts";
import type { RuleOutcome } from "../run-rules.ts";
import type { Workspace } from "../workspace.ts";
import { compareWithBaseline } from "./apply.ts";
import { type Comparison, entriesToRecord, keyOf } from "./compare.ts";
import { type BaselineEntry, baselineChange, formatBaseline, readBaseline } from "./file.ts";
import { movedEntry } from "./follow-moves.ts";
import { BASELINE_FILE } from "./name.ts";

export interface Recording {
  /** Writes the baseline. Empty when it is up to date, or would be empty and does not exist. */
  changes: Change[];
  counts: { baselined: number; added: number; removed: number };
  notices: Notice[];
}

/** Computes the baseline for the current findings. If `grow` is false, it only removes the fixed entries. */
export async function recordBaseline(workspace: Workspace, { grow }: { grow: boolean }): Promise<Recording> {
  const { project } = workspace;
  const { outcomes, notices } = await checkWorkspace(workspace, { baseline: false, advice: false });
  const comparison = compareWithBaseline(outcomes, workspace);
  const { fresh, known, fixed, exceeded, ofAbsentRules } = comparison;
  const added = grow
    ? fresh.flatMap(({ rule, findings }) => findings.map((finding) => ({ rule: rule.id, finding })))
    : [];
  const entries = [
    ...entriesToKeep(comparison, grow),
    ...added.flatMap(({ rule, finding }) => entriesToRecord(rule, finding, exceeded.get(finding))),
  ];

  const content = formatBaseline(entries);
  if (entries.length > 0 && isIgnored(project, BASELINE_FILE)) {
    throw new UserError(`${BASELINE_FILE} is ignored, so no check would read it`, {
      help: "Remove the ignore pattern that matches the baseline. The baseline should be committed.",
    });
  }
  const old = project.tree.hasFile(BASELINE_FILE) ? project.text(BASELINE_FILE) : formatBaseline([]);
  return {
    changes: content === old?.replaceAll("\r\n", "\n") ? [] : [baselineChange(project, content)],
    counts: {
      baselined: known.length + added.length,
      added: added.length,
      removed: fixed.length + ofAbsentRules.length,
    },
    notices,
  };
}

/** A workspace with all its findings, including those in the baseline. */
interface Checked {
  workspace: Workspace;
  outcomes: readonly RuleOutcome[];
}

/** The change, if any, that removes the entries which were needed `before` and are not needed `after`. */
export function withoutRepaired(
  before: Checked,
  after: Checked,
  formerPath: (path: string) => string,
): Change[] {
  const stale = new Set(compareWithBaseline(before.outcomes, before.workspace).fixed.map(keyOf));
  const comparison = compareWithBaseline(after.outcomes, after.workspace);
  const content = formatBaseline([
    ...entriesToKeep(comparison, false),
    ...comparison.ofAbsentRules,
    ...comparison.fixed.filter((entry) => stale.has(keyOf(movedEntry(entry, formerPath)))),
  ]);
  const isSame = content === formatBaseline(readBaseline(after.workspace.project));
  return isSame ? [] : [baselineChange(after.workspace.project, content)];
}

function entriesToKeep({ known, exceeded, unjudged }: Comparison, grow: boolean): BaselineEntry[] {
  return [
    ...unjudged,
    ...(grow ? [] : [...exceeded.values()].flat()),
    ...known.flatMap(({ finding, entries }) => entriesToRecord(entries[0]!.rule, finding, entries, grow)),
  ];
}
