import * as v from "valibot";
import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { lineStarts } from "../../kind/contents.ts";
import { contentArguments, requiringContent } from "../../kind/inserted-content.ts";
import { pattern } from "../../kind/search-pattern.ts";
import { requireText } from "./required-text.ts";

export default defineKind({
  summary: "The last lines of each file contain text that matches a regular expression.",
  why: "A footer, such as a review date or a legal notice, is easy to forget in a new file. Reviewers rarely notice that it is missing.",
  paths: "optional",
  options: {
    pattern: described("The regular expression that must match in the footer.", pattern),
    lines: described("How many lines count as the footer.", v.optional(wholeNumber(1), 20)),
  },
  fixes: { file_append: contentArguments },
  examples: [
    {
      rule: {
        paths: "docs/*.md",
        pattern: "Reviewed: \\d{4}",
        lines: 1,
        fix: { file_append: { content: "Reviewed: 2025\n" } },
      },
      good: { "docs/setup.md": "# Setup\n\nReviewed: 2026\n" },
      bad: { "docs/setup.md": "# Setup\n" },
    },
  ],
  prepare: (options, setup) => requiringContent(options, setup),
  checkFile(file, context) {
    const { pattern, lines } = context.options;
    const hasFooter = (text: string) => pattern.find(text.slice(lineStarts(text).at(-lines))) !== null;
    return requireText(file, context, hasFooter, {
      message: `nothing in the last ${plural(lines, "line")} matches \`${pattern.text}\``,
      help: "Add the footer at the end of the file.",
    });
  },
});
