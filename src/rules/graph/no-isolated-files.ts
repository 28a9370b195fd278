import * as v from "valibot";
import { graphOption, graphView } from "../../analysis/imports/graph-view.ts";
import { FilePatterns, filesSchema } from "../../analysis/imports/pattern-lists.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { languageOf } from "../../model/languages/languages.ts";

export default defineKind({
  summary: "Every source file imports something, or is imported.",
  why: "A file that has no imports and no importers is usually left over from removed code.",
  description:
    "This kind needs no entry points, and has no built-in exceptions. `no_orphans` finds more: it also reports unused files that import other files.",
  paths: "optional",
  keptByChanged: "all",
  options: {
    files: described("The files to check, as globs or `regex:PATTERN`.", v.optional(filesSchema)),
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
        help: "Delete the file. If something loads it by name, exclude it from `files`.",
        helpIfNew: "If you just added this file, import it where it is needed.",
      }));
  },
});
