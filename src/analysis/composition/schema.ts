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
    "The kinds of declaration that the rule is about.",
    oneOrMany(
      v.union([
        selector,
        v.strictObject({ type: v.literal("variableExpression"), limitTo: oneOrMany(text) }),
      ]),
    ),
  ),
  scope: described(
    "Exported, top-level or nested declarations; `file` is all three.",
    v.optional(oneOrMany(v.picklist([...scopes, "file"])), "file"),
  ),
  format: described(
    "Patterns for the name; one must match.",
    v.optional(oneOrMany(matchedAs("declaration format", text)), "{camelCase}"),
  ),
  filenamePartsToRemove: described(
    "Text to drop from the file's name before `{fileName}` and its kin use it.",
    v.optional(oneOrMany(text), []),
  ),
  positionIndex: described(
    "The place among the top-level statements; negative counts from the end.",
    v.optional(
      v.union([index, v.strictObject({ index, sorting: v.optional(v.picklist(["az", "none"]), "az") })]),
    ),
  ),
});

const filesRule = v.strictObject({
  filePattern: described(
    "Globs for the files. In a list one must match, and in an inner list all.",
    matchedAs("micromatch glob", v.union([text, v.array(v.union([text, v.array(text)]))])),
  ),
  allowOnlySpecifiedSelectors: described(
    "Prohibits the declarations that no rule is about, in every scope or in some, with messages of your own.",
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
    "How many top-level declarations of some kinds there may be: a maximum, or a range.",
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
  projectRoot: described("The folder that `filePattern` starts from.", v.optional(v.string(), ".")),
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
