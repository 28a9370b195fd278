import { isAscii, isUtf8 } from "node:buffer";
import * as v from "valibot";
import { compiled, described, oneOrMany } from "../../kind/options.ts";
import { UserError } from "../../support/errors.ts";
import { defineKind } from "../../kind/kind.ts";
import { codePointName, countMatches, markedEncoding, plainText, span } from "../../kind/contents.ts";

/** Converts `é`, `U+00E9` or `U+00C0-U+00FF` to a range for a regex character class. */
function classPart(text: string): string {
  const [, first, last = first] = /^U\+([\da-f]{1,6})(?:-U\+([\da-f]{1,6}))?$/i.exec(text) ?? [];
  const isOneCharacter = Array.from(text).length === 1;
  const [from, to] = [first, last].map((hex) => (isOneCharacter ? text.codePointAt(0)! : parseInt(hex!, 16)));
  if (from! <= to! && to! <= 0x10ffff) return `\\u{${from!.toString(16)}}-\\u{${to!.toString(16)}}`;
  throw new UserError(
    `\`${text}\` is not one character, a code point such as \`U+00E9\`, or a range such as \`U+00C0-U+00FF\``,
  );
}

export default defineKind({
  summary: "Each file contains only ASCII characters.",
  why: "Some programs read their files as ASCII or in the system's default encoding. One curly quote or non-breaking space then causes an error that is hard to see.",
  paths: "optional",
  options: {
    allow: described(
      "Other characters to allow in UTF-8 files. Write each as a character " +
        "(`é`), a code point (`U+00E9`) or a range (`U+00C0-U+00FF`).",
      v.optional(oneOrMany(v.pipe(v.string(), compiled(classPart))), []),
    ),
  },
  examples: [
    { rule: { paths: "*.ini" }, good: { "app.ini": "name=cafe\n" }, bad: { "app.ini": "name=café\n" } },
  ],
  prepare: ({ allow }) => ({ foreign: new RegExp(`[^\\0-\\x7f${allow.join("")}]`, "u") }),
  checkFile(file, { options: { foreign } }) {
    if (isAscii(file.bytes)) return undefined;
    if (isUtf8(file.bytes) && !foreign.test(file.bytes.toString())) return undefined;
    const marked = markedEncoding(file.bytes);
    if (marked) {
      const message = `the file starts with a ${marked} byte-order mark, which is not ASCII`;
      return { line: 1, column: 1, message, help: "Save the file as ASCII." };
    }
    const text = plainText(file);
    if (text === undefined)
      return { message: "the file is binary, not ASCII", help: "Exclude the file from the rule's `paths`." };
    const match = foreign.exec(text);
    if (!match) return { message: "the file is neither ASCII nor UTF-8", help: "Save the file as UTF-8." };
    return {
      ...span(match.input, match.index, match[0].length),
      count: countMatches(match.input, foreign),
      message: `${codePointName(match[0])} is not ASCII`,
      help: "Replace or escape the character.",
    };
  },
});
