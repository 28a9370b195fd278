import { extname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { caseOptions, checkCase, prepareCase } from "../../analysis/names/case-check.ts";
import { withoutDictated } from "../../analysis/names/dictated.ts";
import { renameFix } from "../../analysis/names/rename.ts";

export default defineKind({
  summary: "File names use a given case, such as kebab-case.",
  core: true,
  why: "If all names use one case, you can guess a file's name without looking it up. It also prevents names that differ only in case, which work on Linux but conflict on macOS and Windows.",
  description:
    "The extension, a leading dot and lower-case suffixes such as `.test` are " +
    "not checked. The fix renames the file and updates every import of it. The " +
    "fix needs `--unsafe`, unless the rule sets `fix`.",
  paths: "optional",
  judgesNames: true,
  options: caseOptions,
  fixes: renameFix,
  examples: [
    {
      rule: { paths: "src/**", case: "kebab-case" },
      good: { "src/user-card.ts": "", "src/user-card.test.ts": "" },
      bad: { "src/UserCard.ts": "" },
    },
  ],
  prepare: (options) => prepareCase(options),
  check: (context) =>
    withoutDictated(
      context.files
        .map((path) => checkCase(path, extname(path), context))
        .filter((finding) => finding !== undefined),
      context,
    ),
});
