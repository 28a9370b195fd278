import * as v from "valibot";
import { compiled, oneOrMany, wholeNumber } from "../../kind/options.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { DEPENDENCY_TYPES } from "./dependency-types.ts";

const regex = v.pipe(
  v.string(),
  compiled((text: string) => (compileRegex(text, "", { dialect: "javascript" }), text)),
);
const regexes = v.optional(oneOrMany(regex));
const flag = v.optional(v.boolean());
const types = v.optional(v.array(v.picklist(DEPENDENCY_TYPES)));
const severity = v.optional(v.picklist(["error", "warn", "info", "ignore"]));
const paths = { path: regexes, pathNot: regexes };
const typedPaths = { ...paths, dependencyTypes: types, dependencyTypesNot: types };

/** Many settings accept either a map, or only the value of its `path`. */
const pathOr = <Entries extends v.ObjectEntries>(entries: Entries) => {
  const map = v.strictObject(entries);
  const bare = v.pipe(
    oneOrMany(regex),
    v.transform((path) => ({ path }) as unknown as v.InferOutput<typeof map>),
  );
  return v.optional(v.union([bare, map]));
};

const toSchema = v.strictObject({
  ...typedPaths,
  circular: flag,
  via: pathOr(typedPaths),
  viaOnly: pathOr(typedPaths),
  viaNot: regexes,
  viaSomeNot: regexes,
  reachable: flag,
  couldNotResolve: flag,
  dynamic: flag,
  exoticallyRequired: flag,
  preCompilationOnly: flag,
  exoticRequire: regexes,
  exoticRequireNot: regexes,
  license: regexes,
  licenseNot: regexes,
  moreThanOneDependencyType: flag,
  ancestor: flag,
  moreUnstable: flag,
});

const count = v.optional(wholeNumber());

const ruleSchema = v.strictObject({
  name: v.optional(v.string()),
  severity,
  comment: v.optional(v.string()),
  scope: v.optional(v.picklist(["module", "folder"])),
  from: v.optional(v.strictObject({ ...paths, orphan: flag })),
  to: v.optional(toSchema),
  module: v.optional(
    v.strictObject({ ...paths, numberOfDependentsLessThan: count, numberOfDependentsMoreThan: count }),
  ),
});

const strings = v.optional(v.array(v.string()));

export const knownViolationsSchema = v.array(
  v.object({
    type: v.optional(v.string()),
    from: v.string(),
    to: v.optional(v.string()),
    rule: v.object({ name: v.string() }),
    // Older versions wrote plain names instead of objects.
    cycle: v.optional(v.array(v.union([v.string(), v.object({ name: v.string() })]))),
  }),
);

/** Accepts unknown keys, because most options only affect reports and speed. */
const optionsSchema = v.looseObject({
  tsPreCompilationDeps: v.optional(v.union([v.boolean(), v.literal("specify")])),
  parser: v.optional(v.string()),
  exclude: pathOr({ path: regexes, dynamic: flag }),
  includeOnly: pathOr({ path: regexes }),
  doNotFollow: pathOr({ path: regexes, dependencyTypes: types }),
  focus: pathOr({ path: regexes, depth: count }),
  reaches: pathOr({ path: regexes }),
  maxDepth: count,
  moduleSystems: strings,
  exoticRequireStrings: strings,
  extraExtensionsToScan: strings,
  detectJSDocImports: flag,
  detectProcessBuiltinModuleCalls: flag,
  builtInModules: v.optional(v.object({ add: strings, override: strings })),
  combinedDependencies: flag,
  tsConfig: v.optional(v.looseObject({ fileName: v.optional(v.string()) })),
  baseDir: v.optional(v.string()),
  baseline: v.optional(v.looseObject({ staleEntriesSeverity: v.optional(v.string()) })),
  knownViolations: v.optional(knownViolationsSchema),
  ignoreKnown: v.optional(v.union([v.boolean(), v.string()])),
});

const rules = v.optional(v.array(ruleSchema), []);

export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  extends: v.optional(oneOrMany(v.string()), []),
  forbidden: rules,
  allowed: rules,
  allowedSeverity: severity,
  required: rules,
  options: v.optional(optionsSchema, {}),
});

export type CruiserRule = v.InferOutput<typeof ruleSchema>;
export type Conditions = v.InferOutput<typeof toSchema>;
export type Paths = Pick<Conditions, "path" | "pathNot">;
export type Options = v.InferOutput<typeof optionsSchema>;
