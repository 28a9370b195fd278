import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

export default defineKind({
  summary: "No file is larger than a given number of bytes.",
  why: "A large file stays in the git history even after you delete it, and makes every clone slower.",
  paths: "optional",
  options: { max_bytes: described("The maximum size, in bytes.", wholeNumber()) },
  aliases: { max: "max_bytes" },
  examples: [
    {
      rule: { paths: "VERSION", max: 8 },
      good: { VERSION: "1.2.3\n" },
      bad: { VERSION: "version 1.2.3\n" },
    },
  ],
  checkFile({ path }, { project, options: { max_bytes } }) {
    const size = project.stat(path)?.size;
    if (size === undefined || size <= max_bytes) return undefined;
    return {
      message: `the file has ${plural(size, "byte")}; the limit is ${plural(max_bytes, "byte")}`,
      help: "Make the file smaller, or store it outside the repository.",
    };
  },
});
