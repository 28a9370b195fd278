import * as v from "valibot";
import { splitLines } from "../../kind/contents.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind, type OptionsOf } from "../../kind/kind.ts";
import { described, projectPath } from "../../kind/options.ts";
import { readInsideRoot } from "../../model/project/on-disk.ts";
import type { ProgramResult } from "../../model/project/run-program.ts";
import { trialRun } from "../../model/project/trial-run.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { plural } from "../../support/text.ts";
import { programFailure, runOnce, SINGLE_RUN_HELP, singleRunOptions } from "./program.ts";
import { someGlobs } from "./select.ts";

const MOST_REPORTED = 50;

const NORMALIZERS = {
  none: (text: string) => text,
  trim: (text: string) => text.replace(/^[\t-\r ]+/, "").replace(/(?<![\t-\r ])[\t-\r ]+$/, ""),
  "final-newline": (text: string) => text.replace(/\n$/, ""),
};

const options = {
  ...singleRunOptions,
  file: described("The file that must equal what the program prints.", v.optional(projectPath)),
  outputs: described("The files that the program writes.", v.optional(someGlobs)),
  normalize: described(
    "Differences to ignore. `trim` ignores whitespace at the start and end " +
      "of the file. `final-newline` ignores the last line feed.",
    v.optional(v.picklist(["none", "trim", "final-newline"]), "none"),
  ),
};

type Run = Context<OptionsOf<typeof options>>;

export default defineKind({
  summary: "Generated files are up to date: running the generator would not change them.",
  why: "People change a schema and forget to run the generator, or edit the generated file by hand. The committed code then no longer matches its source.",
  description:
    `${SINGLE_RUN_HELP} With \`outputs\`, the program writes to the real files. Those files are restored ` +
    "afterwards, even after a failure or Ctrl-C. Ignored files and files outside `outputs` are not " +
    "restored. If the program fails, that is an error, whatever the rule's level.",
  paths: "none",
  runsCode: true,
  keptByChanged: "all",
  options,
  examples: [
    {
      rule: { file: "answer.txt", command: ["node", "--print", "6 * 7"] },
      good: { "answer.txt": "42\n" },
      bad: { "answer.txt": "41\n" },
    },
  ],
  prepare(values, { place }) {
    if ((values.file === undefined) === (values.outputs === undefined))
      throw place.error("give either `file` or `outputs`");
    return values;
  },
  covers: (path, { options: { file, outputs } }) => matchGlobs(outputs ?? escapeGlob(file!))(path),
  check(context) {
    const { file, outputs } = context.options;
    return outputs ? checkOutputs(outputs, context) : checkPrinted(file!, context);
  },
});

async function checkPrinted(path: string, context: Run): Promise<Finding[]> {
  const result = await runOnce(context);
  if (result.failure !== undefined) return [{ path, ...brokenGenerator(result, context) }];
  const source = readInsideRoot(context.project, path);
  return staleness(path, "bytes" in source ? source.bytes : undefined, result.stdout, context);
}

/** A baseline identifies a finding without a path by its message, so do not reword the messages here. */
async function checkOutputs(outputs: string[], context: Run): Promise<Finding[]> {
  const { result, files } = await trialRun(context.project, matchGlobs(outputs), () => runOnce(context));
  if (result.failure !== undefined) return [brokenGenerator(result, context)];
  if (files.length === 0)
    return [{ message: "`outputs` matches no file, before or after the program ran", keepMessage: true }];
  const stale = files.flatMap(({ path, before, after }) => staleness(path, before, after, context));
  const rest = stale.length - MOST_REPORTED;
  if (rest <= 0) return stale;
  const summary = {
    message: `${plural(rest, "more file is", "more files are")} out of date`,
    keepMessage: true,
  };
  return [...stale.slice(0, MOST_REPORTED), summary];
}

function brokenGenerator(result: ProgramResult, context: Run): Finding {
  return { ...programFailure(context.options.command, result), level: "error", keepMessage: true };
}

function staleness(
  path: string,
  kept: Buffer | undefined,
  made: Buffer | undefined,
  context: Run,
): Finding[] {
  const { command, normalize } = context.options;
  const finding = (message: string, line?: number): Finding[] => [
    { path, line, message, help: `Generate the file again: ${command.join(" ")}` },
  ];
  if (!kept) return finding("this generated file is missing");
  if (!made) return finding("the generator deletes this file");
  // Latin-1 maps each byte to one character, so this compares the bytes.
  const [old, fresh] = [kept, made].map((bytes) => NORMALIZERS[normalize](bytes.toString("latin1")));
  if (old === fresh) return [];
  const freshLines = splitLines(fresh!);
  const differing = splitLines(old!).findIndex((line, i) => line !== freshLines[i]);
  const isExact = differing >= 0 && normalize !== "trim" && !kept.includes(0);
  return finding("this generated file is out of date", isExact ? differing + 1 : undefined);
}
