import { type CheckOptions, type CheckOutcome, checkWorkspace, excuseKnown } from "../engine/check.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Finding } from "../kind/finding.ts";

export interface Survey extends Pick<CheckOutcome, "outcomes" | "notices"> {
  /** Whether a finding of `outcomes` is in the baseline. */
  isKnown(this: void, finding: Finding): boolean;
}

/** One check that returns all findings, including those in the baseline. */
export async function surveyFindings(workspace: Workspace, options: CheckOptions): Promise<Survey> {
  const { outcomes, notices } = await checkWorkspace(workspace, {
    ...options,
    baseline: false,
    advice: false,
  });
  const excused = await excuseKnown(outcomes, workspace);
  const fresh = excused.outcomes.flatMap(({ findings }) => findings);
  // The baseline changes the message of some findings, but not their identity.
  const markOf = (finding: Finding): unknown =>
    finding.identity ?? `${finding.path}\0${finding.line}\0${finding.message}`;
  const marks = new Set(fresh.map(markOf));
  // When only some paths are checked, the entries of the other paths would look fixed.
  const stale = options.paths ? [] : excused.notices;
  return { outcomes, notices: [...notices, ...stale], isKnown: (finding) => !marks.has(markOf(finding)) };
}
