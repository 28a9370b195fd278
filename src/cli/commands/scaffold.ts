import { configOfPreset } from "../../config/published-presets.ts";
import { openWorkspace } from "../../engine/workspace.ts";
import { planChanges } from "../../fix/plan.ts";
import { planScaffold } from "../../scaffold/scaffold.ts";
import { UserError } from "../../support/errors.ts";
import { carryOut, dryRunFlag, recoverFirst } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { projectPath } from "../targets.ts";

export default defineCommand({
  usage: "[SHAPE PATH]",
  description:
    "Creates the folders and files that the rules require, from their templates.\nWith SHAPE and PATH, creates one new instance of that shape at PATH.",
  arity: [0, 2],
  flags: {
    preset: {
      type: "string",
      value: "NAME",
      help: "Apply this preset (built in, or from a package) to the current folder",
    },
    overwrite: { type: "boolean", help: "Rewrite existing files from their templates" },
    ...dryRunFlag,
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, host } = invocation;
    const [shape, target] = args;
    if (shape !== undefined && target === undefined) {
      throw new UserError("a shape needs a path", {
        help: `Run \`espalier scaffold ${shape} PATH\`, or \`espalier scaffold --preset ${shape}\` for a preset.`,
      });
    }
    if (flags.preset !== undefined && flags.config !== undefined) {
      throw new UserError("`--preset` and `--config` cannot be used together");
    }
    await recoverFirst(invocation);
    const workspace = await (flags.preset === undefined
      ? invocation.openWorkspace()
      : openWorkspace({
          cwd: host.cwd,
          config: await configOfPreset(flags.preset, host.cwd, flags.untrusted),
          untrusted: flags.untrusted,
          cache: false,
          respectGitignore: !flags["no-gitignore"],
        }));
    const { project } = workspace;
    const instance =
      shape === undefined ? undefined : { shape, path: projectPath(project.root, host.cwd, target!) };
    const { changes, notices } = await planScaffold(workspace, { instance, overwrite: flags.overwrite });
    const plan = await planChanges(project, changes);
    await carryOut(
      invocation,
      { ...plan, notices: [...plan.notices, ...notices] },
      { dryRun: flags["dry-run"] === true },
    );
    return 0;
  },
});
