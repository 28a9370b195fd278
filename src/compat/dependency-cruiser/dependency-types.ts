import { Unsupported } from "../unsupported.ts";

export const BUILTIN_CALL = "process.getBuiltinModule()";

/** An empty list means that espalier never gives this type to an import. */
const TRAITS: Record<string, string[]> = {
  local: ["file"],
  localmodule: [],
  core: ["builtin"],
  npm: ["production"],
  "npm-dev": ["dev"],
  "npm-optional": ["optional"],
  "npm-peer": ["peer"],
  "npm-bundled": ["bundled"],
  "npm-no-pkg": ["undeclared"],
  "npm-unknown": [],
  deprecated: ["deprecated"],
  undetermined: [],
  unknown: ["unresolved"],
  aliased: ["alias", "subpath", "workspace"],
  "aliased-subpath-import": ["subpath"],
  "aliased-tsconfig": ["paths-alias", "base-url"],
  "aliased-tsconfig-base-url": ["base-url"],
  "aliased-tsconfig-paths": ["paths-alias"],
  "aliased-webpack": ["bundler-alias"],
  "aliased-workspace": ["workspace"],
  import: ["import"],
  export: ["export"],
  require: ["require"],
  "dynamic-import": ["dynamic"],
  "import-equals": ["import-equals"],
  "type-only": ["type-only"],
  "type-import": ["import-type"],
  "pre-compilation-only": ["erased"],
  "process-get-builtin-module": [BUILTIN_CALL],
  jsdoc: ["jsdoc"],
  "jsdoc-bracket-import": ["jsdoc-type"],
  "jsdoc-import-tag": ["jsdoc-tag"],
  "amd-define": ["amd"],
  "triple-slash-directive": ["triple-slash"],
  "triple-slash-file-reference": ["reference-path"],
  "triple-slash-type-reference": ["reference-types"],
  "triple-slash-amd-dependency": ["amd-dependency"],
};

/**
 * dependency-cruiser lists a `require` inside `define` under two types. We have only the other type, so rules
 * cannot use these.
 */
const LISTED_TWICE = ["amd-require", "amd-exotic-require"];

export const DEPENDENCY_TYPES = [...Object.keys(TRAITS), "exotic-require", ...LISTED_TWICE];

/** `exotic` lists the functions that are used like `require`. */
export function traitsOf(
  types: readonly string[],
  sense: "wanted" | "refused",
  { exotic, readsJsdoc }: { exotic: readonly string[]; readsJsdoc: boolean },
): string[] {
  const traits = types.flatMap((type) => {
    if (type === "exotic-require") return exotic.map((name) => `${name}()`);
    if (type === "import" && readsJsdoc) return ["import", "jsdoc"];
    if (Object.hasOwn(TRAITS, type)) return TRAITS[type]!;
    if (sense === "refused") return [];
    throw new Unsupported(`the dependency type \`${type}\` has no equivalent`);
  });
  return [...new Set(traits)];
}
