import { matchGlobs } from "../../support/patterns/glob.ts";
import { basename, dirname } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { selected, someFolderGlobs, someGlobs } from "./select.ts";

export default defineKind({
  summary: "Each selected folder contains only files with the allowed names.",
  why: "Some tools load every file in a folder, such as `migrations`. A note or a backup file that is left there gets run or published too.",
  description:
    "Subfolders and their contents are not checked. In `message`, use " +
    "`{{ctx.dir}}`, `{{ctx.file}}` and `{{ctx.basename}}`.",
  paths: "none",
  selectsBy: "select",
  keptByChanged: "all",
  options: {
    select: described("Globs for the folders to check.", someFolderGlobs),
    allow: described("Globs for the allowed file names.", someGlobs),
  },
  examples: [
    {
      rule: { select: "migrations", allow: ["*.sql", "README.md"] },
      good: { "migrations/001.sql": "" },
      bad: { "migrations/001.sql": "", "migrations/notes.txt": "" },
    },
  ],
  covers: (path, context) =>
    selected(context, "select", ["folders"]).includes(
      context.project.tree.hasFile(path) ? dirname(path) : path,
    ),
  *check(context) {
    const { allow } = context.options;
    const isAllowed = matchGlobs(allow);
    const allowed = listed(
      allow.map((glob) => `\`${glob}\``),
      "and",
    );
    for (const dir of selected(context, "select", ["folders"])) {
      for (const path of context.project.tree.filesIn(dir)) {
        if (isAllowed(basename(path))) continue;
        yield {
          path,
          message: `this folder may contain only ${allowed}`,
          help: "Move or rename the file.",
          context: { dir, file: path, basename: basename(path) },
        };
      }
    }
  },
});
