import { defineLoop } from "./loop.ts";

export default defineLoop(["folders", "files"], {
  summary: "Runs nested rules for each selected folder and file.",
  keptByChanged: "all",
  peer: { tool: "alint", prefer: "`for_each_dir` or `for_each_file`" },
  examples: [
    {
      rule: { select: "plugins/*", require: [{ kind: "file_exists", paths: "docs/{stem}.md" }] },
      good: { "plugins/git/index.js": "", "plugins/npm.js": "", "docs/git.md": "", "docs/npm.md": "" },
      bad: { "plugins/git/index.js": "", "plugins/npm.js": "", "docs/git.md": "" },
    },
  ],
});
