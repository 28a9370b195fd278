import { groupBy } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { foldersAbove } from "../../analysis/names/entries.ts";

const folded = (path: string): string => path.normalize().toLowerCase();

export default defineKind({
  summary: "No two paths differ only in letter case.",
  why: "Linux can store both `README.md` and `readme.md`, but macOS and Windows usually cannot. There, one file overwrites the other, and git shows a change that cannot be undone.",
  description:
    "Both files and folders are checked. Two paths also conflict if they differ " +
    "only in how an accented letter is encoded (Unicode NFC or NFD).",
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
    // Report each conflict once. Skip conflicting folders if files in them conflict, or if their parents
    // conflict.
    const aboveClashes = foldersAbove(groups.flat().filter((path) => !folders.has(path)));
    for (const group of groups) {
      const isImplied = group.every((path) => aboveClashes.has(path)) || new Set(group.map(dirname)).size > 1;
      if (isImplied && group.every((path) => folders.has(path))) continue;
      for (const path of group) {
        const other = group.find((member) => member !== path)!;
        yield {
          path,
          message: `on a case-insensitive file system, this is the same path as ${other}`,
          help: "Rename one of them.",
        };
      }
    }
  },
});
