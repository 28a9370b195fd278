import * as v from "valibot";
import { groupBy } from "../../support/collections.ts";
import { isWithin } from "../../support/paths.ts";
import { abridged, listed } from "../../support/text.ts";
import { allSelectedFiles } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, folderGlobs, globs, wholeNumber } from "../../kind/options.ts";
import { layOut } from "../../analysis/placement/layout.ts";
import { filesByRoot, sketchesOf } from "../../analysis/placement/sketches.ts";

export default defineKind({
  summary: "Each file lives under the file that imports it, or in `shared/` where its importers meet.",
  why: "In a flat folder, you cannot see which files belong to one feature and which are shared. With this layout, a file's path shows who uses it, and you can delete a feature by deleting its file and its folder.",
  description:
    "`cart.ts` owns the folder `cart/`. Files that nothing imports stay where they are, and so do those that a " +
    "package.json or an HTML page names and those outside `paths`. Tests, stories, snapshots, styles and " +
    "declarations travel with their subject. The fix moves the files and updates every reference.",
  paths: "optional",
  importScope: allSelectedFiles,
  anchoredBy: "root",
  arrangesFiles: true,
  options: {
    root: described("The folders to arrange, each as a tree of its own.", v.optional(folderGlobs, "src")),
    entries: described("Files that stay where they are, even if imported.", v.optional(globs, [])),
    routes: described(
      "Folders in which a file's path is its URL: nothing moves in or out, and what `pages/a.tsx` owns goes in " +
        "`_pages/a/`. By default, those of the framework in package.json.",
      v.optional(folderGlobs),
    ),
    shared_folder: described(
      "The name of the folders for files with several importers.",
      v.optional(v.pipe(v.string(), v.regex(/^(?!\.)[^/\\]+$/, "this must be one folder's name")), "shared"),
    ),
    avoid_single_file_folders: described(
      "Moves a file up instead of giving it a folder of its own.",
      v.optional(v.boolean(), false),
    ),
    max_depth: described("How deep folders may nest below the root.", v.optional(wholeNumber(1), 32)),
  },
  aliases: { entry_points: "entries" },
  examples: [
    {
      rule: { root: "src" },
      good: { "src/app.ts": 'import "./app/cart";\n', "src/app/cart.ts": "" },
      bad: { "src/app.ts": 'import "./cart";\n', "src/cart.ts": "" },
    },
  ],
  covers: (path, context) => [...filesByRoot(context).keys()].some((root) => isWithin(path, root)),
  *check(context) {
    const { options } = context;
    const shape = {
      sharedName: options.shared_folder,
      avoidSingleFiles: options.avoid_single_file_folders,
      maxDepth: options.max_depth,
    };
    for (const sketch of sketchesOf(context)) {
      const { moves, strandedCycles } = layOut(sketch, shape);
      for (const [first, ...others] of strandedCycles) {
        context.notice(
          `no entry point reaches this file's import cycle with ${listed(abridged(others, 1), "and")}, ` +
            "so those files stay where they are; name one of them in `entries`",
          first,
        );
      }
      const travelling = groupBy(moves, ({ subject }) => subject);
      for (const move of moves) {
        const together = [move, ...(travelling.get(move.from) ?? [])];
        yield {
          path: move.from,
          message: `This file belongs at ${move.to}, because ${move.reason}`,
          help: "`espalier fix` moves it and updates every reference.",
          context: { to: move.to, reason: move.reason },
          fix: () => ({
            description: `Move to ${move.to}`,
            changes: together.map(({ from, to }) => ({ type: "move" as const, from, to })),
          }),
        };
      }
    }
  },
});
