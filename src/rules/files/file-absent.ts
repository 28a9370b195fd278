import * as v from "valibot";
import { described, oneOrMany } from "../../kind/options.ts";
import type { Project } from "../../model/project/project.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { counted, removal, rootOnly } from "../../kind/existence.ts";
import { basename } from "../../support/paths.ts";

const hexBytes = v.pipe(
  v.string(),
  v.regex(/^(?:[\da-f]{2})+$/i, "expected pairs of hex digits, such as `89504e47`"),
  v.transform((hex) => Buffer.from(hex, "hex")),
);

export default defineKind({
  summary: "No file matches `paths`.",
  core: true,
  why: "Secrets, build output and a second lockfile get committed by accident, and then stay in the git history.",
  description:
    "Ignored files are not checked. With `git_tracked_only`, untracked files are not checked either.",
  paths: "required",
  mayMatchNothing: true,
  options: {
    root_only: rootOnly,
    content_prefix_hex: described(
      "Report only files that start with one of these byte sequences, written in hex, such as `89504e47`.",
      v.optional(oneOrMany(hexBytes), []),
    ),
  },
  fixes: { file_remove: {} },
  examples: [{ rule: { paths: "**/*.bak" }, good: { "src/cart.ts": "" }, bad: { "src/cart.ts.bak": "" } }],
  check(context) {
    const { files, options, project, rule } = context;
    if (files.length === 0 && !rule.spec.inherited) noticeNamedFolder(context);
    return counted(files, options)
      .filter((path) => startsWithAny(options.content_prefix_hex, path, project))
      .map((path) => ({
        path,
        message: "this file is not allowed",
        help: rule.gitTrackedOnly
          ? "Untrack the file with `git rm --cached`."
          : "Delete the file, or add it to .gitignore.",
        fix: removal(rule, path),
      }));
  },
});

/** `paths: dist` does not match the files in `dist/`, so without a notice the rule would silently pass. */
function noticeNamedFolder(context: Context<unknown>): void {
  const names = context.rule.globs.map(basename).filter((name) => !name.includes("*"));
  if (names.length === 0) return;
  const folder = context.folders.find((path) => names.includes(basename(path)));
  if (folder !== undefined)
    context.notice(
      `\`paths\` names the folder \`${folder}\`, but this rule checks only files; ` +
        "add `/**` to match the files in it, or use `dir_absent`",
    );
}

function startsWithAny(prefixes: readonly Buffer[], path: string, project: Project): boolean {
  if (prefixes.length === 0) return true;
  const bytes = project.borrow(path);
  return prefixes.some((prefix) => bytes?.subarray(0, prefix.length).equals(prefix));
}
