import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as v from "valibot";
import { linkText, statOnDisk } from "../../model/project/disk-entries.ts";
import { describeError, UserError } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import { pathProblem } from "../paths.ts";
import { JOURNAL_NAME } from "./state.ts";

const path = v.pipe(
  v.string(),
  v.check(
    (text) => pathProblem(text) === undefined,
    ({ input }) => pathProblem(input) ?? "",
  ),
);
const folders = v.array(
  v.object({ path, mode: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0o7777))) }),
);

const schema = v.object({
  version: v.literal(1, "it was written by another version of espalier"),
  files: v.array(
    v.object({
      from: v.optional(path),
      to: v.optional(path),
      /** Whether `to` gets new contents, rather than the file that was at `from`. */
      written: v.boolean(),
      /** The digest of the file that is put at `to`. */
      digest: v.optional(v.string()),
    }),
  ),
  /** Parents first, in both lists. */
  removed_folders: folders,
  created_folders: folders,
});

/** One transaction, written down before the tree is touched. */
export type Journal = v.InferOutput<typeof schema>;

/** A journal can come from a cloned repository, so every field is validated. */
export function readJournal(root: string, folder: string): Journal {
  try {
    return v.parse(schema, JSON.parse(readFileSync(`${root}/${folder}/${JOURNAL_NAME}`, "utf8")));
  } catch (cause) {
    throw new UserError(`${folder}/${JOURNAL_NAME} cannot be used: ${describeError(cause)}`, {
      help: `Save the files that you need from ${folder}, then delete it.`,
      cause,
    });
  }
}

/** A value that changes when the file changes. Undefined if there is nothing at `path`. */
export function digestOf(root: string, path: string): string | undefined {
  const stats = statOnDisk(root, path);
  if (!stats) return undefined;
  if (stats.isSymbolicLink()) return `link:${linkText(root, path)}`;
  if (!stats.isFile()) return "opaque";
  if (stats.size > LIMITS.fileBytes) return `large:${stats.size}:${stats.mtimeMs}`;
  return `sha256:${createHash("sha256")
    .update(readFileSync(`${root}/${path}`))
    .digest("hex")}`;
}
