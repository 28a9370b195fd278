// Options that extract strings from a file, and derive paths from strings. This file loads no parser.
import * as v from "valibot";
import { described } from "./options.ts";
import { capturingPattern, pattern } from "./search-pattern.ts";

const query = (format: string) => described(`A JSONPath into a ${format} file.`, v.optional(v.string()));

export const extractOption = v.pipe(
  v.strictObject({
    json: query("JSON"),
    yaml: query("YAML"),
    toml: query("TOML"),
    lines: described(
      "Each line that is not blank or a comment, trimmed.",
      v.optional(v.strictObject({ comment: v.optional(v.string(), "#") })),
    ),
    regex: described("The first group of each match.", v.optional(capturingPattern)),
    whole_file: described("The whole text, as one value.", v.optional(v.strictObject({}))),
    strict: described("With `json`: no comments or trailing commas.", v.optional(v.boolean())),
  }),
  v.check(
    (fields) => Object.keys(fields).filter((key) => key !== "strict").length === 1,
    "give exactly one of `json`, `yaml`, `toml`, `lines`, `regex` and `whole_file`",
  ),
  v.check(({ strict, json }) => !strict || json !== undefined, "`strict` can be used only with `json`"),
);

export type ExtractOption = v.InferOutput<typeof extractOption>;

export const deriveTargetOption = v.strictObject({
  from: described("A regex, searched for in the path.", pattern),
  to: described("The whole result. `$1`, `${1}` and `$name` are groups, and `$$` is `$`.", v.string()),
});

export type DeriveTarget = v.InferOutput<typeof deriveTargetOption>;

/** Undefined if `from` does not match. */
export function deriveTarget({ from, to }: DeriveTarget, path: string): string | undefined {
  const match = from.find(path);
  if (!match) return undefined;
  return to.replace(/\$(?:\$|(\w+)|\{(\w+)\})/g, (_, bare?: string, braced?: string) => {
    const group = bare ?? braced;
    if (group === undefined) return "$";
    return (/^\d+$/.test(group) ? match[Number(group)] : match.groups?.[group]) ?? "";
  });
}
