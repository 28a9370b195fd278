import { defineKind } from "../../kind/kind.ts";
import { counted, rootOnly, wantedNames } from "../../kind/existence.ts";

export default defineKind({
  summary: "At least one folder matches `paths`.",
  why: "Scripts and tools expect certain folders, such as `docs` or `migrations`. Git does not store empty folders, so a folder disappears when its last file is moved.",
  paths: "required",
  scaffolds: "folder",
  mayMatchNothing: true,
  keptByChanged: "all",
  options: { root_only: rootOnly },
  examples: [{ rule: { paths: "docs" }, good: { "docs/setup.md": "" }, bad: { "setup.md": "" } }],
  check({ folders, options, rule }) {
    if (counted(folders, options).length > 0) return [];
    return [
      {
        message: `no folder matches ${wantedNames(rule, options)}`,
        help: "Create the folder and put a file in it, because git does not store empty folders.",
        identity: { subject: rule.globs.join(" ") },
      },
    ];
  },
});
