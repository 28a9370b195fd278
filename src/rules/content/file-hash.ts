import { createHash } from "node:crypto";
import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";

export default defineKind({
  summary: "Each file has a given SHA-256 digest.",
  why: "Some files must never change, such as a license text or a migration that has already run. A formatter or a search and replace can change them without anyone noticing.",
  paths: "required",
  options: {
    sha256: described(
      "The expected digest: 64 hexadecimal digits, with an optional `sha256:` prefix.",
      v.pipe(
        v.string(),
        v.regex(/^(?:sha256:)?[\da-fA-F]{64}$/, "a SHA-256 digest is 64 hexadecimal digits"),
      ),
    ),
  },
  examples: [
    {
      rule: { paths: "VERSION", sha256: "4355a46b19d348dc2f57c046f8ef63d4538ebb936000f3c9ee954a27460dd865" },
      good: { VERSION: "1\n" },
      bad: { VERSION: "2\n" },
    },
  ],
  prepare: ({ sha256 }) => ({ expected: sha256.slice(-64).toLowerCase() }),
  checkFile({ bytes }, { options: { expected } }) {
    const actual = createHash("sha256").update(bytes).digest("hex");
    if (actual === expected) return undefined;
    return {
      message: `the file's SHA-256 is ${actual}, not ${expected}`,
      help: "Restore the file. If you changed it on purpose, update the rule's `sha256`.",
    };
  },
});
