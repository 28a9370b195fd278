import { defineKind } from "../../kind/kind.ts";
import { counted, rootOnly, wantedNames } from "../../kind/existence.ts";

export default defineKind({
  summary: "At least one folder matches `paths`.",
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
        help: "Create it with a file inside, since git keeps no empty folder.",
        identity: { subject: rule.globs.join(" ") },
      },
    ];
  },
});
