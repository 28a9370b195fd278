import { defineKind } from "../../kind/kind.ts";
import { outermost, realFolders } from "../../analysis/names/entries.ts";
import { checkNames, patternOptions, preparePatterns } from "./patterns.ts";
import { dictatedOption } from "../../analysis/names/dictated.ts";
import { renameFix } from "../../analysis/names/rename.ts";

export default defineKind({
  summary: "Folder names match an `allow` pattern and no `deny` pattern.",
  peer: { tool: "antler", prefer: "`dirname_case` or `names`" },
  description:
    "A pattern can match any part of the name, unless you anchor it with `^` and " +
    "`$`. If a folder is reported, the folders inside it are not.",
  paths: "optional",
  judgesNames: true,
  options: { ...patternOptions, ...dictatedOption },
  fixes: renameFix,
  examples: [
    {
      rule: { allow: "^[a-z-]+$", deny: ["^utils$", "^helpers$"] },
      good: { "src/dates/format.ts": "" },
      bad: { "src/utils/format.ts": "", "src/Dates/parse.ts": "" },
    },
  ],
  prepare: (options, setup) => preparePatterns(options, setup),
  check: async (context) =>
    outermost(await checkNames(realFolders(context.project.tree).filter(context.selects), context)),
});
