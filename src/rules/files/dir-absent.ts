import { defineKind } from "../../kind/kind.ts";
import { counted, rootOnly } from "../../kind/existence.ts";

export default defineKind({
  summary: "No folder matches `paths`.",
  why: "Folders such as `dist` and `node_modules` get committed by accident. They make every clone larger, and cause merge conflicts in files that nobody edits.",
  description:
    "Ignored folders are not checked. With `git_tracked_only`, only " +
    "folders that contain a tracked file are checked.",
  paths: "required",
  mayMatchNothing: true,
  keptByChanged: "all",
  options: { root_only: rootOnly },
  examples: [{ rule: { paths: "**/dist" }, good: { "src/app.js": "" }, bad: { "dist/app.js": "" } }],
  check: ({ folders, options, rule }) =>
    counted(folders, options).map((path) => ({
      path,
      message: "this folder is not allowed",
      help: rule.gitTrackedOnly
        ? "Untrack the folder with `git rm -r --cached`."
        : "Delete the folder, or add it to .gitignore.",
    })),
});
