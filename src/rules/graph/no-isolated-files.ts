import * as v from "valibot";
import { graphOption, graphView } from "../../analysis/imports/graph-view.ts";
import { FilePatterns, filesSchema } from "../../analysis/imports/pattern-lists.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { languageOf } from "../../model/languages/languages.ts";

export default defineKind({
  summary: "Every source file imports something, or is imported.",
  description:
    "It needs no entry points and exempts nothing by itself. `no_orphans` finds more: also unused files that have imports.",
  paths: "optional",
  keptByChanged: "all",
  options: {
    files: described("The files that are judged, as globs or `regex:PATTERN`.", v.optional(filesSchema)),
    ...graphOption,
  },
  examples: [
    {
      rule: { files: "src/**" },
      good: { "src/main.ts": 'import "./app";\n', "src/app.ts": "" },
      bad: { "src/main.ts": 'import "./app";\n', "src/app.ts": "", "src/left-over.ts": "" },
    },
  ],
  prepare: ({ files, graph }) => ({ files: new FilePatterns(files), graph }),
  judgesEveryLanguage: true,
  importScope: ({ files }) => ({ includes: files.matches }),
  covers: (path, { options }) => options.files.matches(path),
  check({ project, options, selects }) {
    const view = graphView(project, options.graph);
    // The files of a Go package use each other without imports.
    return view.files
      .filter((file) => !languageOf(file)?.isImportedWithFolder)
      .filter(
        (file) => selects(file) && options.files.matches(file) && !view.hasLinks(file) && view.shows(file),
      )
      .map((path) => ({
        path,
        message: "the file imports nothing, and nothing imports it",
        help: "Delete it, or leave it out of `files` if something loads it by name.",
        helpIfNew: "If you just added this file, import it where it is needed.",
      }));
  },
});
