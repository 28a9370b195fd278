import * as v from "valibot";
import { mapOf } from "../support/documents/map-of.ts";
import { described, globs, oneOrMany, projectPath, regex, wholeNumber } from "../kind/options.ts";
import { extractOption } from "../kind/extract-options.ts";
import { unsupportedFormatIn } from "../compat/alint/unsupported.ts";
import { isRecord } from "../support/collections.ts";
import { listed } from "../support/text.ts";
import { declarationFields } from "./declarations.ts";

export const varsSchema = mapOf(
  v.pipe(
    v.union([v.string(), v.number(), v.boolean()]),
    v.transform((value) => String(value)),
  ),
);

const ruleIds = v.optional(v.pipe(v.array(v.string()), v.nonEmpty()));

const extension = v.pipe(
  v.strictObject({
    use: described("A preset, file, package or pinned HTTPS address.", v.optional(v.string())),
    url: described("The same as `use`.", v.optional(v.string())),
    only: described("Uses only these rules of the extended config.", ruleIds),
    except: described("Uses all the rules of the extended config except these.", ruleIds),
    vars: described("Overrides the vars of the extended config.", v.optional(varsSchema)),
  }),
  v.check(({ only, except }) => !only || !except, "`only` and `except` cannot be used together"),
  v.check(({ use, url }) => (use === undefined) !== (url === undefined), "give either `use` or `url`"),
  v.transform(({ use, url, ...rest }) => ({ url: (use ?? url)!, ...rest })),
);

export type Extension = v.InferOutput<typeof extension>;

const factExtract = v.lazy((input) =>
  unsupportedFormatIn({ extract: input }) ? v.record(v.string(), v.string()) : extractOption,
);

const factKinds = {
  any_file_exists: described("True if a file matches.", v.optional(globs)),
  all_files_exist: described("True if each glob matches a file.", v.optional(globs)),
  count_files: described("The number of files that match.", v.optional(globs)),
  file_content_matches: described(
    "True if the pattern is found in one of the files.",
    v.optional(v.strictObject({ paths: globs, pattern: regex, extract: v.optional(factExtract) })),
  ),
  git_branch: described(
    "The current branch, or an empty string.",
    v.optional(v.nullable(v.strictObject({}))),
  ),
  custom: described(
    "The output of a program.",
    v.optional(v.strictObject({ argv: v.pipe(v.array(v.string()), v.nonEmpty()) })),
  ),
};

const fact = v.pipe(
  v.strictObject({ id: v.string(), ...factKinds }),
  v.check(
    (fields) => Object.keys(fields).length === 2,
    `a fact has exactly one of ${listed(Object.keys(factKinds), "or")}`,
  ),
);

export type Fact = v.InferOutput<typeof fact>;

/** A key with nothing after it, as when every item is commented out, is an empty list. */
const list = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.array(item), []);

/** A rule is validated by its kind, once it has been merged. */
const rule = v.custom<Record<string, unknown>>(isRecord, "expected a map, such as `{ kind: no_cycles }`");

export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  version: described("The version of the config format.", v.optional(v.literal(1))),
  description: described("What the config is for. `explain` shows it for a preset.", v.optional(v.string())),
  diagram: described("A text diagram. `explain` shows it for a preset.", v.optional(v.string())),
  extends: described(
    "Configs to start from. Later configs override earlier configs.",
    v.nullish(oneOrMany(v.union([v.string(), extension])), []),
  ),
  vars: described("Values for `{{vars.name}}` and for conditions.", v.nullish(varsSchema, {})),
  facts: described("Properties of the project, for conditions.", list(fact)),
  templates: described("Partial rules that other rules reuse with `extends_template`.", list(rule)),
  rules: described("The rules.", list(rule)),
  ignore: described(
    "Paths that every rule ignores, in gitignore syntax.",
    v.nullish(oneOrMany(v.string()), []),
  ),
  ...declarationFields,
  respect_gitignore: described(
    "Set to `false` to also check the files that git ignores.",
    v.optional(v.boolean()),
  ),
  fix_size_limit: described(
    "Fixes that edit content skip files larger than this many bytes. `null` means no limit.",
    v.optional(v.nullable(wholeNumber())),
  ),
  nested_configs: described("Adds the rules of configs in subfolders.", v.optional(v.boolean())),
  allow_out_of_root: described(
    "Allows `schema_path` to point outside the root: `true` for all your own rules, or lists of `kinds` and `rules`.",
    v.optional(v.union([v.boolean(), v.strictObject({ kinds: list(v.string()), rules: list(v.string()) })])),
  ),
  trusted_extends: described(
    "Entries of `extends` whose conditions may read the environment.",
    v.optional(v.array(v.string())),
  ),
  baseline: described("A baseline that alint wrote.", v.optional(projectPath)),
  requires: described(
    "The version of alint that the config was written for.",
    v.optional(
      v.strictObject({
        alint: v.pipe(v.string(), v.regex(/^\d+\.\d+\.\d+$/, "expected a full version, such as `0.20.0`")),
      }),
    ),
  ),
  limits: described(
    "Accepted for alint configs. It applies only to kinds that espalier skips.",
    v.optional(
      v.strictObject({
        findings_per_rule: v.optional(wholeNumber(1)),
        key_path_bytes_per_decode: v.optional(wholeNumber(1)),
      }),
    ),
  ),
});

/** The keys that have one value for the whole config. */
export const SETTINGS = [
  "respect_gitignore",
  "fix_size_limit",
  "nested_configs",
  "allow_out_of_root",
  "trusted_extends",
  "baseline",
  "requires",
] as const;

/** Keys that grant a permission or hide findings. They are allowed only in the root config and its drop-ins. */
export const OWN_KEYS = ["allow_out_of_root", "trusted_extends", "baseline"] as const;

export type ConfigFile = v.InferOutput<typeof configSchema>;
