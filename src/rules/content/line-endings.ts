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
  summary: "Every line ends the same way.",
  why: "A shell script with CRLF line endings fails on Linux. When an editor converts the line endings of a file, the diff shows every line as changed.",
  description:
    "The first line that does not is reported. A carriage return on its own, and binary files, pass.",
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
      help: `Convert the file to ${name}. An \`eol\` setting in .gitattributes keeps it so.`,
      fix: textFix(context, file.path, `Convert line endings to ${name}`, rewrite),
    };
  },
});
