import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";

export default defineKind({
  summary: "Each file ends with the given text, byte for byte.",
  why: "Some files work only if they end with a fixed text. For example, a migration without its final `COMMIT;` runs without an error and saves nothing.",
  paths: "optional",
  options: {
    suffix: described(
      "The text that the file must end with. It is compared as UTF-8.",
      v.pipe(v.string(), v.nonEmpty("this cannot be empty")),
    ),
  },
  examples: [
    {
      rule: { paths: "migrations/*.sql", suffix: "COMMIT;\n" },
      good: { "migrations/001.sql": "BEGIN;\nCOMMIT;\n" },
      bad: { "migrations/001.sql": "BEGIN;\n" },
    },
  ],
  prepare: ({ suffix }) => ({ suffix, expected: Buffer.from(suffix) }),
  checkFile({ bytes }, { options: { suffix, expected } }) {
    if (expected.equals(bytes.subarray(-expected.length))) return undefined;
    return {
      message: `the file does not end with ${JSON.stringify(suffix)}`,
      help: "Add that text at the end of the file. The line ending must match too.",
    };
  },
});
