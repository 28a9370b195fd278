import { isUtf8 } from "node:buffer";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { excerpt, searchableText, span } from "../../kind/contents.ts";
import { pattern } from "../../kind/search-pattern.ts";

export default defineKind({
  summary: "No file contains text that matches a regular expression.",
  core: true,
  why: "A `test.only`, a `debugger` statement or a call to a retired API is easy to commit by accident, and easy to miss in review. This rule finds such text in files of any language.",
  description:
    "The first match in each file is reported. The default message does not quote " +
    "the matched text, because it may be a secret. To quote it, use " +
    "`{{ctx.match}}` in your own `message`. Binary files are skipped.",
  paths: "optional",
  options: {
    pattern: described("The regular expression that must not match anywhere in the file.", pattern),
  },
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
    // A file with one invalid byte is decoded as Latin-1. Search it as UTF-8 too, so that no match is missed.
    const match = pattern.find(text) ?? (isUtf8(file.bytes) ? null : pattern.find(file.bytes.toString()));
    if (!match) return undefined;
    // A match may start with the line break before the text. Point at the text, not at the previous line.
    const lead = /^[\r\n]+(?=.)/.exec(match[0])?.[0].length ?? 0;
    return {
      ...span(match.input, match.index + lead, match[0].length - lead),
      message: `the text here matches the forbidden pattern \`${pattern.text}\``,
      help: "Remove or change the matching text.",
      context: { match: excerpt(match[0]) },
      count: pattern.count(match.input),
    };
  },
});
