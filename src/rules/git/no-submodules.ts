import { removal } from "../../kind/existence.ts";
import { defineKind } from "../../kind/kind.ts";

const path = ".gitmodules";

export default defineKind({
  summary: "The repository has no submodules.",
  why: "A plain `git clone` leaves submodules empty, and `git pull` does not update them. People and CI jobs then build with missing or outdated code.",
  description: "The fix deletes only `.gitmodules`. Remove each submodule with `git rm` first.",
  paths: "none",
  options: {},
  fixes: { file_remove: {} },
  examples: [{ rule: {}, good: { "vendor/lib/lib.c": "" }, bad: { ".gitmodules": '[submodule "lib"]\n' } }],
  *check({ project, rule }) {
    if (!project.tree.hasFile(path)) return;
    yield {
      path,
      message: "the repository declares submodules",
      help: "Copy the code into this repository, or install it with a package manager.",
      fix: removal(rule, path),
    };
  },
});
