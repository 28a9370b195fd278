import * as v from "valibot";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { basename } from "../../support/paths.ts";
import { described, regex } from "../../kind/options.ts";
import { INDEX_NAMES } from "../../model/project/roles.ts";

export const indexPattern = described(
  "A regular expression for the names of index files.",
  v.optional(regex, INDEX_NAMES.script.source),
);

export function matchesIndexPattern(path: string, pattern: RegExp): boolean {
  return isSourceFile(path) && pattern.test(basename(path));
}
