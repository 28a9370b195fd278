import { defineLoop } from "./loop.ts";

export default defineLoop(["folders"], {
  summary: "Runs nested rules for each selected folder.",
  why: "A rule that lists packages by name does not cover a package that is added later. With this kind, every new folder is checked from the start.",
  keptByChanged: "all",
  examples: [
    {
      rule: {
        select: "packages/*",
        when_iter: 'iter.has_file("package.json")',
        require: [{ kind: "file_exists", paths: "{path}/README.md" }],
      },
      good: { "packages/ui/package.json": "{}", "packages/ui/README.md": "", "packages/drafts/idea.txt": "" },
      bad: { "packages/ui/package.json": "{}" },
    },
  ],
});
