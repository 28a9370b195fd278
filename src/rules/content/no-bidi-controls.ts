import { defineKind } from "../../kind/kind.ts";
import { allowOrDeny, described } from "../../kind/options.ts";
import { findInvisible } from "./invisible-characters.ts";
import { replacing, type Rewrite, textFix } from "../../kind/text-fix.ts";

const CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
const CONTROL_OR_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
const MARK = /[\u061c\u200e\u200f]/;
const RIGHT_TO_LEFT_LETTER = /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

const strip =
  (characters: RegExp): Rewrite =>
  (text) => ({
    ...replacing(characters)(text),
    unsafe: characters === CONTROL_OR_MARK && MARK.test(text) && RIGHT_TO_LEFT_LETTER.test(text),
  });

export default defineKind({
  summary: "No file contains a Unicode control character that changes the direction of text.",
  why: "These invisible characters can make code look like a comment, or a comment look like code. A reviewer then approves code that does something else than it shows (the Trojan Source attack).",
  description:
    "It reports the controls U+202A to U+202E and U+2066 to U+2069, and by default " +
    "also the direction marks. Right-to-left text needs those marks. So if a file has " +
    "both marks and right-to-left text, the fix needs `--unsafe`.",
  paths: "optional",
  options: {
    marks: described("`ignore` allows the direction marks U+061C, U+200E and U+200F.", allowOrDeny("deny")),
  },
  fixes: { file_strip_bidi: {}, file_strip_bidi_controls: {} },
  examples: [
    {
      rule: { paths: "**" },
      good: { "auth.js": "// admins only\n" },
      bad: { "auth.js": "// \u202eadmins only\n" },
    },
  ],
  checkFile(file, context) {
    const characters = context.options.marks === "allow" ? CONTROL : CONTROL_OR_MARK;
    const found = findInvisible(file, characters);
    if (!found) return undefined;
    return {
      ...found.place,
      count: found.count,
      message: `the bidirectional control ${found.name} can make this line look different from the code that runs`,
      help: "Delete the character, or write it as an escape sequence.",
      fix: textFix(context, file.path, "Delete bidirectional controls", strip(characters)),
    };
  },
});
