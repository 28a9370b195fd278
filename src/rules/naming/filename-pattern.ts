import { defineKind } from "../../kind/kind.ts";
import { filesAndLinks } from "../../analysis/names/entries.ts";
import { checkNames, patternOptions, preparePatterns } from "./patterns.ts";
import { dictatedOption } from "../../analysis/names/dictated.ts";
import { renameFix } from "../../analysis/names/rename.ts";

export default defineKind({
  summary: "File names match an `allow` pattern and no `deny` pattern.",
  peer: { tool: "antler", prefer: "`filename_regex`, or `names` for several folders" },
  description:
    "The patterns are tested against the file name, including its extension. A pattern can match any " +
    "part of the name, unless you anchor it with `^` and `$`. A symlink counts as a file.",
  paths: "optional",
  judgesNames: true,
  options: { ...patternOptions, ...dictatedOption },
  fixes: renameFix,
  examples: [
    {
      rule: { paths: "src/**", allow: "^[a-z.-]+$", deny: "copy" },
      good: { "src/user-card.ts": "" },
      bad: { "src/user-card-copy.ts": "", "src/UserList.ts": "" },
    },
  ],
  prepare: (options, setup) => preparePatterns(options, setup),
  check: (context) => checkNames(filesAndLinks(context.project.tree).filter(context.selects), context),
});
