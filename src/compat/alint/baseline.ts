// alint's baseline, which the config's `baseline` names. It is read, and never written.
import { join } from "node:path";
import * as v from "valibot";
import { strictJson } from "../../kind/data-files.ts";
import { wholeNumber } from "../../kind/options.ts";
import { readText } from "../../support/documents/read.ts";
import { UserError } from "../../support/errors.ts";

const headerSchema = v.object({ schema_version: v.literal(1) });

const entrySchema = v.object({
  rule_id: v.string(),
  path: v.nullish(v.string()),
  fingerprint: v.string(),
  count: wholeNumber(),
});

export interface AlintBaseline {
  /** Relative to the root. */
  path: string;
  entries: v.InferOutput<typeof entrySchema>[];
}

export function readAlintBaseline(
  path: string,
  { root, files }: { root: string; files: Set<string> },
): AlintBaseline {
  const file = join(root, path);
  files.add(file);
  const refusal = (line: number, problem: string): UserError =>
    new UserError(problem, {
      location: { file, line },
      help: "Restore the file from git, or remove the `baseline` key and run `espalier baseline`.",
    });
  const [header = "", ...lines] = readText(file).split(/\r\n?|\n/);
  if (!v.is(headerSchema, strictJson(header)))
    throw refusal(1, "this is not an alint baseline with `schema_version` 1");
  const entries = lines.flatMap((line, index) => {
    if (line.trim() === "") return [];
    const entry = strictJson(line);
    if (v.is(entrySchema, entry)) return entry;
    throw refusal(index + 2, "this line is not a baseline entry");
  });
  return { path, entries };
}
