import { runProgram } from "../../model/project/run-program.ts";
import { focusedFiles } from "../../kind/selected-texts.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { commandLine, programEnvironment, programFailure, timeout } from "./program.ts";
import { fillArgument, TOKENS_HELP } from "./tokens.ts";

export default defineKind({
  summary: "A program succeeds for each file.",
  why: "Some checks need a specialized tool, such as `shellcheck`. Without this rule, you need your own script to find the files, run the tool and report its failures.",
  description:
    "The program runs once for each file, in the project root, without a shell or standard input. " +
    `${TOKENS_HELP} The program gets the environment variables \`ESPALIER_PATH\`, \`ESPALIER_ROOT\`, ` +
    "`ESPALIER_RULE_ID`, `ESPALIER_LEVEL`, `ESPALIER_VAR_<NAME>` and `ESPALIER_FACT_<ID>`. Each is also " +
    "set with the prefix `ALINT_`. A finding includes up to 16 KiB of stdout and 16 KiB of stderr.",
  paths: "required",
  keptByChanged: "touched",
  runsCode: true,
  options: {
    command: described(
      "The program and its arguments. They can contain tokens such as `{path}`.",
      commandLine,
    ),
    timeout: timeout(30),
  },
  examples: [
    {
      rule: { paths: "scripts/*.js", command: ["node", "--check", "{path}"] },
      good: { "scripts/seed.js": "seed();\n" },
      bad: { "scripts/seed.js": "seed(;\n" },
    },
  ],
  async check(context) {
    const { project, options } = context;
    const findings: Finding[] = [];
    for (const path of focusedFiles(context)) {
      if (project.isOverlaid(path)) {
        context.notice("not checked, because the program cannot see unsaved changes", path);
        continue;
      }
      const command = options.command.map((argument) => fillArgument(argument, path));
      const settings = {
        cwd: project.root,
        env: programEnvironment(context, path),
        timeoutSeconds: options.timeout,
      };
      const result = await runProgram(command, settings);
      if (result.failure !== undefined) findings.push({ path, ...programFailure(command, result) });
    }
    return findings;
  },
});
