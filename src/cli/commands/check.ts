import { checkWorkspace } from "../../engine/check.ts";
import { toReport } from "../../engine/report.ts";
import { defineCommand } from "../command.ts";
import { changedFlags, openTargets } from "../targets.ts";

export default defineCommand({
  usage: "[PATH...]",
  description: "Checks the repository against its rules.",
  arity: [0, Infinity],
  flags: changedFlags,
  formats: ["human", "json"],
  async run(invocation) {
    const { workspace, scope } = await openTargets(invocation);
    const report = toReport(await checkWorkspace(workspace, scope));
    invocation.printNotices(report.notices);
    invocation.printJson(report);
    return report.summary.has_errors ? 1 : 0;
  },
});
