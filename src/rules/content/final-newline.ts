import { defineKind } from "../../kind/kind.ts";
import { lineEndingOf, plainText, span } from "../../kind/contents.ts";
import { type Rewrite, textFix } from "../../kind/text-fix.ts";

const endLastLine: Rewrite = (text) => ({
  edits: [{ start: text.length, end: text.length, text: text.endsWith("\r") ? "\n" : lineEndingOf(text) }],
});

export default defineKind({
  summary: "Each file ends with a line break.",
  why: "Without a final line break, adding a line also changes the previous line in the diff. Some shell tools skip the last line, or join it to the next file.",
  description: "Empty and binary files are skipped. The fix adds the line ending that the file already uses.",
  paths: "optional",
  options: {},
  fixes: { file_append_final_newline: {} },
  examples: [{ rule: { paths: "**" }, good: { "a.txt": "one\n" }, bad: { "a.txt": "one" } }],
  checkFile(file, context) {
    if (file.bytes[file.bytes.length - 1] === 0x0a) return undefined;
    const text = plainText(file);
    if (!text || text.endsWith("\n")) return undefined;
    return {
      ...span(text, text.length),
      message: "the file does not end with a line break",
      help: "Add a line break after the last line.",
      fix: textFix(context, file.path, "Add a final line break", endLastLine),
    };
  },
});
