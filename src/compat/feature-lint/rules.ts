import * as v from "valibot";
import type { Place } from "../../support/documents/place.ts";
import type { validate } from "../../support/documents/validate.ts";
import { compiled, oneOrMany, wholeNumber } from "../../kind/options.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { type Criterion, parseCriterion } from "./criteria.ts";

export const regexText = v.pipe(
  v.string(),
  compiled((text: string) => (compileRegex(text, "", { dialect: "javascript" }), text)),
);

const selector = v.optional(oneOrMany(v.string()), "*");

const criterionObject = v.object({
  type: v.optional(v.picklist(["allow", "deny"]), "allow"),
  feature: selector,
  featureType: selector,
  buildingBlock: selector,
});

const ruleWith = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.object({ name: v.string(), ...entries });

const switchSchema = ruleWith({ enabled: v.boolean() });
const criteriaSchema = ruleWith({ criteria: v.array(v.union([v.string(), criterionObject])) });
const packagesSchema = ruleWith({ criteria: v.array(regexText) });
const maxSchema = ruleWith({ max: wholeNumber(1) });
const nameSchema = v.pipe(
  ruleWith({ regex: v.optional(regexText), regEx: v.optional(regexText) }),
  v.check(({ regex, regEx }) => (regex ?? regEx) !== undefined, "this needs `regex`"),
);

/** These rules are on unless the root config turns them off. */
const SWITCHES = [
  "no-missing-feature-types",
  "no-unknown-feature-types",
  "wrong-feature-type-match",
  "no-unknown-building-blocks",
  "no-cyclic-feature-dependency",
  "no-ancestor-feature-dependency",
  "restricted-visibility",
] as const;

const OTHERS = [
  "dependencies",
  "dependents",
  "restricted-external-modules",
  "max-modules-per-building-block",
];

export type Switch = (typeof SWITCHES)[number];
export type RuleOrigin = "root" | "type" | "feature" | "block";

/** The rules of one scope. If two rules have the same name, the later rule is kept. */
export interface Rules {
  disabled: Set<string>;
  dependencies?: Criterion[];
  dependents?: Criterion[];
  packages?: string[];
  maxModules?: number;
  fileName?: string;
}

/** Validates the data, and records its unknown keys. */
export type Reader = typeof validate;

export const ruleList = v.optional(v.array(v.looseObject({ name: v.string() })), []);

export function readRules(
  list: v.InferOutput<typeof ruleList>,
  scope: RuleOrigin,
  listPlace: Place,
  read: Reader,
): Rules {
  const rules: Rules = { disabled: new Set() };
  list.forEach((rule, i) => {
    const { name } = rule;
    const place = listPlace.at(i);
    const requireScope = (wanted: RuleOrigin, where: string): void => {
      if (scope !== wanted) throw place.at("name").error(`\`${name}\` belongs in the \`rules\` of ${where}`);
    };
    if (name === "dependencies" || name === "dependents") rules[name] = readCriteria(rule, place, read);
    else if (name === "restricted-external-modules")
      rules.packages = read(packagesSchema, rule, place).criteria;
    else if (name === "max-modules-per-building-block") rules.maxModules = read(maxSchema, rule, place).max;
    else if (name === "ensure-name") {
      requireScope("block", "a building block");
      const { regex, regEx } = read(nameSchema, rule, place);
      rules.fileName = regex ?? regEx;
    } else if (SWITCHES.some((each) => each === name)) {
      requireScope("root", "the root");
      const { enabled } = read(switchSchema, rule, place);
      rules.disabled[enabled ? "delete" : "add"](name);
    } else {
      const help = suggestSpelling(name, [...SWITCHES, ...OTHERS, "ensure-name"]);
      throw place.at("name").error(`unknown rule \`${name}\``, help);
    }
  });
  return rules;
}

function readCriteria(rule: unknown, place: Place, read: Reader): Criterion[] {
  return read(criteriaSchema, rule, place).criteria.map((each, i) =>
    typeof each === "string"
      ? place.at("criteria", i).blame(() => parseCriterion(each))
      : {
          allows: each.type === "allow",
          features: each.feature,
          types: each.featureType,
          blocks: each.buildingBlock,
        },
  );
}
