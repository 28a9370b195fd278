import { BASELINE_FILE } from "../../engine/baseline/name.ts";
import { recordBaseline } from "../../engine/baseline/record.ts";
import { planChanges } from "../../fix/plan.ts";
import { applyPlan } from "../../fix/transaction.ts";
import { ChangeSet } from "../../model/project/git-changes.ts";
import type { Project } from "../../model/project/project.ts";
import { UserError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import { recoverFirst } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { folderArgument } from "../targets.ts";

export default defineCommand({
  usage: "[DIR]",
  description: `Records the current findings in ${BASELINE_FILE}, so that only new findings fail a check.`,
  arity: [0, 1],
  flags: {
    prune: { type: "boolean", help: "Remove the entries of fixed findings, and add no new entries" },
    "no-growth": { type: "boolean", help: "Write nothing and exit 1 if an entry would be added" },
    base: {
      type: "string",
      value: "REF",
      help: "With --no-growth: also exit 1 if the baseline has grown since the branch left REF",
    },
    "dry-run": { type: "boolean", help: "Count the changes, and write nothing" },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, host, format, print, printJson, printNotices } = invocation;
    if (flags.base !== undefined && !flags["no-growth"])
      throw new UserError("`--base` works only with `--no-growth`", {
        help: "`espalier diff --base REF` shows how the baseline changed.",
      });
    await recoverFirst(invocation);
    const workspace = await invocation.openWorkspace(folderArgument(host.cwd, args[0]));
    const { changes, counts, notices } = await recordBaseline(workspace, { grow: !flags.prune });
    const grown = flags.base === undefined ? [] : await growthSince(workspace.project, flags.base);
    const refused = flags["no-growth"] === true && (counts.added > 0 || grown.length > 0);
    const written = !refused && !flags["dry-run"] && changes.length > 0;
    if (written) await applyPlan(await planChanges(workspace.project, changes));

    printNotices(notices);
    if (format === "json")
      printJson({
        schema_version: 1,
        dry_run: flags["dry-run"] === true,
        written,
        ...counts,
        ...(flags.base !== undefined && { grown }),
        notices,
      });
    else if (grown.length > 0)
      print((await import("../../report/review/growth.ts")).growthAsText(grown, flags.base!));
    else if (refused)
      print(
        `The baseline may not grow, but there ${counts.added === 1 ? "is" : "are"} ${plural(counts.added, "new finding")}. Run \`espalier check\` for details.`,
      );
    else {
      const verb = flags["dry-run"] ? "would contain" : "contains";
      print(
        `The baseline ${verb} ${plural(counts.baselined, "finding")}: ${counts.added} added, ${plural(counts.removed, "entry", "entries")} removed.`,
      );
    }
    return refused ? 1 : 0;
  },
});

async function growthSince(project: Project, base: string) {
  const { revisionsOf } = await import("../../review/revisions.ts");
  const { baselineChange } = await import("../../review/baseline-change.ts");
  return baselineChange(revisionsOf(project, new ChangeSet(project.root, base, true))).added;
}
