import { composed } from "../../support/patterns/name-case.ts";
import { extname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { filesAndLinks } from "../../analysis/names/entries.ts";
import { objection, patternOptions, preparePatterns } from "./patterns.ts";

export default defineKind({
  summary: "File extensions match an `allow` pattern and no `deny` pattern.",
  peer: { tool: "antler", prefer: "`file_absent` with a glob such as `**/*.js`" },
  description:
    "The patterns are tested against the last extension, including its dot, such " +
    "as `.ts`. For `Makefile` and `.env`, the extension is empty.",
  paths: "optional",
  judgesNames: true,
  options: patternOptions,
  examples: [
    {
      rule: { paths: "src/**", allow: "^\\.tsx?$" },
      good: { "src/main.ts": "" },
      bad: { "src/main.js": "" },
    },
  ],
  prepare: preparePatterns,
  *check({ project, selects, options }) {
    for (const path of filesAndLinks(project.tree).filter(selects)) {
      const extension = composed(extname(path));
      const problem = objection(extension, options);
      if (problem === undefined) continue;
      yield {
        path,
        message: `${extension === "" ? "the empty extension" : `the extension \`${extension}\``} ${problem}`,
        help: "Convert the file, or move it to a folder where this extension is allowed.",
      };
    }
  },
});
