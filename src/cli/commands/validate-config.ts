import { statSync } from "node:fs";
import { dirname } from "node:path";
import { searchUpward } from "../../config/discover.ts";
import { shownPath } from "../../support/documents/shown-path.ts";
import { openWorkspace } from "../../engine/workspace.ts";
import { createStyle, printable } from "../../report/style.ts";
import { UserError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { describeFailure } from "../failure.ts";
import { singleArgument } from "../targets.ts";

export default defineCommand({
  usage: "[FILE | FOLDER]",
  description:
    "Loads the config and builds its rules, without checking the repository. Exits 1 if the config is invalid.",
  arity: [0, 1],
  flags: {},
  formats: ["human", "json"],
  async run(invocation) {
    const { host, flags, format, print, printJson, printNotices } = invocation;
    const { file, ...request } = targetOf(invocation);
    const path = shownPath(file, host.cwd);
    try {
      const { config, rules } = await openWorkspace({ ...request, untrusted: flags.untrusted, cache: false });
      printNotices(config.notices);
      if (format === "json")
        printJson({
          schema_version: 1,
          valid: true,
          rule_count: rules.length,
          config_path: path,
          error: null,
        });
      else print(`${printable(path)} is valid: ${plural(rules.length, "rule")}.`);
      return 0;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const text = describeFailure(error, host.cwd, createStyle(false));
      if (format === "json")
        printJson({ schema_version: 1, valid: false, rule_count: null, config_path: path, error: text });
      else host.stderr.write(`${text}\n`);
      return 1;
    }
  },
});

function targetOf({ args, flags, host }: Invocation): { cwd: string; config?: string; file: string } {
  const written = args[0] ?? flags.config ?? ".";
  const target = singleArgument(host.cwd, written);
  const stats = statSync(target, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${written} does not exist`);
  if (!stats.isDirectory())
    return { cwd: args[0] ? dirname(target) : host.cwd, config: target, file: target };
  const { native, alint, foreign } = searchUpward(target);
  const file = native[0] ?? alint ?? foreign[0]?.file;
  if (file === undefined)
    throw new UserError("there is no config to validate", { help: "`espalier init` writes one." });
  return { cwd: target, file };
}
