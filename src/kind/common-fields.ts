import * as v from "valibot";
import { mapOf } from "../support/documents/map-of.ts";
import { described, globs } from "./options.ts";
import { scopeFilterOption } from "./scope-filter-option.ts";

const pathsSchema = v.union([
  globs,
  v.pipe(
    v.strictObject({ include: v.optional(globs), exclude: v.optional(globs) }),
    v.transform(({ include = [], exclude = [] }) => [...include, ...exclude.map((glob) => `!${glob}`)]),
  ),
]);

const level = v.picklist(["error", "warning", "info", "off"]);

/** The fields that every rule takes beside its kind's options. */
export const commonFields = {
  id: described(
    "Names the rule in reports and suppressions. Defaults to the kind.",
    v.optional(v.pipe(v.string(), v.nonEmpty())),
  ),
  kind: v.string(),
  level: described("How much a finding weighs. Only an error fails the run.", v.optional(level, "error")),
  paths: described("The paths that the rule looks at.", v.optional(pathsSchema)),
  overrides: described(
    "Other levels for some paths, as `{ paths, level }`. The last that matches decides. `also` holds more lists of globs that a path must match.",
    v.optional(v.array(v.strictObject({ paths: globs, also: v.optional(v.array(globs), []), level }))),
  ),
  eslint_rule: described(
    "The ESLint rule that this one replaces. Its `eslint-disable` comments go on working.",
    v.optional(v.string()),
  ),
  message: described("Replaces the text of each finding.", v.optional(v.string())),
  help: described("Replaces the advice of each finding.", v.optional(v.string())),
  policy_url: described("A link shown with each finding.", v.optional(v.string())),
  when: described("The rule runs only if this condition holds.", v.optional(v.string())),
  fix: described(
    "`true` lets `espalier fix` repair the findings. A map names one of the kind's operations, with its arguments.",
    v.nullish(v.union([v.boolean(), mapOf(v.nullable(mapOf(v.unknown())))])),
  ),
  scope_filter: described(
    "Narrows `paths` to those that pass each of these tests.",
    v.optional(scopeFilterOption),
  ),
  git_tracked_only: described("Keeps only the paths that git tracks.", v.optional(v.boolean(), false)),
  expect_matches: described("Selecting no file is a finding.", v.optional(v.boolean(), false)),
  sensitive: described("Findings give the path and nothing more.", v.optional(v.boolean(), false)),
};
