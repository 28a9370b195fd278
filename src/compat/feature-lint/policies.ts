import { NO_TYPE } from "../../analysis/boundaries/feature-model.ts";
import { literalValue } from "../../analysis/boundaries/policies/conditions.ts";
import { unwrapped } from "../unwrapped.ts";
import type { FeatureLintConfig } from "./config.ts";
import type { Criterion } from "./criteria.ts";
import type { Rules, RuleOrigin } from "./rules.ts";

type Selector = Record<string, string | readonly string[]>;

interface Owner {
  scope: RuleOrigin;
  /** The blocks that the rules belong to. */
  selector: Selector;
  rules: Rules;
}

export const ANY_BLOCK = { block: "*" };

/** Each scope gets a separate group, because a narrower scope cannot allow what a wider scope denies. */
export function criteriaPolicies(config: FeatureLintConfig): object[] {
  const owners = ownersOf(config);
  const mayLackType = config.defaultType === undefined;
  const between = (rule: "dependencies" | "dependents"): object[] =>
    owners.flatMap(({ scope, selector, rules }) =>
      (rules[rule] ?? []).flatMap((criterion) =>
        alternativesOf(criterion, mayLackType).map(({ other, same }) => ({
          ...(!criterion.allows && { id: `${rule}: ${criterion.text ?? "deny"}` }),
          group: `${scope} ${rule}`,
          from: rule === "dependencies" ? selector : other,
          [criterion.allows ? "allow" : "deny"]: rule === "dependencies" ? other : selector,
          ...(same.length > 0 && { same }),
        })),
      ),
    );
  const packages = owners.flatMap(({ selector, rules }) =>
    (rules.packages ?? []).map((criterion) => ({
      ...(criterion.startsWith("!") && { id: `restricted-external-modules: ${criterion}` }),
      group: "packages",
      from: selector,
      [criterion.startsWith("!") ? "deny" : "allow"]: `pkg:/${criterion.replace(/^!/, "") || ".*"}/`,
    })),
  );
  return [...between("dependencies"), ...between("dependents"), ...packages];
}

/** From the widest scope to the narrowest. */
export function ownersOf({ rules, types, featureRules }: FeatureLintConfig): Owner[] {
  const owner = (scope: RuleOrigin, own: Rules, selector: Selector): Owner => ({
    scope,
    rules: own,
    selector,
  });
  return [
    owner("root", rules, ANY_BLOCK),
    ...[...types].map(([type, each]) =>
      owner("type", each.rules, { type: literalValue(type), ...ANY_BLOCK }),
    ),
    ...[...featureRules].map(([name, own]) =>
      owner("feature", own, { feature: literalValue(name), ...ANY_BLOCK }),
    ),
    ...[...types].flatMap(([type, { blocks }]) =>
      [...blocks].map(([block, own]) =>
        owner("block", own, { type: literalValue(type), block: literalValue(block) }),
      ),
    ),
  ];
}

interface Alternative {
  other: Selector;
  same: string[];
}

/** `&` is a relation and a name is a condition, so a list with both needs two policies. */
function alternativesOf(criterion: Criterion, mayLackType: boolean): Alternative[] {
  const choices = (capture: string, values: readonly string[], whenSame: Selector = {}): Alternative[] => {
    if (values.includes("*")) return [{ other: {}, same: [] }];
    const names = values.filter((value) => value !== "&").map(literalValue);
    return [
      ...(names.length > 0 ? [{ other: { [capture]: unwrapped(names) }, same: [] }] : []),
      ...(values.includes("&") ? [{ other: whenSame, same: [capture] }] : []),
    ];
  };
  const typed: Selector = mayLackType && !criterion.impliesOwnType ? { type: `!${NO_TYPE}` } : {};
  return choices("feature", criterion.features).flatMap((feature) =>
    choices("type", criterion.types, typed).flatMap((type) =>
      choices("block", criterion.blocks).map((block) => ({
        other: { ...feature.other, ...type.other, ...ANY_BLOCK, ...block.other },
        same: [...feature.same, ...type.same, ...block.same],
      })),
    ),
  );
}
