// The options keep the spelling of eslint-plugin-project-structure, so that its configs can be pasted in.
import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { described, matchedAs, oneOrMany, wholeNumber } from "../../kind/options.ts";

const selectors = [
  "class",
  "function",
  "arrowFunction",
  "propertyDefinition",
  "type",
  "interface",
  "enum",
  "variable",
  "variableExpression",
] as const;

export const scopes = ["fileExport", "fileRoot", "nestedSelectors"] as const;

export type Selector = (typeof selectors)[number];
export type DeclarationScope = (typeof scopes)[number];

const text = v.pipe(v.string(), v.nonEmpty("this cannot be empty"));
const selector = v.picklist(selectors);
const messages = mapOf(v.string(), selector);
const scopeSetting = v.optional(v.union([v.boolean(), messages]), true);
const index = v.pipe(v.number(), v.integer());

const declarationRule = v.strictObject({
  selector: described(
    "The kinds of declaration that the rule applies to.",
    oneOrMany(
      v.union([
        selector,
        v.strictObject({ type: v.literal("variableExpression"), limitTo: oneOrMany(text) }),
      ]),
    ),
  ),
  scope: described(
    "Whether the rule applies to exported, top-level or nested declarations. `file` means all three.",
    v.optional(oneOrMany(v.picklist([...scopes, "file"])), "file"),
  ),
  format: described(
    "Patterns for the name. At least one of them must match.",
    v.optional(oneOrMany(matchedAs("declaration format", text)), "{camelCase}"),
  ),
  filenamePartsToRemove: described(
    "Text to remove from the file name before it is used in `{fileName}`, `{FileName}` and similar placeholders.",
    v.optional(oneOrMany(text), []),
  ),
  positionIndex: described(
    "The position among the top-level statements. A negative number counts from the end.",
    v.optional(
      v.union([index, v.strictObject({ index, sorting: v.optional(v.picklist(["az", "none"]), "az") })]),
    ),
  ),
});

const filesRule = v.strictObject({
  filePattern: described(
    "Globs for the files. In a list, at least one glob must match. In a nested list, every glob must match.",
    matchedAs("micromatch glob", v.union([text, v.array(v.union([text, v.array(text)]))])),
  ),
  allowOnlySpecifiedSelectors: described(
    "Forbids declarations that match no rule. You can set it for " +
      "each scope separately, and add your own messages.",
    v.optional(
      v.union([
        v.boolean(),
        v.strictObject({
          fileExport: scopeSetting,
          fileRoot: scopeSetting,
          nestedSelectors: scopeSetting,
          error: v.optional(messages),
          errors: v.optional(messages),
        }),
      ]),
      false,
    ),
  ),
  rootSelectorsLimits: described(
    "Limits the number of top-level declarations of given kinds. A limit is a maximum, or `{ min, max }`.",
    v.optional(
      v.array(
        v.strictObject({
          selector: oneOrMany(selector),
          limit: v.union([
            wholeNumber(),
            v.strictObject({ min: v.optional(wholeNumber()), max: v.optional(wholeNumber()) }),
          ]),
        }),
      ),
      [],
    ),
  ),
  rules: v.optional(v.array(declarationRule), []),
});

export const options = {
  filesRules: described(
    "What each group of files may declare. Only the first entry whose `filePattern` matches applies.",
    v.array(filesRule),
  ),
  regexParameters: described(
    "Regular expressions by name, for use in a `format` as `{name}`.",
    v.optional(mapOf(v.string()), {}),
  ),
  projectRoot: described("The folder that `filePattern` is relative to.", v.optional(v.string(), ".")),
};

export type FilesRule = v.InferOutput<typeof filesRule>;
export type DeclarationRule = v.InferOutput<typeof declarationRule>;

export const aliases = {
  files_rules: "filesRules",
  placeholders: "regexParameters",
  regex_parameters: "regexParameters",
  project_root: "projectRoot",
} as const;

export const innerAliases = {
  file_pattern: "filePattern",
  allow_only_specified_selectors: "allowOnlySpecifiedSelectors",
  root_selectors_limits: "rootSelectorsLimits",
  filename_parts_to_remove: "filenamePartsToRemove",
  position_index: "positionIndex",
  limit_to: "limitTo",
  arrow_function: "arrowFunction",
  property_definition: "propertyDefinition",
  variable_expression: "variableExpression",
  file_export: "fileExport",
  file_root: "fileRoot",
  nested_selectors: "nestedSelectors",
} as const;
