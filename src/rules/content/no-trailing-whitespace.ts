import { defineKind } from "../../kind/kind.ts";
import { countMatches, plainText, span } from "../../kind/contents.ts";
import { replacing, textFix } from "../../kind/text-fix.ts";

const TRAILING = /(?<![ \t])[ \t]+(?![^\r\n])/;

export default defineKind({
  summary: "No line ends in a space or a tab.",
  why: "Trailing whitespace is invisible, and many editors remove it when they save. The next change to the file then has unrelated lines in its diff.",
  description:
    "The first line with trailing whitespace in each file is reported. Binary files are skipped. The fix " +
    "trims every line, including Markdown's two-space line breaks and lines inside strings.",
  paths: "optional",
  options: {},
  fixes: { file_trim_trailing_whitespace: {} },
  examples: [{ rule: { paths: "**" }, good: { "a.txt": "one\n" }, bad: { "a.txt": "one \n" } }],
  checkFile(file, context) {
    const text = plainText(file);
    const match = text !== undefined && mayTrail(text) && TRAILING.exec(text);
    if (!match) return undefined;
    return {
      ...span(text, match.index, match[0].length),
      count: countMatches(text, TRAILING),
      message: "the line ends in white space",
      help: "Remove the spaces and tabs at the end of this line, and of any later lines.",
      fix: textFix(context, file.path, "Trim trailing white space", replacing(TRAILING)),
    };
  },
});

/** A fast first test. It looks only at line ends, while the regex would stop at every space. */
function mayTrail(text: string): boolean {
  const followsBlank = (offset: number): boolean => {
    const code = text.charCodeAt(offset - 1);
    return code === 32 || code === 9;
  };
  for (const lineEnd of ["\n", "\r"]) {
    for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) {
      if (followsBlank(at)) return true;
    }
  }
  return followsBlank(text.length);
}
