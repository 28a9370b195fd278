import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

export default defineKind({
  summary: "Each file has at least a given number of bytes.",
  why: "A failed download or generator can leave a file that is empty or cut short. The file still exists, so `file_exists` passes.",
  paths: "optional",
  options: { min_bytes: described("The minimum size, in bytes.", wholeNumber()) },
  aliases: { min: "min_bytes" },
  examples: [
    {
      rule: { paths: "CODEOWNERS", min: 10 },
      good: { CODEOWNERS: "* @shop/core\n" },
      bad: { CODEOWNERS: "\n" },
    },
  ],
  checkFile({ path }, { project, options: { min_bytes } }) {
    const size = project.stat(path)?.size;
    if (size === undefined || size >= min_bytes) return undefined;
    return {
      message: `the file has ${plural(size, "byte")}; the minimum is ${plural(min_bytes, "byte")}`,
      help: "Add the missing content.",
    };
  },
});
