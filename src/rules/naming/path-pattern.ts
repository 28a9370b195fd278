import * as v from "valibot";
import { composed } from "../../support/patterns/name-case.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { allEntries, outermostFindings } from "../../analysis/names/entries.ts";
import { objection, patternOptions, preparePatterns } from "./patterns.ts";

export default defineKind({
  summary: "The paths of files and folders match an `allow` pattern and no `deny` pattern.",
  peer: { tool: "antler", prefer: "`file_absent`, `dir_absent` or `tree`" },
  description:
    "A folder's path is tested without a trailing slash. `allow` must also match every " +
    "parent folder of a file. If a folder is reported, its contents are not.",
  paths: "optional",
  judgesNames: true,
  options: {
    ...patternOptions,
    prefix: described(
      "Text to put before each path. Use it for patterns that were written relative to a parent folder.",
      v.optional(v.string(), ""),
    ),
  },
  examples: [
    {
      rule: { deny: "/common/[^/]+\\.ts$" },
      good: { "src/common/dates/format.ts": "" },
      bad: { "src/common/format.ts": "" },
    },
  ],
  prepare: preparePatterns,
  check: ({ project, selects, options }) =>
    outermostFindings(allEntries(project.tree).filter(selects), (path) => {
      const tested = composed(options.prefix + path);
      const problem = objection(tested, options);
      if (problem === undefined) return undefined;
      return {
        path,
        message: `the path \`${tested}\` ${problem}`,
        help: "Move or rename it with `espalier mv`.",
      };
    }),
});
