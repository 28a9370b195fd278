import type { KnownFinding } from "../../kind/known-finding.ts";
import type { Change } from "../../model/project/change.ts";
import { checkWorkspace } from "../check.ts";
import type { Workspace } from "../workspace.ts";
import { entriesToRecord } from "./compare.ts";
import { baselineChange, formatBaseline, readBaseline } from "./file.ts";
import { excuseKnownFindings } from "./known-findings.ts";

/**
 * Adds to the baseline the current findings that another tool's list accepts. Stale entries of that list are
 * dropped.
 */
export async function adoptKnownFindings(
  workspace: Workspace,
  known: readonly KnownFinding[],
): Promise<{ changes: Change[]; count: number }> {
  const { excused } = excuseKnownFindings((await checkWorkspace(workspace)).outcomes, known);
  if (excused.length === 0) return { changes: [], count: 0 };
  const added = excused.flatMap(({ rule, finding }) => entriesToRecord(rule, finding));
  const content = formatBaseline([...readBaseline(workspace.project), ...added]);
  return { changes: [baselineChange(workspace.project, content)], count: excused.length };
}
