// In `layers`, `src/features/*` means each feature. As a file glob, it matches only the files directly in that
// folder.
import type { Context } from "../kind/kind.ts";
import { isSource } from "../model/languages/languages.ts";
import { isRecord } from "../support/collections.ts";
import { patternTypesOf } from "../support/documents/schemas.ts";
import { ancestors } from "../support/paths.ts";
import { candidatesFor } from "../support/patterns/glob-index.ts";
import { globToRegex } from "../support/patterns/glob.ts";
import { filePattern } from "../support/patterns/path-pattern.ts";

/** A package, or a regex in either syntax. */
const NOT_A_GLOB = /^!?(?:(?:pkg|node|regex):|(?:file:)?\/.+\/$)/s;
const HOLDS_NO_GLOB = new Set(["id", "message", "help", "where", "set"]);

/**
 * Adds a notice for each glob whose last `*` matches a folder, because the imports of the files in that folder
 * are not checked.
 */
export function noticeShallowGlobs(context: Context<unknown>): void {
  const { kind, spec } = context.rule;
  for (const [name, schema] of Object.entries(kind.options)) {
    const globs = globsIn(spec.fields[name]);
    const shallow = new Set(globs.filter((glob) => /^(?!!).*\/\*$/s.test(glob)));
    if (shallow.size === 0) continue;
    const types = patternTypesOf(schema);
    if (!types.includes("file glob") && !types.includes("path glob")) continue;
    for (const glob of shallow) {
      const file = fileLeftOut(glob, globs, context.project.tree.files);
      if (file === undefined) continue;
      context.notice(
        `\`${glob}\` in \`${name}\` leaves out the files in subfolders, such as ${file}; ` +
          `write \`${glob}*\` to include them, or \`${glob}.*\` if you mean only the files directly in the folder`,
      );
    }
  }
}

/** A source file inside a folder that the glob matches, and that no other glob of the option matches. */
function fileLeftOut(glob: string, all: readonly string[], files: readonly string[]): string | undefined {
  const folder = globToRegex(glob, { captures: true });
  const others = all
    .filter((other) => other.includes("/"))
    .map((other) => filePattern(other.replace(/^!/, "")).regex);
  return candidatesFor([glob], files).find(
    (file) =>
      isSource(file) &&
      ancestors(file).some((path) => folder.test(path)) &&
      !others.some((other) => other.test(file)),
  );
}

function globsIn(value: unknown): string[] {
  if (typeof value === "string") return NOT_A_GLOB.test(value) ? [] : [value.replace(/^(!?)file:/, "$1")];
  if (Array.isArray(value)) return value.flatMap(globsIn);
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => (HOLDS_NO_GLOB.has(key) ? [] : globsIn(item)));
}
