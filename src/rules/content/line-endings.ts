import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { countMatches, plainText, span } from "../../kind/contents.ts";
import { replacing, textFix } from "../../kind/text-fix.ts";

const TARGETS = {
  lf: { name: "LF", other: "CRLF", wrong: /\r\n/, rewrite: replacing(/(?<!\r)\r+\n/, "\n") },
  crlf: { name: "CRLF", other: "LF", wrong: /(?<!\r)\n/, rewrite: replacing(/(?<!\r)\n/, "\r\n") },
};

export default defineKind({
  summary: "All lines use the same line ending, LF or CRLF.",
  why: "A shell script with CRLF line endings fails on Linux. When an editor converts the line endings of a file, the diff shows every line as changed.",
  description:
    "The first line with the wrong ending in each file is reported. A carriage " +
    "return without a line feed is allowed. Binary files are skipped.",
  paths: "optional",
  options: { target: described("The line ending to use.", v.picklist(["lf", "crlf"])) },
  fixes: { file_normalize_line_endings: {} },
  examples: [
    { rule: { paths: "*.sh", target: "lf" }, good: { "run.sh": "make\n" }, bad: { "run.sh": "make\r\n" } },
  ],
  checkFile(file, context) {
    const { name, other, wrong, rewrite } = TARGETS[context.options.target];
    if (name === "LF" && !file.bytes.includes(0x0d)) return undefined;
    const match = wrong.exec(plainText(file) ?? "");
    if (!match) return undefined;
    return {
      ...span(match.input, match.index),
      count: countMatches(match.input, wrong),
      message: `the line ends in ${other}, not ${name}`,
      help: `Convert the file to ${name}. To keep it that way, set \`eol\` in .gitattributes.`,
      fix: textFix(context, file.path, `Convert line endings to ${name}`, rewrite),
    };
  },
});
