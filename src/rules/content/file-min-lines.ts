import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { lineStarts } from "../../kind/contents.ts";

export default defineKind({
  summary: "Each file has at least a given number of lines.",
  why: "A README that has only a title passes `file_exists`, but helps nobody. A minimum length finds placeholders that were never filled in.",
  paths: "optional",
  options: { min_lines: described("The minimum number of lines. Blank lines count.", wholeNumber()) },
  aliases: { min: "min_lines" },
  examples: [
    {
      rule: { paths: "README.md", min: 3 },
      good: { "README.md": "# Shop\n\nSells things.\n" },
      bad: { "README.md": "# Shop\n" },
    },
  ],
  checkFile(file, { options: { min_lines } }) {
    const count = lineStarts(file.text, min_lines).length;
    if (count >= min_lines) return undefined;
    return {
      message: `the file has ${plural(count, "line")}; the minimum is ${min_lines}`,
      help: "Add the missing content.",
    };
  },
});
