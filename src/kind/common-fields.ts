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

/** The fields that every rule has in addition to the options of its kind. */
export const commonFields = {
  id: described(
    "The name of the rule in reports and suppressions. The default is the kind.",
    v.optional(v.pipe(v.string(), v.nonEmpty())),
  ),
  kind: v.string(),
  level: described(
    "The severity of the findings. Only an error makes the run fail.",
    v.optional(level, "error"),
  ),
  paths: described("The paths that the rule checks.", v.optional(pathsSchema)),
  overrides: described(
    "Different levels for some paths, as a list of `{ paths, level }`. The last entry that matches decides. `also` has more lists of globs that a path must also match.",
    v.optional(v.array(v.strictObject({ paths: globs, also: v.optional(v.array(globs), []), level }))),
  ),
  eslint_rule: described(
    "The ESLint rule that this rule replaces. `eslint-disable` comments for that rule keep working.",
    v.optional(v.string()),
  ),
  message: described("Replaces the message of each finding.", v.optional(v.string())),
  help: described("Replaces the advice of each finding.", v.optional(v.string())),
  policy_url: described("A link shown with each finding.", v.optional(v.string())),
  when: described("The rule runs only if this condition is true.", v.optional(v.string())),
  fix: described(
    "`true` lets `espalier fix` repair the findings. A map selects one of the kind's fix operations, and gives its arguments.",
    v.nullish(v.union([v.boolean(), mapOf(v.nullable(mapOf(v.unknown())))])),
  ),
  scope_filter: described(
    "Limits `paths` to the paths that pass all of these tests.",
    v.optional(scopeFilterOption),
  ),
  git_tracked_only: described("Check only the paths that git tracks.", v.optional(v.boolean(), false)),
  expect_matches: described("Report a finding if the rule selects no file.", v.optional(v.boolean(), false)),
  sensitive: described(
    "Findings show only the path, and never the contents of the file.",
    v.optional(v.boolean(), false),
  ),
};
