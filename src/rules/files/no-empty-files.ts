import { defineKind } from "../../kind/kind.ts";
import { removal } from "../../kind/existence.ts";

export default defineKind({
  summary: "No file is empty.",
  why: "An empty file is usually left over from a move, or from a command that failed. Readers open it and find nothing.",
  description:
    "Files that are empty on purpose, such as `__init__.py` and `.gitkeep`, are also " +
    "reported, and the fix deletes them. Exclude those files in `paths`.",
  paths: "optional",
  options: {},
  fixes: { file_remove: {} },
  examples: [
    { rule: { paths: "src/**" }, good: { "src/cart.ts": "export {};\n" }, bad: { "src/cart.ts": "" } },
  ],
  checkFile({ path }, { project, rule }) {
    if (project.stat(path)?.size !== 0) return undefined;
    return {
      message: "the file is empty",
      help: "Add content to the file, or delete it.",
      fix: removal(rule, path),
    };
  },
});
