import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { caseOptions, checkCase, prepareCase } from "../../analysis/names/case-check.ts";
import { foldersAbove, outermost } from "../../analysis/names/entries.ts";
import { withoutDictated } from "../../analysis/names/dictated.ts";
import { renameFix } from "../../analysis/names/rename.ts";

export default defineKind({
  summary: "Folder names are written in an agreed case.",
  core: true,
  why: "A folder's name is part of the import path of every file in it. A wrong name spreads to many files, and is expensive to correct later.",
  description:
    "A leading dot and lower-case suffixes are not judged, and nothing more is reported inside a misnamed folder. " +
    "The fix renames the folder and updates every import; without `fix` in the rule it needs `--unsafe`.",
  paths: "optional",
  judgesNames: true,
  options: {
    ...caseOptions,
    holding: described(
      "Judges only the folders that hold such a file at any depth, so that each language keeps its own convention.",
      v.optional(globs),
    ),
  },
  fixes: renameFix,
  examples: [
    {
      rule: { paths: "src/**", case: "kebab-case" },
      good: { "src/user-card/index.ts": "" },
      bad: { "src/UserCard/index.ts": "" },
    },
  ],
  prepare: (options) => prepareCase(options),
  async check(context) {
    const { holding } = context.options;
    const judged = holding && foldersAbove(context.project.tree.files.filter(matchGlobs(holding)));
    const misnamed = context.folders
      .filter((path) => judged?.has(path) ?? true)
      .flatMap((path) => checkCase(path, "", context) ?? []);
    return outermost(await withoutDictated(misnamed, context));
  },
});
