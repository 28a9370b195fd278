// Shared by the kinds that run a program.
import { join } from "node:path";
import * as v from "valibot";
import type { Finding } from "../../kind/finding.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { described, projectFolder } from "../../kind/options.ts";
import { type ProgramResult, runProgram } from "../../model/project/run-program.ts";
import { LIMITS } from "../../support/limits.ts";

export const commandLine = v.pipe(v.array(v.string()), v.minLength(1, "name the program to run"));

export const timeout = (seconds: number) =>
  described(
    "The number of seconds after which the program is killed.",
    v.optional(v.pipe(v.number(), v.gtValue(0)), seconds),
  );

/** For a program that runs once for the whole project. */
export const singleRunOptions = {
  command: described("The program and its arguments.", commandLine),
  workdir: described(
    "The folder that the program runs in, relative to the root.",
    v.optional(projectFolder, "."),
  ),
  timeout: timeout(120),
};

export const SINGLE_RUN_HELP =
  "The program runs once, without a shell or standard input. It gets the same " +
  "environment variables as in a `command` rule, except the file's path.";

export function runOnce(context: Context<OptionsOf<typeof singleRunOptions>>): Promise<ProgramResult> {
  const { project, options } = context;
  return runProgram(options.command, {
    cwd: join(project.root, options.workdir),
    env: programEnvironment(context),
    timeoutSeconds: options.timeout,
    keptBytes: LIMITS.fileBytes,
  });
}

export function programEnvironment(
  { project, rule, vars, facts }: Context<unknown>,
  path?: string,
): Record<string, string> {
  const named = (prefix: string, values: object) =>
    Object.entries(values).map(([name, value]) => [prefix + name.toUpperCase(), String(value)] as const);
  const variables = [
    ...named("", {
      ...(path !== undefined && { path }),
      root: project.root,
      rule_id: rule.id,
      level: rule.level,
    }),
    ...named("VAR_", vars),
    ...named("FACT_", facts),
  ];
  return Object.fromEntries(
    ["ESPALIER_", "ALINT_"].flatMap((prefix) => variables.map(([name, value]) => [prefix + name, value])),
  );
}

/** If the caller adds no path, a baseline identifies this finding by its message. Do not reword the message. */
export function programFailure(command: readonly string[], { failure, output }: ProgramResult): Finding {
  return {
    message: `\`${command[0]}\` ${failure}${output && `:\n${output}`}`,
    help: `To reproduce the failure, run: ${command.join(" ")}`,
    context: { output },
  };
}
