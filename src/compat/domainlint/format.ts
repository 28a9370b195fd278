import { findNamed } from "../find-named.ts";
import type { ForeignFormat } from "../translator.ts";

/** The settings file is optional, so a file of custom rules is enough to detect domainlint. */
const NAMES = ["domainlint.json", ".domainlint.json", "domainlint.rules.ts", "domainlint.rules.js"];

export const format: ForeignFormat = {
  tool: "domainlint",
  find: findNamed(...NAMES),
  recognizes: (data) =>
    ["srcDir", "featuresDir", "barrelFiles", "packageRules", "rulesFile"].some((key) => key in data),
  load: () => import("./translate.ts"),
};
