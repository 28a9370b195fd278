import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { lineStarts } from "../../kind/contents.ts";

export default defineKind({
  summary: "No file has more than a given number of lines.",
  core: true,
  why: "Files grow a few lines at a time, until they are hard to read and review. A limit tells you when to split a file.",
  paths: "optional",
  options: { max_lines: described("The maximum number of lines. Blank lines count.", wholeNumber()) },
  aliases: { max: "max_lines" },
  examples: [
    {
      rule: { paths: "notes/*", max: 2 },
      good: { "notes/today.txt": "one\ntwo\n" },
      bad: { "notes/today.txt": "one\ntwo\nthree\n" },
    },
  ],
  checkFile(file, { options: { max_lines } }) {
    if (file.bytes.length <= max_lines) return undefined;
    const count = lineStarts(file.text).length;
    if (count <= max_lines) return undefined;
    return {
      message: `the file has ${plural(count, "line")}; the limit is ${max_lines}`,
      help: "Split the file into smaller files.",
    };
  },
});
