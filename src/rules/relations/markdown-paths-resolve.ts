import * as v from "valibot";
import { globIndexes } from "../../model/project/find-paths.ts";
import type { Project } from "../../model/project/project.ts";
import { UserError } from "../../support/errors.ts";
import { dirname, joinPath } from "../../support/paths.ts";
import { splitLines } from "../../kind/contents.ts";
import { selectedTexts } from "../../kind/selected-texts.ts";
import { defineKind } from "../../kind/kind.ts";
import { isWalked } from "./select.ts";
import { described } from "../../kind/options.ts";

export default defineKind({
  summary: "Each path that is written as inline code in a Markdown file exists.",
  why: "Documentation often mentions paths such as `src/main.ts` without linking to them. After a move, those paths send readers and coding agents to files that no longer exist.",
  description:
    "Paths are relative to the root. A path can be a glob, and can be followed by " +
    "`#anchor`, `:line` or command arguments. Code blocks and links are not checked.",
  paths: "required",
  keptByChanged: "touched",
  options: {
    prefixes: described(
      "Inline code counts as a path if it starts with one of these prefixes, such as `src/`.",
      v.pipe(v.array(v.string()), v.minLength(1, "name at least one prefix")),
    ),
    ignore_template_vars: described(
      "Skip inline code that contains a placeholder: `{{`, `${`, or both `<` and `>`.",
      v.optional(v.boolean(), true),
    ),
  },
  examples: [
    {
      rule: { paths: "README.md", prefixes: ["src/"] },
      good: { "README.md": "Start at `src/main.ts`.\n", "src/main.ts": "" },
      bad: { "README.md": "Start at `src/index.ts`.\n", "src/main.ts": "" },
    },
  ],
  *check(context) {
    const { prefixes, ignore_template_vars } = context.options;
    for (const { path, text } of selectedTexts(context)) {
      for (const { code, line, column } of codeSpans(text)) {
        if (!prefixes.some((prefix) => code.startsWith(prefix))) continue;
        if (ignore_template_vars && (/\{\{|\$\{/.test(code) || (code.includes("<") && code.includes(">"))))
          continue;
        const target = code
          .replace(/#.*/, "")
          .replace(/[.,:;?!]+$/, "")
          .replace(/(?::\d+(?:-\d+)?)+$/, "");
        if (readingsOf(target, path).some((reading) => exists(reading, context.project))) continue;
        yield {
          path,
          line,
          column,
          message: `\`${target}\` does not exist`,
          help: "Correct the path, or delete the mention.",
          identity: { subject: target },
        };
      }
    }
  },
});

/** The one-line code spans outside code blocks. */
function* codeSpans(text: string): Generator<{ code: string; line: number; column: number }> {
  let openFence: string | undefined;
  for (const [index, line] of splitLines(text).entries()) {
    const fence = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (openFence !== undefined) {
      if (fence?.startsWith(openFence) && line.trim() === fence) openFence = undefined;
    } else if (fence !== undefined) openFence = fence;
    else if (!/^(?: {4}|\t)/.test(line)) {
      for (const span of line.matchAll(/(?<!`)(`+)(?!`)(.*?[^`])\1(?!`)/g)) {
        yield { code: span[2]!.trim(), line: index + 1, column: span.index + 1 };
      }
    }
  }
}

/**
 * The paths that inline code may mean. It may be a command such as `scripts/seed.sh --all`, and `./` may be
 * relative to the Markdown file.
 */
function readingsOf(target: string, file: string): string[] {
  const [, program, rest = ""] = /^(\S+)\s+(.*)/.exec(target) ?? [];
  const isCommand = program !== undefined && (rest.startsWith("-") || !rest.includes("/"));
  return (isCommand ? [target, program] : [target]).flatMap((text) =>
    /^\.\.?\//.test(text) ? [joinPath(text), joinPath(dirname(file), text)] : joinPath(text),
  );
}

function exists(target: string, project: Project): boolean {
  if (isWalked(project, target)) return true;
  if (!/[*?[{]/.test(target)) return false;
  // In documentation, `src/*.ts` often means files at any depth below `src`.
  const globs = [target, target.replace(/\/\*(?=[^/*]*$)/, "/**/*")];
  try {
    return Object.values(globIndexes(project)).some((index) => index.matching(globs).length > 0);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
