import * as v from "valibot";
import { deriveTargetOption, extractOption } from "./extract-options.ts";
import { described, oneOrMany, projectPath } from "./options.ts";

const fileName = v.pipe(v.string(), v.regex(/^[^*?/\\]+$/, "expected a file's name, not a path or a glob"));

const manifestOption = v.strictObject({
  source: described(
    "The file that lists the paths. The paths are relative to the folder of that file.",
    projectPath,
  ),
  extract: extractOption,
  derive_target: v.optional(deriveTargetOption),
  expect_nonempty: described("With `false`, an empty list gives no notice.", v.optional(v.boolean(), true)),
});

export const scopeFilterOption = v.pipe(
  v.strictObject({
    has_ancestor: described(
      "Keep the paths that have a file with this name in a folder above them.",
      v.optional(oneOrMany(fileName)),
    ),
    changed_since: described(
      "Keep the files that commits have changed since the branch diverged from this ref.",
      v.optional(v.pipe(v.string(), v.nonEmpty())),
    ),
    include_manifest_paths: described("Keep the paths that a file lists.", v.optional(manifestOption)),
    exclude_manifest_paths: described("Skip the paths that a file lists.", v.optional(manifestOption)),
  }),
  v.check((tests) => Object.keys(tests).length > 0, "name at least one test, such as `has_ancestor`"),
);

export type ManifestOption = v.InferOutput<typeof manifestOption>;
export type ScopeFilterOption = v.InferOutput<typeof scopeFilterOption>;
