import { defineKind } from "../../../kind/kind.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { options, prepare } from "./options.ts";
import { RELATIONS } from "./relations.ts";

export default defineKind({
  summary: "Values in several files match the values in one source file.",
  why: "A value that is repeated in several files, such as a version number or a list of packages, gets updated in one file and forgotten in the others.",
  description: [
    "`extract` selects [the values to compare](config.md#taking-values-from-a-file) in " +
      "each file. A file that is named in `file` is read even if it is ignored.",
    "",
    "| `relation` | What it requires |",
    "| --- | --- |",
    "| `equals` | The source has one value, and every value in every target equals it. |",
    "| `subset`, `superset`, `set_equals` | Each target has all the source's values (`subset`), no other values (`superset`), or both. |",
    "| `identical` | Each target has the same bytes as the source. Do not set `extract`. |",
    "| `resolves` | Each value in the source is an existing path, relative to the source's folder. Do not set `targets`. |",
    "| `registered` | Every target lists each file or folder that `source` matches. |",
  ].join("\n"),
  paths: "none",
  keptByChanged: "all",
  options,
  examples: [
    {
      rule: {
        source: { file: "package.json", extract: { json: "$.version" } },
        targets: { files: "packages/*/package.json", extract: { json: "$.version" } },
      },
      good: {
        "package.json": '{ "version": "2.1.0" }\n',
        "packages/ui/package.json": '{ "version": "2.1.0" }\n',
      },
      bad: {
        "package.json": '{ "version": "2.1.0" }\n',
        "packages/ui/package.json": '{ "version": "2.0.4" }\n',
      },
    },
  ],
  prepare,
  covers: (path, { options: { source, targets } }) =>
    [source, ...targets].some(({ file, files }) => (files ? matchGlobs(files)(path) : file === path)),
  check: (context) => RELATIONS[context.options.relation](context),
});
