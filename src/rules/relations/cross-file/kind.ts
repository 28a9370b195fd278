import { defineKind } from "../../../kind/kind.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { options, prepare } from "./options.ts";
import { RELATIONS } from "./relations.ts";

export default defineKind({
  summary: "Files agree with one file that is their source.",
  why: "A value that is repeated in several files, such as a version number or a list of packages, gets updated in one file and forgotten in the others.",
  description: [
    "`extract` says [which values](config.md#taking-values-from-a-file) a file gives. A file that is named " +
      "by `file` is read even if it is ignored.",
    "",
    "| `relation` | Demands |",
    "| --- | --- |",
    "| `equals` | The source gives one value, and each value of each target equals it. |",
    "| `subset`, `superset`, `set_equals` | Each target has all the source's values, no others, or both. |",
    "| `identical` | Each target has the source's bytes. It takes no `extract`. |",
    "| `resolves` | Each value of the source is a path from its folder. It takes no `targets`. |",
    "| `registered` | Each file or folder that the source names is among each target's values. |",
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
