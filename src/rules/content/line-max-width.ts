import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { plainText, splitLines } from "../../kind/contents.ts";

function widthOf(line: string, tabWidth: number): number {
  const [first, ...afterTabs] = line.replace(/[\u{10000}-\u{10ffff}]/gu, " ").split("\t");
  return afterTabs.reduce(
    (width, part) => width + tabWidth - (width % tabWidth) + part.length,
    first!.length,
  );
}

export default defineKind({
  summary: "No line is longer than a given number of characters.",
  why: "Long lines are cut off or wrapped in side-by-side diffs and terminals, so reviewers miss changes at the end of the line.",
  description: "The first long line in each file is reported. Binary files are skipped.",
  paths: "optional",
  options: {
    max_width: described("The maximum number of characters (Unicode code points) in a line.", wholeNumber(1)),
    tab_width: described("The number of columns between tab stops.", v.optional(wholeNumber(1), 1)),
  },
  aliases: { max: "max_width" },
  examples: [
    {
      rule: { paths: "*.md", max: 20 },
      good: { "notes.md": "Short lines\nread well.\n" },
      bad: { "notes.md": "Longer lines are harder to read.\n" },
    },
  ],
  checkFile(file, { options: { max_width, tab_width } }) {
    const lines = splitLines(plainText(file) ?? "");
    const isWide = (line: string): boolean =>
      line.length * tab_width > max_width && widthOf(line, tab_width) > max_width;
    const index = lines.findIndex(isWide);
    if (index < 0) return undefined;
    return {
      line: index + 1,
      column: max_width + 1,
      count: lines.filter(isWide).length,
      message: `the line is ${widthOf(lines[index]!, tab_width)} characters wide; the limit is ${max_width}`,
      help: "Split the line.",
    };
  },
});
