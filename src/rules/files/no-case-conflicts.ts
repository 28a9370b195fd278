import { groupBy } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { foldersAbove } from "../../analysis/names/entries.ts";

const folded = (path: string): string => path.normalize().toLowerCase();

export default defineKind({
  summary: "No two paths are the same to a disk that ignores case.",
  why: "Linux can store both `README.md` and `readme.md`, but macOS and Windows usually cannot. There, one file overwrites the other, and git shows a change that cannot be undone.",
  description:
    "macOS and Windows can check out only one of them. Folders count too, as do the two ways to store an accent.",
  paths: "optional",
  keptByChanged: "touched",
  options: {},
  examples: [
    {
      rule: { paths: "**" },
      good: { "README.md": "", "docs/readme.md": "" },
      bad: { "README.md": "", "readme.md": "" },
    },
  ],
  *check({ files }) {
    const folders = foldersAbove(files);
    const groups = [...groupBy([...files, ...folders], folded).values()].filter((group) => group.length > 1);
    // A clash of folders is not reported again above files that clash, or below folders that do.
    const aboveClashes = foldersAbove(groups.flat().filter((path) => !folders.has(path)));
    for (const group of groups) {
      const isImplied = group.every((path) => aboveClashes.has(path)) || new Set(group.map(dirname)).size > 1;
      if (isImplied && group.every((path) => folders.has(path))) continue;
      for (const path of group) {
        const other = group.find((member) => member !== path)!;
        yield {
          path,
          message: `on a disk that ignores case, this is the same path as ${other}`,
          help: "Rename one of them.",
        };
      }
    }
  },
});
