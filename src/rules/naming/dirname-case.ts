import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { caseOptions, checkCase, prepareCase } from "../../analysis/names/case-check.ts";
import { foldersAbove, outermost } from "../../analysis/names/entries.ts";
import { withoutDictated } from "../../analysis/names/dictated.ts";
import { renameFix } from "../../analysis/names/rename.ts";

export default defineKind({
  summary: "Folder names use a given case, such as kebab-case.",
  core: true,
  why: "A folder's name is part of the import path of every file in it. A wrong name spreads to many files, and is expensive to correct later.",
  description:
    "A leading dot and lower-case suffixes are not checked. If a folder has a wrong name, " +
    "the folders inside it are not reported. The fix renames the folder and updates every " +
    "import. The fix needs `--unsafe`, unless the rule sets `fix`.",
  paths: "optional",
  judgesNames: true,
  options: {
    ...caseOptions,
    holding: described(
      "Check only folders that contain a file matching these globs, at any " +
        "depth. Use it to give each language its own convention.",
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
