import { findNamed } from "../find-named.ts";
import type { ForeignFormat } from "../translator.ts";

const NAMES = ["feature-lint.jsonc", "feature-lint.json", ".feature-lint.jsonc", ".feature-lint.json"];

export const format: ForeignFormat = {
  tool: "feature-lint",
  find: findNamed(...NAMES),
  recognizes: (data) => ["featureTypes", "defaultFeatureType", "featuresDirName"].some((key) => key in data),
  load: () => import("./translate.ts"),
};
