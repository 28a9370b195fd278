import { planFixes } from "../../fix/fix.ts";
import { toFixReport } from "../../fix/report.ts";
import { fixesAsMarkdown, fixesAsText, todoAsText } from "../../report/fixes.ts";
import { formats } from "../../report/formats.ts";
import {
  apply,
  contextFor,
  diffOf,
  dryRunFlag,
  printNotices,
  printParts,
  recoverFirst,
  settingsFlag,
} from "../changing.ts";
import { defineCommand, type Flags, type Invocation } from "../command.ts";
import { changedFlags, openTargets, ruleFlag, type Target } from "../open-targets.ts";

const fixFlags = {
  ...dryRunFlag,
  unsafe: { type: "boolean", help: "Also apply fixes that can change what the program does" },
  ...settingsFlag,
  ...changedFlags,
  ...ruleFlag,
  "no-baseline": {
    type: "boolean",
    help: "Also fix the findings that are in the baseline, and remove their entries",
  },
} as const satisfies Flags;

export default defineCommand({
  usage: "[PATH...]",
  description:
    "Fixes the findings that can be fixed safely. `espalier undo` reverts all the changes of one run.\n" +
    "With paths, only the findings in those paths are fixed. References to a moved file are updated everywhere.\n" +
    "Formats other than json and markdown print the same output as human.",
  arity: [0, Infinity],
  flags: fixFlags,
  formats: Object.keys(formats),
  async run(invocation) {
    const { flags, format } = invocation;
    await recoverFirst(invocation);
    const fixes = [];
    for (const target of await openTargets(invocation)) fixes.push(await fix(target, invocation));
    const report =
      fixes.length === 1 ? fixes[0]!.report : (await import("../combine.ts")).combineFixReports(fixes);
    const todo = fixes.flatMap((each) => each.todo);
    if (format === "json")
      invocation.printJson({
        ...report,
        dry_run: flags["dry-run"] === true,
        ...(todo.length > 0 && { todo }),
      });

    const fails = report.results.some(
      ({ level, items }) =>
        (level === "error" || (level === "warning" && flags["fail-on-warning"])) &&
        items.some(({ status }) => status !== "applied"),
    );
    return fails || (flags["fail-on-notice"] && report.notices.length > 0) ? 1 : 0;
  },
});

/** Fixes one project and prints the result. JSON is printed later, as one document for all projects. */
async function fix({ workspace, scope }: Target, invocation: Invocation<typeof fixFlags>) {
  const { flags, format } = invocation;
  const { root } = workspace.project;
  const dryRun = flags["dry-run"] === true;
  const outcome = await planFixes(workspace, {
    ...scope,
    unsafe: flags.unsafe,
    baseline: !flags["no-baseline"],
    settings: !flags["no-settings"],
  });
  const context = contextFor(invocation, root, dryRun);
  const todo = await apply(outcome.plan, context);

  const report = toFixReport(outcome);
  printNotices(invocation, report.notices, context);
  if (format === "markdown") invocation.print(fixesAsMarkdown(report, context, todo));
  else if (format !== "json")
    printParts(invocation, [
      dryRun ? await diffOf(outcome.plan, context) : "",
      fixesAsText(report, context, outcome.baselined),
      todoAsText(todo, context),
    ]);
  return { root, report, todo };
}
