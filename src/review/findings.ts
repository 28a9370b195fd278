import { type CheckOptions, type CheckOutcome, checkWorkspace, excuseKnown } from "../engine/check.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Finding } from "../kind/finding.ts";

export interface Survey extends Pick<CheckOutcome, "outcomes" | "notices"> {
  /** Whether the baseline excuses a finding of `outcomes`. */
  isKnown(this: void, finding: Finding): boolean;
}

/** One check that gives all findings, the known ones too. */
export async function surveyFindings(workspace: Workspace, options: CheckOptions): Promise<Survey> {
  const { outcomes, notices } = await checkWorkspace(workspace, {
    ...options,
    baseline: false,
    advice: false,
  });
  const excused = await excuseKnown(outcomes, workspace);
  const fresh = excused.outcomes.flatMap(({ findings }) => findings);
  // The baseline rewords some findings, and leaves their identity as it is.
  const markOf = (finding: Finding): unknown =>
    finding.identity ?? `${finding.path}\0${finding.line}\0${finding.message}`;
  const marks = new Set(fresh.map(markOf));
  // With only some paths, the entries of the others would seem fixed.
  const stale = options.paths ? [] : excused.notices;
  return { outcomes, notices: [...notices, ...stale], isKnown: (finding) => !marks.has(markOf(finding)) };
}
