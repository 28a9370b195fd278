import * as v from "valibot";
import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { lineStarts } from "../../kind/contents.ts";
import { contentArguments, requiringContent } from "../../kind/inserted-content.ts";
import { pattern } from "../../kind/search-pattern.ts";
import { requireText } from "./required-text.ts";

export default defineKind({
  summary: "The first lines of each file contain text that matches a regular expression.",
  why: "New files are often written without the license or copyright header. The missing headers are found much later, in an audit, when the authors may be hard to trace.",
  description:
    "The `file_prepend` fix inserts the header after the `#!` line, if there " +
    "is one. It uses the line ending that the file already has.",
  paths: "optional",
  options: {
    pattern: described("The regular expression that must match in the header.", pattern),
    lines: described("How many lines count as the header.", v.optional(wholeNumber(1), 20)),
  },
  fixes: { file_prepend: contentArguments },
  examples: [
    {
      rule: {
        paths: "src/**",
        pattern: "SPDX-License-Identifier:",
        lines: 3,
        fix: { file_prepend: { content: "// SPDX-License-Identifier: MIT\n" } },
      },
      good: { "src/cart.ts": "// SPDX-License-Identifier: MIT\nexport {};\n" },
      bad: { "src/cart.ts": "export {};\n" },
    },
  ],
  prepare: (options, setup) => requiringContent(options, setup),
  checkFile(file, context) {
    const { pattern, lines } = context.options;
    const hasHeader = (text: string) =>
      pattern.find(text.slice(0, lineStarts(text, lines + 1)[lines])) !== null;
    return requireText(file, context, hasHeader, {
      line: 1,
      column: 1,
      message: `nothing in the first ${plural(lines, "line")} matches \`${pattern.text}\``,
      help: "Add the header at the top of the file.",
    });
  },
});
