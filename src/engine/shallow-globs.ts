// `src/features/*` is each feature to `layers`, but as a glob for files it is only those directly in the folder.
import type { Context } from "../kind/kind.ts";
import { isSource } from "../model/languages/languages.ts";
import { isRecord } from "../support/collections.ts";
import { patternTypesOf } from "../support/documents/schemas.ts";
import { ancestors } from "../support/paths.ts";
import { candidatesFor } from "../support/patterns/glob-index.ts";
import { globToRegex } from "../support/patterns/glob.ts";
import { filePattern } from "../support/patterns/path-pattern.ts";

/** A package, or a regex in either spelling. */
const NOT_A_GLOB = /^!?(?:(?:pkg|node|regex):|(?:file:)?\/.+\/$)/s;
const HOLDS_NO_GLOB = new Set(["id", "message", "help", "where", "set"]);

/** Gives a notice for each glob whose last `*` matches a folder, and so lets the imports of its files pass unjudged. */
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
          `write \`${glob}*\` to take them in, or \`${glob}.*\` if that is meant`,
      );
    }
  }
}

/** A source file in a folder that the glob matches, which no other glob of the option speaks of. */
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
