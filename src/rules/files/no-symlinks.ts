import { defineKind } from "../../kind/kind.ts";
import { removal } from "../../kind/existence.ts";

export default defineKind({
  summary: "No path is a symbolic link.",
  why: "On Windows, git often checks out a symbolic link as a small text file, and `npm pack` leaves links out. A project that relies on links then breaks for other people.",
  description:
    "Links to files, links to folders and broken links are all " +
    "reported. The fix deletes the link, not its target.",
  paths: "optional",
  options: {},
  fixes: { file_remove: {} },
  examples: [
    {
      rule: {},
      good: { "README.md": "" },
      bad: { "README.md": "" },
      badState: { symlinks: { "index.md": "README.md" } },
    },
  ],
  check: ({ project, selects, rule }) =>
    [...project.tree.symlinks]
      .filter((path) => selects(path))
      .map((path) => ({
        path,
        message: "this is a symbolic link",
        help: "Replace the link with a copy, or refer to its target directly.",
        fix: removal(rule, path),
      })),
});
