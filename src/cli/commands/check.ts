import { configsBelow } from "../../config/configs-below.ts";
import { checkWorkspace } from "../../engine/check.ts";
import { isInterrupted } from "../../fix/journal/state.ts";
import { formats } from "../../report/formats.ts";
import { defineCommand } from "../command.ts";
import { printReport } from "../print-report.ts";
import { changedFlags, ignoreFlag, openTargets, ruleFlag, type Target } from "../open-targets.ts";

export default defineCommand({
  usage: "[PATH...]",
  description:
    "Checks the repository against its rules. With paths, only the findings in those paths are reported.\n" +
    "The rules still read the whole project. A path may be a quoted glob.\nA folder is checked with the nearest config in or above that folder.",
  arity: [0, Infinity],
  flags: {
    ...changedFlags,
    ...ruleFlag,
    ...ignoreFlag,
    "no-baseline": { type: "boolean", help: "Also show the findings that are in the baseline" },
    watch: { type: "boolean", short: "w", help: "Check again after every change, until Ctrl-C" },
  },
  formats: Object.keys(formats),
  async run(invocation) {
    const baseline = !invocation.flags["no-baseline"];
    if (invocation.flags.watch)
      return (await import("../watch.ts")).watch(invocation, { baseline, rules: invocation.flags.rule });
    const targets = await openTargets(invocation);
    if (invocation.flags.config === undefined) await noticeConfigsBelow(targets);
    const checks = [];
    for (const target of targets) checks.push(await check(target, baseline));
    if (checks.length > 1) {
      const { workspace, outcome } = (await import("../combine.ts")).combineChecks(checks);
      return printReport(invocation, workspace, outcome);
    }
    const { workspace, scope, outcome } = checks[0]!;
    const isFirstLook =
      workspace.config.source === "default" &&
      invocation.format === "human" &&
      !invocation.flags.quiet &&
      !scope.changed &&
      !scope.rules &&
      (scope.paths ?? []).every((path) => path === "");
    const overview = async () => (await import("../../infer/overview.ts")).overviewOf(workspace.project);
    return printReport(invocation, workspace, outcome, isFirstLook ? overview : undefined);
  },
});

/**
 * Adds a notice for each package config that a check of the whole project does not run. The default config adds
 * these notices itself.
 */
async function noticeConfigsBelow(targets: readonly Target[]): Promise<void> {
  const configsRun = targets.flatMap(({ workspace }) => workspace.config.files);
  for (const { workspace, scope } of targets) {
    const { project, config } = workspace;
    if (config.source === "default" || scope.rules || scope.paths?.includes("") === false) continue;
    for (const notice of await configsBelow(project, { ...config, files: configsRun }))
      project.notice(notice);
  }
}

async function check({ workspace, scope }: Target, baseline: boolean) {
  if (isInterrupted(workspace.project.root)) {
    workspace.project.notice({
      message:
        "another espalier command is changing files, or was interrupted; if it was interrupted, run `espalier undo`",
    });
  }
  return { workspace, scope, outcome: await checkWorkspace(workspace, { ...scope, baseline }) };
}
