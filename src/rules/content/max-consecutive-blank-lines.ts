import type { TextEdit } from "../../model/project/change.ts";
import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { plainText, span } from "../../kind/contents.ts";
import { textFix } from "../../kind/text-fix.ts";

export default defineKind({
  summary: "No file has more than a given number of blank lines in a row.",
  why: "Extra blank lines pile up in files that no formatter covers. They push related lines apart and add noise to diffs.",
  description:
    "A line with only spaces and tabs counts as blank. The fix keeps " +
    "the first `max` blank lines and deletes the rest.",
  paths: "optional",
  options: { max: described("The maximum number of blank lines in a row.", wholeNumber()) },
  fixes: { file_collapse_blank_lines: {} },
  examples: [
    { rule: { paths: "**", max: 1 }, good: { "a.txt": "one\n\ntwo\n" }, bad: { "a.txt": "one\n\n\ntwo\n" } },
  ],
  checkFile(file, context) {
    const { max } = context.options;
    const text = plainText(file) ?? "";
    const [first, ...others] = surplusLines(text, max);
    if (!first) return undefined;
    return {
      ...span(text, first.start),
      count: others.length + 1,
      message: max === 0 ? "the line is blank" : `more than ${plural(max, "blank line")} in a row`,
      help: "Delete the extra blank lines.",
      fix: textFix(context, file.path, "Delete extra blank lines", (current) => ({
        edits: [...surplusLines(current, max)],
      })),
    };
  },
});

/** Yields an edit that deletes each blank line over the limit. */
function* surplusLines(text: string, max: number): Generator<TextEdit> {
  let run = 0;
  let end = -1;
  for (const { 0: blank, index } of text.matchAll(/(?<=^|\n|\r(?!\n))(?:[ \t]*(?:\r\n?|\n)|[ \t]+$)/g)) {
    run = index === end ? run + 1 : 1;
    end = index + blank.length;
    if (run > max) yield { start: index, end, text: "" };
  }
}
