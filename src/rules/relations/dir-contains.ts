import { matchGlobs } from "../../support/patterns/glob.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { selected, someFolderGlobs, someGlobs } from "./select.ts";

export default defineKind({
  summary: "Each selected folder contains the required files or subfolders.",
  why: "A new package is easily created without its README or its license. `file_exists` does not notice, because it passes as soon as one package has the file.",
  description: "In `message`, use `{{ctx.dir}}` and `{{ctx.require}}`.",
  paths: "none",
  selectsBy: "select",
  keptByChanged: "all",
  options: {
    select: described("Globs for the folders to check.", someFolderGlobs),
    require: described(
      "Globs for the required names. Each glob must match a file or subfolder directly in the folder.",
      someGlobs,
    ),
  },
  examples: [
    {
      rule: { select: "packages/*", require: ["README.md", "LICENSE*"] },
      good: { "packages/ui/README.md": "", "packages/ui/LICENSE.txt": "" },
      bad: { "packages/ui/README.md": "" },
    },
  ],
  covers: (path, context) => selected(context, "select", ["folders"]).includes(path),
  *check(context) {
    const { require } = context.options;
    const required = require.map((glob) => ({ glob, matches: matchGlobs(glob) }));
    for (const path of selected(context, "select", ["folders"])) {
      const children = context.project.tree.children(path);
      for (const { glob, matches } of required) {
        if (children.some(({ name }) => matches(name))) continue;
        yield {
          path,
          message: `the folder contains no \`${glob}\``,
          help: "Add a file or folder with that name.",
          context: { dir: path, require: glob },
          identity: { subject: glob },
        };
      }
    }
  },
});
