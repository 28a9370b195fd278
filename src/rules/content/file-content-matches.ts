import { defineKind } from "../kind.ts";
import { described } from "../options.ts";
import { searchableText } from "./contents.ts";
import { contentArguments, insertionFix, requiringContent } from "./inserted-content.ts";
import { lineEndingAdvice, NOT_TEXT, pattern } from "./pattern.ts";

export default defineKind({
  summary: "Each file holds a match of a regular expression.",
  description: "The whole text is searched. Start the pattern with `(?m)` for `^` and `$` to mean a line.",
  paths: "required",
  options: { pattern: described("What must be found.", pattern) },
  fixes: { file_append: contentArguments },
  examples: [
    {
      rule: { paths: "README.md", pattern: "(?m)^## Licen[cs]e" },
      good: { "README.md": "# Shop\n\n## License\n" },
      bad: { "README.md": "# Shop\n" },
    },
  ],
  prepare: (options, setup) => requiringContent(options, setup),
  checkFile(file, context) {
    const { pattern } = context.options;
    const hasMatch = (text: string) => pattern.find(text) !== null;
    const text = searchableText(file);
    if (text === undefined) return NOT_TEXT;
    if (hasMatch(text)) return undefined;
    return {
      message: `nothing in the file matches \`${pattern.text}\``,
      help: lineEndingAdvice(text, hasMatch) ?? "Add the required text.",
      fix: insertionFix(context, file.path, hasMatch),
    };
  },
});
