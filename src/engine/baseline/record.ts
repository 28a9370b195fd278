import type { Change } from "../../model/project/change.ts";
import { isIgnored } from "../../model/project/is-ignored.ts";
import type { Notice } from "../../model/project/notice.ts";
import { UserError } from "../../support/errors.ts";
import { checkWorkspace } from "../check.ts";
import type { Workspace } from "../workspace.ts";
import { compareWithBaseline } from "./apply.ts";
import { entriesToRecord } from "./compare.ts";
import { formatBaseline } from "./file.ts";
import { BASELINE_FILE } from "./name.ts";

export interface Recording {
  /** Writes the baseline. Empty when it is up to date, or would be empty and does not exist. */
  changes: Change[];
  counts: { baselined: number; added: number; removed: number };
  notices: Notice[];
}

/** Works out the baseline for today's findings. Unless it may `grow`, it only loses what was fixed. */
export async function recordBaseline(workspace: Workspace, { grow }: { grow: boolean }): Promise<Recording> {
  const { project } = workspace;
  const { outcomes, notices } = await checkWorkspace(workspace, { baseline: false });
  const { fresh, known, fixed, exceeded, unjudged } = compareWithBaseline(outcomes, workspace);
  const added = grow
    ? fresh.flatMap(({ rule, findings }) => findings.map((finding) => ({ rule: rule.id, finding })))
    : [];
  const entries = [
    ...unjudged,
    ...(grow ? [] : [...exceeded.values()].flat()),
    ...known.flatMap(({ finding, entries: used }) => entriesToRecord(used[0]!.rule, finding, used, grow)),
    ...added.flatMap(({ rule, finding }) => entriesToRecord(rule, finding, exceeded.get(finding))),
  ];

  const content = formatBaseline(entries);
  if (entries.length > 0 && isIgnored(project, BASELINE_FILE)) {
    throw new UserError(`${BASELINE_FILE} is ignored, so no check would read it`, {
      help: "Stop ignoring it: it is meant to be committed.",
    });
  }
  const old = project.tree.hasFile(BASELINE_FILE) ? project.text(BASELINE_FILE) : formatBaseline([]);
  return {
    changes:
      content === old?.replaceAll("\r\n", "\n") ? [] : [{ type: "write", path: BASELINE_FILE, content }],
    counts: { baselined: known.length + added.length, added: added.length, removed: fixed.length },
    notices,
  };
}
