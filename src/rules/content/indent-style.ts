import * as v from "valibot";
import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { plainText, span } from "../../kind/contents.ts";

export default defineKind({
  summary: "Lines are indented with tabs only, or with spaces only.",
  why: "Mixed tabs and spaces look different in each editor. In Python, YAML and Makefiles, the wrong indentation also changes the meaning or causes an error.",
  description:
    "The first wrongly indented line in each file is reported. Blank lines and " +
    "binary files are skipped. The code is not parsed, so the ` * ` lines of a " +
    "block comment count as indented with a space.",
  paths: "optional",
  options: {
    style: described("Whether to indent with tabs or with spaces.", v.picklist(["tabs", "spaces"])),
    width: described(
      "With `style: spaces`, the number of spaces must be a multiple of this number.",
      v.optional(wholeNumber()),
    ),
  },
  examples: [
    {
      rule: { paths: "*.yml", style: "spaces", width: 2 },
      good: { "app.yml": "server:\n  port: 80\n" },
      bad: { "app.yml": "server:\n   port: 80\n" },
    },
  ],
  checkFile(file, { options: { style, width } }) {
    const text = plainText(file) ?? "";
    const problemOf = (indent: string): string | undefined => {
      if (style === "tabs") return indent.includes(" ") ? "spaces, not tabs" : undefined;
      if (indent.includes("\t")) return "tabs, not spaces";
      if (!width || indent.length % width === 0) return undefined;
      return `${plural(indent.length, "space")}, not a multiple of ${width}`;
    };
    let first: RegExpExecArray | undefined;
    let count = 0;
    for (const match of text.matchAll(/(?<![^\r\n])[ \t]+(?=[^ \t\r\n])/g)) {
      if (problemOf(match[0]) === undefined) continue;
      first ??= match;
      count++;
    }
    if (!first) return undefined;
    return {
      ...span(text, first.index, first[0].length),
      count,
      message: `the line is indented with ${problemOf(first[0])}`,
      help: "Re-indent the file.",
    };
  },
});
