import { join } from "node:path";
import type { ForeignFormat } from "../translator.ts";

const NAMES = ["feature-lint.jsonc", "feature-lint.json", ".feature-lint.jsonc", ".feature-lint.json"];

export const format: ForeignFormat = {
  tool: "feature-lint",
  find(folder, names) {
    const name = NAMES.find((each) => names.has(each));
    return name && join(folder, name);
  },
  recognizes: (data) => ["featureTypes", "defaultFeatureType", "featuresDirName"].some((key) => key in data),
  load: () => import("./translate.ts"),
};
