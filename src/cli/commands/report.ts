import { fixCommand } from "../../report/fix-command.ts";
import { debtOutline } from "../../report/review/debt.ts";
import { outlineAsMarkdown, outlineAsText } from "../../report/review/outline.ts";
import { reportDebt } from "../../review/debt/debt.ts";
import { GROUPINGS } from "../../review/debt/types.ts";
import { UserError } from "../../support/errors.ts";
import { shellQuoted } from "../../support/shell.ts";
import { choice, wholeNumberFlag } from "../arguments.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { openTarget, ruleFlag } from "../open-targets.ts";

export default defineCommand({
  usage: "[PATH...]",
  description:
    "Counts all findings, also those in the baseline, and shows their main causes and the commands that repair them.\n" +
    "With paths, only the findings in those paths are counted. Findings do not change the exit code.",
  arity: [0, Infinity],
  flags: {
    by: { type: "string", value: "KEY", help: "Group by rule (default), target, folder or owner" },
    collapse: { type: "string", value: "N", help: "Group by the first N folders of each path" },
    since: {
      type: "string",
      value: "REF",
      help: "Add the trend since REF, from the baseline's history in git",
    },
    ...ruleFlag,
    "no-repairs": { type: "boolean", help: "Do not look for repair commands (much faster)" },
    all: { type: "boolean", help: "Do not shorten the lists" },
  },
  formats: ["human", "json", "markdown"],
  async run(invocation) {
    const { flags, format, print } = invocation;
    const collapse = wholeNumberFlag("collapse", flags.collapse);
    const by = choice("by", flags.by ?? (collapse === undefined ? "rule" : "folder"), GROUPINGS);
    if (collapse !== undefined && by !== "folder")
      throw new UserError("`--collapse` works only with `--by folder`");
    const { workspace, scope } = await openTarget(invocation);
    const report = await reportDebt(workspace, {
      ...scope,
      by,
      collapse,
      since: flags.since,
      commandFor: flags["no-repairs"]
        ? undefined
        : ({ rule, known, unsafe }) =>
            [
              fixCommand({ rules: [rule], known }),
              ...(unsafe ? ["--unsafe"] : []),
              ...sameProject(invocation),
            ].join(" "),
    });

    invocation.printNotices(report.notices);
    const outline = debtOutline(report, { all: flags.all === true });
    if (format === "json") invocation.printJson(report);
    else if (format === "human") print(outlineAsText(outline, invocation.style));
    else print(outlineAsMarkdown("Structural debt", outline));
    return flags["fail-on-notice"] && report.notices.length > 0 ? 1 : 0;
  },
});

/** The arguments that make a suggested command use the same project and the same paths. */
function sameProject({ args, flags }: Invocation): string[] {
  return [
    ...(flags.config === undefined ? [] : ["--config", shellQuoted(flags.config)]),
    ...(["untrusted", "no-gitignore"] as const).flatMap((name) => (flags[name] ? `--${name}` : [])),
    ...args.map(shellQuoted),
  ];
}
