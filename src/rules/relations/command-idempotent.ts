import { isAbsolute, resolve } from "node:path";
import * as v from "valibot";
import { splitLines } from "../../kind/contents.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { capturingPattern, type Pattern } from "../../kind/search-pattern.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { isAboveRoot, toSlashes } from "../../support/paths.ts";
import { programFailure, runOnce, SINGLE_RUN_HELP, singleRunOptions } from "./program.ts";

export default defineKind({
  summary: "A program that checks the whole project, such as a formatter, succeeds.",
  why: "Checks that are separate scripts are easy to forget before a push. As a rule, a formatter's check runs with `espalier check`, and its failures appear in the same report.",
  description:
    `${SINGLE_RUN_HELP} If the program fails, each file that it lists is ` +
    "reported. If it lists no file, `workdir` is reported. Pass the flag that " +
    "stops the program from changing files, such as `--check`.",
  paths: "none",
  runsCode: true,
  keptByChanged: "all",
  options: {
    ...singleRunOptions,
    files_from: described(
      "The output stream on which the program lists the failing files, one file per line.",
      v.optional(v.picklist(["none", "stdout", "stderr"]), "none"),
    ),
    files_pattern: described(
      "A regular expression whose first group captures the file's path. Lines that do not match are skipped.",
      v.optional(capturingPattern),
    ),
  },
  examples: [
    {
      rule: { command: ["node", "tidy.cjs"], files_from: "stdout" },
      good: { "tidy.cjs": "" },
      bad: { "tidy.cjs": 'console.log("cart.js");\nprocess.exitCode = 1;\n', "cart.js": "" },
    },
  ],
  prepare(options, { place }) {
    if (options.files_pattern && options.files_from === "none")
      throw place.at("files_pattern").error("this needs `files_from`");
    return options;
  },
  async check(context) {
    const { command, workdir, files_from, files_pattern } = context.options;
    const { root } = context.project;
    const result = await runOnce(context);
    if (result.failure === undefined) return [];
    const listing = files_from !== "none" && result.exited ? result[files_from].toString() : "";
    const paths = namesIn(listing, files_pattern)
      .map((name) => pathFrom(root, resolve(root, workdir, toSlashes(name))))
      .filter((path) => !isAboveRoot(path) && !isAbsolute(path));
    const failure = programFailure(command, result);
    if (paths.length === 0) return [{ ...failure, path: workdir }];
    const message = `\`${command[0]}\` reports a problem in this file`;
    return Array.from(new Set(paths), (path) => ({ ...failure, path, message }));
  },
});

function namesIn(listing: string, pattern: Pattern | undefined): string[] {
  return splitLines(listing)
    .map((line) => (pattern ? (pattern.find(line.trim())?.[1] ?? "") : line.trim()))
    .filter((name) => name !== "");
}
