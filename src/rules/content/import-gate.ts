import * as v from "valibot";
import { plainText, splitLines } from "../../kind/contents.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { capturingPattern, pattern } from "../../kind/search-pattern.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { IMPORT_LINES, withoutComments } from "./import-lines.ts";

const languages = Object.keys(IMPORT_LINES) as (keyof typeof IMPORT_LINES)[];

export default defineKind({
  summary: "No import statement matches a forbidden pattern, in any language.",
  description:
    "Only the text of the first import on each line is checked. Imports are not resolved " +
    "to files. In `message`, `{{ctx.target}}` is the imported name or path.",
  peer: { tool: "alint", prefer: "`forbidden_imports`, for JavaScript and TypeScript" },
  paths: "required",
  pathOptions: [["allow"]],
  options: {
    forbid: described(
      "A regular expression. An import is reported if the imported name or path matches it.",
      pattern,
    ),
    language: described(
      "The language whose import syntax is recognized. `generic` needs `import_pattern`.",
      v.optional(v.picklist([...languages, "generic"])),
    ),
    import_pattern: described(
      "A regular expression to use instead of the language's import syntax. " +
        "Its first group must capture the imported name or path.",
      v.optional(capturingPattern),
    ),
    allow: described("Files that may import anything.", v.optional(globs, [])),
  },
  examples: [
    {
      rule: { paths: "**/*.go", language: "go", forbid: "^os/exec$", allow: ["shell/**"] },
      good: { "shell/run.go": 'import "os/exec"\n', "cart/total.go": 'import "fmt"\n' },
      bad: { "cart/total.go": 'import "os/exec"\n' },
    },
  ],
  prepare({ forbid, language = "generic", import_pattern, allow }, { place }) {
    const builtIn = language === "generic" ? undefined : IMPORT_LINES[language];
    if (!import_pattern && !builtIn) throw place.error("give a `language`, or an `import_pattern`");
    return {
      forbid,
      importOn: (line: string) => (import_pattern ? import_pattern.find(line) : builtIn!.exec(line)),
      isScript: language === "js" && !import_pattern,
      isExempt: allow.length > 0 ? matchGlobs(allow) : () => false,
    };
  },
  checkFile(file, { options: { forbid, importOn, isScript, isExempt } }) {
    const text = isExempt(file.path) ? undefined : plainText(file);
    if (text === undefined) return undefined;
    return splitLines(isScript ? withoutComments(text) : text).flatMap((line, index) => {
      const match = importOn(line);
      const target = match?.[1];
      if (target === undefined || !forbid.find(target)) return [];
      return {
        line: index + 1,
        column: match!.index + match![0].lastIndexOf(target) + 1,
        message: `\`${target}\` may not be imported here`,
        help: "Remove the import, or move the code to a file that is allowed to use it.",
        context: { target },
        identity: { subject: target },
      };
    });
  },
});
