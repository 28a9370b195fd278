import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { contentArguments, requiringContent } from "../../kind/inserted-content.ts";
import { pattern } from "../../kind/search-pattern.ts";
import { requireText } from "./required-text.ts";

export default defineKind({
  summary: "Each file contains text that matches a regular expression.",
  why: "When a required section or setting is left out of a file, such as the license section of a README, no other tool reports it.",
  description:
    "The whole file is searched. To make `^` and `$` match at the start " +
    "and end of each line, begin the pattern with `(?m)`.",
  paths: "optional",
  options: { pattern: described("The regular expression that must match somewhere in the file.", pattern) },
  fixes: { file_append: contentArguments },
  examples: [
    {
      rule: {
        paths: "README.md",
        pattern: "(?m)^## Licen[cs]e",
        fix: { file_append: { content: "\n## License\n\nMIT\n" } },
      },
      good: { "README.md": "# Shop\n\n## License\n" },
      bad: { "README.md": "# Shop\n" },
    },
  ],
  prepare: (options, setup) => requiringContent(options, setup),
  checkFile(file, context) {
    const { pattern } = context.options;
    const hasMatch = (text: string) => pattern.find(text) !== null;
    return requireText(file, context, hasMatch, {
      message: `nothing in the file matches \`${pattern.text}\``,
      help: "Add the required text.",
    });
  },
});
