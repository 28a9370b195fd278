import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { presetNames } from "../src/config/presets.ts";
import { configSchema } from "../src/config/schema.ts";
import { aliasesAmong } from "../src/support/documents/aliases.ts";
import { describeKeys } from "../src/support/documents/schemas.ts";
import { applicability } from "../src/config/build-rule.ts";
import { fieldAliases, printedNames } from "../src/config/spelling.ts";
import { commonFields } from "../src/kind/common-fields.ts";
import { NOT_SUGGESTED } from "../src/integrations/lsp/config-schema.ts";
import { kindAliases, kindNames, loadKind } from "../src/rules/registry.ts";

const templateFields = {
  extends_template: { type: "string", description: "The id of the template to fill in." },
  vars: { type: "object", description: "The values for the template." },
};

/** A choice may come from a var or from the environment. */
const placeholder = { type: "string", pattern: "\\{\\{" };

/** The JSON Schema of a config, for editors. */
export async function generate() {
  const kinds = await Promise.all(kindNames().map(async (name) => ({ name, ...(await loadKind(name)) })));
  const groups = { $config: configSchema.entries, $common: commonFields };
  for (const { name, options, fixes = {} } of kinds) {
    groups[name] = options;
    for (const [operation, entries] of Object.entries(fixes))
      groups[`${name}.${operation}`] = { ...entries, applicability };
  }
  const { objects, $defs } = convertTogether(groups);
  const common = { ...objects.$common.properties, ...templateFields };
  const rule = { $ref: "#/$defs/rule" };

  const { properties } = objects.$config;
  properties.rules = { ...properties.rules, anyOf: undefined, type: ["array", "null"], items: rule };
  properties.extends.examples = presetNames().map((name) => [`espalier:${name}`]);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "espalier config",
    ...objects.$config,
    $defs: {
      ...$defs,
      rule: {
        type: "object",
        properties: {
          ...common,
          kind: {
            anyOf: [
              { enum: kindNames(), enumDescriptions: kinds.map(({ summary }) => summary) },
              { enum: Object.keys(kindAliases), $comment: NOT_SUGGESTED },
            ],
          },
        },
        allOf: kinds.map((kind) => optionsOf(kind, objects, common)),
      },
    },
  };
  // The converter copies our metadata, which a strict validator would refuse as an unknown keyword.
  const standardOnly = (key, value) =>
    ["patternType", "madeFor", "otherWords"].includes(key) ? undefined : value;
  return `${JSON.stringify(schema, standardOnly, 2)}\n`;
}

/** One conversion for all, so that the definitions of recursive schemas get distinct names. */
function convertTogether(groups) {
  const all = Object.entries(groups).map(([name, entries]) => [name, v.strictObject(entries)]);
  const { properties: objects, $defs } = toJsonSchema(v.object(Object.fromEntries(all)), {
    typeMode: "input",
    errorMode: "ignore",
  });
  // The converter stops at an option's first transformation, and its description may come after that.
  for (const [group, entries] of Object.entries(groups)) {
    for (const { name, description } of describeKeys(entries))
      objects[group].properties[name].description = description;
  }
  return { objects, $defs };
}

function optionsOf(kind, objects, common) {
  const { name, paths, fixes = {} } = kind;
  const { required = [] } = objects[name];
  const properties = withInnerAliases(objects[name].properties, kind.innerAliases);
  for (const { name: key, peer, other_values } of describeKeys(kind.options)) {
    const { description, ...option } = properties[key];
    if (option.enum)
      properties[key] = { description, anyOf: [...choices(option, other_values), placeholder] };
    if (peer) properties[key].$comment = NOT_SUGGESTED;
  }
  const otherNames = fieldAliases(kind);
  for (const [alias, field] of otherNames) properties[alias] = properties[field] ?? common[field];
  for (const [other, printed] of printedNames(kind)) {
    const description = `Another spelling of \`${printed}\`.`;
    properties[other] = { ...properties[other], description, $comment: NOT_SUGGESTED };
  }
  const aliases = Object.keys(kindAliases).filter((alias) => kindAliases[alias] === name);
  const operations = Object.keys(fixes).map((operation) => [
    operation,
    { ...objects[`${name}.${operation}`], type: ["object", "null"] },
  ]);
  const keys = [
    ...Object.keys(common).filter((key) => key !== "paths" || paths !== "none"),
    ...Object.keys(properties),
  ];
  const needed = paths === "required" ? ["paths", ...required] : required;
  const options = {
    properties: {
      ...properties,
      fix:
        operations.length > 0
          ? { properties: Object.fromEntries(operations), additionalProperties: false }
          : { const: false },
    },
    propertyNames: { pattern: `^(${[...new Set(keys)].join("|")})$` },
    ...(needed.length > 0 && { if: { required: ["extends_template"] }, else: requiring(needed, otherNames) }),
  };
  const isThisKind = {
    required: ["kind"],
    properties: { kind: { enum: [name, ...aliases] }, level: { not: { const: "off" } } },
  };
  // oxlint-disable-next-line unicorn/no-thenable -- a keyword of JSON Schema
  return { if: isThisKind, then: options };
}

/** The values of an option, with the values that are only other spellings in a separate schema. */
function choices(option, otherValues) {
  if (!otherValues) return [option];
  return [
    { ...option, enum: option.enum.filter((value) => !Object.hasOwn(otherValues, value)) },
    { enum: Object.keys(otherValues), $comment: NOT_SUGGESTED },
  ];
}

/** Each of the keys, under any of its names. */
function requiring(keys, aliases) {
  const spellings = keys.map((key) => [
    key,
    ...[...aliases.keys()].filter((alias) => aliases.get(alias) === key),
  ]);
  const alternatives = spellings.filter((names) => names.length > 1);
  return {
    required: spellings.filter((names) => names.length === 1).flat(),
    ...(alternatives.length > 0 && {
      allOf: alternatives.map((names) => ({ anyOf: names.map((key) => ({ required: [key] })) })),
    }),
  };
}

/** A copy of a part of the schema that takes the aliases wherever it takes what they stand for. */
function withInnerAliases(node, aliases) {
  if (Array.isArray(node)) return node.map((item) => withInnerAliases(item, aliases));
  if (typeof node !== "object" || node === null) return node;
  const copy = Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, withInnerAliases(value, aliases)]),
  );
  if (!aliases) return copy;
  const words = copy.enum ?? (copy.const === undefined ? undefined : [copy.const]);
  if (words) return { ...copy, const: undefined, enum: [...words, ...aliasesAmong(words, aliases).keys()] };
  if (!copy.properties) return copy;
  const otherNames = aliasesAmong(Object.keys(copy.properties), aliases);
  for (const [alias, key] of otherNames) copy.properties[alias] = copy.properties[key];
  return { ...copy, ...requiring(copy.required ?? [], otherNames) };
}
