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
  summary:
    "Each file is in the folder of the file that imports it, or in " +
    "the `shared/` folder nearest to all its importers.",
  why: "In a flat folder, you cannot see which files belong to one feature and which are shared. With this layout, a file's path shows who uses it, and you can delete a feature by deleting its file and its folder.",
  description:
    "A file that only `cart.ts` imports belongs in the folder `cart/`. A file is not moved if " +
    "nothing imports it, if a package.json or an HTML page refers to it, or if it is outside " +
    "`paths`. Tests, stories, snapshots, styles and type declarations move together with their " +
    "source file. The fix moves the files and updates every reference.",
  paths: "optional",
  importScope: allSelectedFiles,
  anchoredBy: "root",
  arrangesFiles: true,
  options: {
    root: described(
      "The folders to arrange. Each folder is arranged separately.",
      v.optional(folderGlobs, "src"),
    ),
    entries: described(
      "Files that are never moved, even if another file imports them.",
      v.optional(globs, []),
    ),
    routes: described(
      "Folders in which a file's path is its URL. No file is moved into or out of " +
        "them. Files that only `pages/a.tsx` imports go in `_pages/a/`. The default " +
        "is the route folders of the framework in package.json.",
      v.optional(folderGlobs),
    ),
    shared_folder: described(
      "The name of the folders for files with several importers.",
      v.optional(
        v.pipe(
          v.string(),
          v.regex(/^(?!\.)[^/\\]+$/, "this must be a folder name, without slashes or a leading dot"),
        ),
        "shared",
      ),
    ),
    avoid_single_file_folders: described(
      "With `true`, a file that would be alone in a folder goes in the parent folder instead.",
      v.optional(v.boolean(), false),
    ),
    max_depth: described("The maximum depth of folders below `root`.", v.optional(wholeNumber(1), 32)),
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
          `this file is in an import cycle with ${listed(abridged(others, 1), "and")} that no entry ` +
            "point reaches, so these files are not moved; add one of them to `entry_points`",
          first,
        );
      }
      const travelling = groupBy(moves, ({ subject }) => subject);
      for (const move of moves) {
        const together = [move, ...(travelling.get(move.from) ?? [])];
        yield {
          path: move.from,
          message: `this file belongs at ${move.to}, because ${move.reason}`,
          help: "Run `espalier fix` to move the file and update every reference.",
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
