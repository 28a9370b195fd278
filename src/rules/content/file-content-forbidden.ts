import { isUtf8 } from "node:buffer";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { excerpt, searchableText, span } from "../../kind/contents.ts";
import { pattern } from "../../kind/search-pattern.ts";

export default defineKind({
  summary: "No file holds a match of a regular expression.",
  core: true,
  why: "A `test.only`, a `debugger` statement or a call to a retired API is easy to commit by accident, and easy to miss in review. This rule finds such text in files of any language.",
  description:
    "The first match in each file is reported. The message does not quote it, since it may be a secret; " +
    "your own `message` can, as `{{ctx.match}}`. Binary files pass.",
  paths: "optional",
  options: { pattern: described("What must not be found.", pattern) },
  examples: [
    {
      rule: { paths: "src/**", pattern: "\\bdebugger\\b" },
      good: { "src/cart.ts": "checkout();\n" },
      bad: { "src/cart.ts": "debugger;\ncheckout();\n" },
    },
  ],
  checkFile(file, { options: { pattern } }) {
    const text = searchableText(file);
    if (text === undefined) return undefined;
    // One stray byte makes a file read as Latin-1, which must not hide the UTF-8 around it.
    const match = pattern.find(text) ?? (isUtf8(file.bytes) ? null : pattern.find(file.bytes.toString()));
    if (!match) return undefined;
    // A pattern may take in the line break before the text that it is after.
    const lead = /^[\r\n]+(?=.)/.exec(match[0])?.[0].length ?? 0;
    return {
      ...span(match.input, match.index + lead, match[0].length - lead),
      message: `the text here matches the forbidden pattern \`${pattern.text}\``,
      help: "Remove or reword it.",
      context: { match: excerpt(match[0]) },
      count: pattern.count(match.input),
    };
  },
});
