import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { markedEncoding } from "../../kind/contents.ts";

export default defineKind({
  summary: "Each file starts with the given text, byte for byte.",
  why: "Many tools look for a marker at the very start of a file. For example, a site generator ignores front matter if a blank line comes before the `---`.",
  paths: "optional",
  options: {
    prefix: described(
      "The text that the file must start with. It is compared as UTF-8.",
      v.pipe(v.string(), v.nonEmpty("this cannot be empty")),
    ),
  },
  examples: [
    {
      rule: { paths: "posts/*.md", prefix: "---\n" },
      good: { "posts/hello.md": "---\ntitle: Hello\n---\n" },
      bad: { "posts/hello.md": "# Hello\n" },
    },
  ],
  prepare: ({ prefix }) => ({ prefix, expected: Buffer.from(prefix) }),
  checkFile({ bytes }, { options: { prefix, expected } }) {
    if (expected.equals(bytes.subarray(0, expected.length))) return undefined;
    const marked = markedEncoding(bytes);
    return {
      line: 1,
      column: 1,
      message: `the file does not start with ${JSON.stringify(prefix)}`,
      help: marked
        ? `The file starts with a ${marked} byte-order mark.`
        : "Add that text at the start of the file.",
    };
  },
});
