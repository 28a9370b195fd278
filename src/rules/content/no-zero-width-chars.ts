import { defineKind } from "../../kind/kind.ts";
import { findInvisible } from "./invisible-characters.ts";
import { replacing, type Rewrite, textFix } from "../../kind/text-fix.ts";

const ZERO_WIDTH = /[\u180e\u200b-\u200d\u2060\ufeff]/;
const MEANINGFUL_JOINER =
  /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{M}\p{sc=Arabic}][\u200c-\u200d]|\p{sc=Mongolian}\u180e/u;

const strip: Rewrite = (text) => ({ ...replacing(ZERO_WIDTH)(text), unsafe: MEANINGFUL_JOINER.test(text) });

export default defineKind({
  summary: "No file contains a zero-width character.",
  why: "Zero-width characters come with text that is pasted from a web page or a chat. They make two names look the same when they are different, so comparisons and searches fail.",
  description:
    "It reports U+180E, U+200B to U+200D, U+2060, and U+FEFF except at the start of " +
    "the file. Emoji and Persian, Indic and Mongolian text need some of these " +
    "characters. If a file has such text, the fix needs `--unsafe`.",
  paths: "optional",
  options: {},
  fixes: { file_strip_zero_width: {} },
  examples: [
    { rule: { paths: "**" }, good: { "auth.js": "isAdmin();\n" }, bad: { "auth.js": "is\u200bAdmin();\n" } },
  ],
  checkFile(file, context) {
    const found = findInvisible(file, ZERO_WIDTH);
    if (!found) return undefined;
    return {
      ...found.place,
      count: found.count,
      message: `the line contains the invisible character ${found.name}`,
      help: "Delete the character, or write it as an escape sequence.",
      fix: textFix(context, file.path, "Delete zero-width characters", strip),
    };
  },
});
