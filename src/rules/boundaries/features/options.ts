import * as v from "valibot";
import { mapOf } from "../../../support/documents/map-of.ts";
import { compileRegex } from "../../../support/patterns/regex/regex.ts";
import { type Feature, readFeatures } from "../../../analysis/boundaries/feature-model.ts";
import type { Tree } from "../../../model/project/tree.ts";
import { joinPath } from "../../../support/paths.ts";
import type { OptionsOf } from "../../../kind/kind.ts";
import { described, oneOrMany, regex, regexAs, wholeNumber } from "../../../kind/options.ts";

const maxFiles = v.optional(wholeNumber(1));

const blockSchema = v.strictObject({
  max_files: maxFiles,
  file_pattern: v.optional(regexAs((text) => ({ text, regex: compileRegex(text) }))),
});

const typeSchema = v.strictObject({
  name_pattern: v.optional(regex),
  max_files: maxFiles,
  blocks: v.optional(v.union([v.array(v.string()), mapOf(v.nullable(blockSchema))]), []),
});

const featureSchema = v.strictObject({
  type: v.optional(v.string()),
  child_type: v.optional(v.string()),
  children_only: v.optional(v.boolean()),
  max_files: maxFiles,
});

export const featureOptions = {
  root: described("The folder whose subfolders are the top-level features.", v.string()),
  nested_in: described(
    "The folder in which a feature keeps its children.",
    v.optional(v.string(), "features"),
  ),
  types: described(
    "A map from type names to `{ name_pattern, blocks, max_files }`. `blocks` lists the subfolders that the type may have, or maps each " +
      "subfolder to `{ max_files, file_pattern }`.",
    v.optional(mapOf(typeSchema), {}),
  ),
  default_type: described(
    "The type of a feature that gets no type from any other setting.",
    v.optional(v.string()),
  ),
  features: described(
    "A map from the full name of a feature, such as `shop/cart`, to `{ type, child_type, children_only, max_files }`.",
    v.optional(mapOf(featureSchema), {}),
  ),
  max_files: described(
    "The maximum number of source files in a block, at any depth. A limit on the block, the feature or the type overrides this one, in that order of priority.",
    maxFiles,
  ),
  allow: described(
    "The problems that are not reported.",
    v.optional(oneOrMany(v.picklist(["missing_type", "unknown_type", "wrong_type", "unknown_block"])), []),
  ),
};

export type FeatureOptions = OptionsOf<typeof featureOptions>;
export type BlockOptions = v.InferOutput<typeof blockSchema>;

export function featuresIn(tree: Tree, options: Omit<FeatureOptions, "allow">): Feature[] {
  const settings = new Map(Object.entries(options.features));
  return readFeatures(tree, {
    root: joinPath(options.root),
    nestedIn: options.nested_in,
    defaultType: options.default_type,
    namePatterns: new Map(
      Object.entries(options.types).flatMap(([name, type]) =>
        type.name_pattern ? [[name, type.name_pattern]] : [],
      ),
    ),
    settingsOf(name) {
      const { type, child_type: childType, children_only: childrenOnly } = settings.get(name) ?? {};
      return { type, childType, childrenOnly };
    },
  });
}
