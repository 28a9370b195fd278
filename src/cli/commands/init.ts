import { basename } from "node:path";
import { type CarriedRules, carryOver } from "../../config/carry-over.ts";
import { configsIn } from "../../config/discover.ts";
import { BASELINE_FILE } from "../../engine/baseline/name.ts";
import { planChanges } from "../../fix/plan.ts";
import { applyPlan } from "../../fix/transaction.ts";
import { leftOutLines, proposalAsJson } from "../../infer/config-text.ts";
import { planStarter, type Starter, STARTER_FILE } from "../../infer/starter.ts";
import { Project } from "../../model/project/project.ts";
import { printable, type Style } from "../../report/style.ts";
import { UserError } from "../../support/errors.ts";
import { listed, plural } from "../../support/text.ts";
import { recoverFirst } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { folderArgument } from "../targets.ts";

export default defineCommand({
  usage: "[DIR]",
  description:
    "Writes espalier.yml with the rules that nearly all of the code already follows.\n" +
    "Existing violations go into the baseline, so the first check passes and only new violations fail.\nIt does not overwrite any file.",
  arity: [0, 1],
  flags: {
    "dry-run": { type: "boolean", help: "Print the config, and write nothing" },
    fresh: {
      type: "boolean",
      help: "Start without the rules in other tools' configs; espalier then stops reading those configs",
    },
    monorepo: { type: "boolean", help: "Also read the configs of subfolders" },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, host, format, style, print, printJson, printNotices } = invocation;
    if (flags.config !== undefined) {
      throw new UserError(`\`init\` always writes ${STARTER_FILE}, so it cannot be used with \`--config\``);
    }
    const root = folderArgument(host.cwd, args[0]);
    await recoverFirst(invocation);
    const found = new Project(root, {
      cache: !flags["no-cache"] && !flags["dry-run"],
      respectGitignore: !flags["no-gitignore"],
    });
    refuseToReplace(found, flags.fresh === true);

    const carried = flags.fresh ? undefined : await carryOver(found, flags.untrusted === true);
    const project = carried?.declared
      ? new Project(root, { ...found.options, declared: carried.declared })
      : found;
    for (const notice of found.notices) project.notice(notice);
    const starter = await planStarter(project, { nestedConfigs: flags.monorepo === true, carried });
    if (!flags["dry-run"]) await applyPlan(await planChanges(project, starter.changes));
    printNotices(project.notices);
    if (format === "json") {
      const { configs, exceptions: baselined, chosen } = starter;
      const proposals = chosen.map(proposalAsJson);
      printJson({
        schema_version: 1,
        dry_run: flags["dry-run"] === true,
        config: configs[0]!.content,
        carried_config: configs[1]?.content,
        proposals,
        left_out: starter.leftOut,
        carried_over: carried?.sources ?? [],
        baselined,
        notices: project.notices,
      });
    } else if (flags["dry-run"]) {
      print(asText(starter));
      // Stdout has only the config, so that it can be redirected to a file.
      printNotices(
        starter.leftOut.map(({ id, reason, remedy }) => ({
          message: `left out ${id}: ${reason}. ${remedy}`,
        })),
      );
    } else print(account(starter, carried, style));
    return 0;
  },
});

function refuseToReplace({ root, tree }: Project, fresh: boolean): void {
  const { native, alint, foreign } = configsIn(root);
  if (native[0] !== undefined) {
    throw new UserError(`${basename(native[0])} already exists`, {
      help: "`espalier suggest` proposes rules to add to it.",
    });
  }
  if (tree.hasFile(BASELINE_FILE)) {
    throw new UserError(`${BASELINE_FILE} already exists`, {
      help: "Restore the config that belongs to this baseline, or delete the baseline.",
    });
  }
  const others = [
    ...(alint === undefined ? [] : [alint]),
    ...foreign.filter(({ isSecondary }) => !isSecondary).map(({ file }) => file),
  ].map((file) => basename(file));
  if (others.length === 0 || fresh) return;
  throw new UserError(`found ${listed(others, "and")}, which a new config would replace`, {
    help: "To keep those rules, run `espalier migrate`. To start without them, run `espalier init --fresh`.",
  });
}

function asText({ configs }: Starter): string {
  return configs.map(({ path, content }, i) => (i === 0 ? content : `--- # ${path}\n${content}`)).join("\n");
}

function account(
  { configs, chosen, exceptions, omitted, leftOut }: Starter,
  carried: CarriedRules | undefined,
  style: Style,
): string {
  return [
    `Wrote ${listed(
      configs.map(({ path }) => style.bold(path)),
      "and",
    )}:`,
    ...chosen.map(({ id, evidence }) => `  ${printable(id)} ${style.dim(`(${printable(evidence)})`)}`),
    ...(carried?.rules.length
      ? [`  ${plural(carried.rules.length, "rule")} from ${listed(carried.sources, "and")}`]
      : []),
    ...(exceptions > 0
      ? [
          `Wrote ${style.bold(BASELINE_FILE)} with ${plural(exceptions, "existing violation")}. Only new violations will fail.`,
        ]
      : []),
    ...leftOutLines(leftOut),
    ...(omitted > 0 ? [`\`espalier suggest\` shows ${plural(omitted, "more proposal")}.`] : []),
    "Read the config, commit it, and run `espalier check`.",
  ].join("\n");
}
