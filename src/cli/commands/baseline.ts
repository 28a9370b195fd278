import { BASELINE_FILE } from "../../engine/baseline/name.ts";
import { recordBaseline } from "../../engine/baseline/record.ts";
import { planChanges } from "../../fix/plan.ts";
import { applyPlan } from "../../fix/transaction.ts";
import { plural } from "../../support/text.ts";
import { recoverFirst } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { folderArgument } from "../targets.ts";

export default defineCommand({
  usage: "[DIR]",
  description: `Records today's findings in ${BASELINE_FILE}, so that only new ones fail a check.`,
  arity: [0, 1],
  flags: {
    prune: { type: "boolean", help: "Only remove the entries that are fixed" },
    "no-growth": { type: "boolean", help: "Write nothing and exit 1 if an entry would be added" },
    "dry-run": { type: "boolean", help: "Count the changes, and write nothing" },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, host, format, print, printJson, printNotices } = invocation;
    await recoverFirst(invocation);
    const workspace = await invocation.openWorkspace(folderArgument(host.cwd, args[0]));
    const { changes, counts, notices } = await recordBaseline(workspace, { grow: !flags.prune });
    const refused = flags["no-growth"] === true && counts.added > 0;
    const written = !refused && !flags["dry-run"] && changes.length > 0;
    if (written) await applyPlan(await planChanges(workspace.project, changes));

    printNotices(notices);
    if (format === "json")
      printJson({ schema_version: 1, dry_run: flags["dry-run"] === true, written, ...counts, notices });
    else if (refused)
      print(
        `The baseline may not grow, and there ${counts.added === 1 ? "is" : "are"} ${plural(counts.added, "new finding")}: see \`espalier check\`.`,
      );
    else {
      const verb = flags["dry-run"] ? "would hold" : "holds";
      print(
        `The baseline ${verb} ${plural(counts.baselined, "finding")}: ${counts.added} added, ${plural(counts.removed, "entry", "entries")} removed.`,
      );
    }
    return refused ? 1 : 0;
  },
});
