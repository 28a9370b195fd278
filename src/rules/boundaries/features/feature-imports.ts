import * as v from "valibot";
import { exemptions, importRestriction, ImportRule } from "../../../analysis/boundaries/evaluator.ts";
import { compileElement } from "../../../analysis/boundaries/policies/elements.ts";
import { compilePolicy, policySchema } from "../../../analysis/boundaries/policies/policy.ts";
import { policyJudges } from "../../../analysis/boundaries/policies/policy-boundary.ts";
import { Vocabulary } from "../../../analysis/boundaries/policies/selectors.ts";
import { readsMoreThanNames } from "../../../analysis/imports/match.ts";
import { defineKind } from "../../../kind/kind.ts";
import { described, matchedAs } from "../../../kind/options.ts";
import { Tree } from "../../../model/project/tree.ts";
import { ANY_FEATURE, elementsOf } from "./elements.ts";
import { featureOptions, featuresIn } from "./options.ts";
import { visibilityPolicies } from "./visibility.ts";

const { root, nested_in, types, default_type, features } = featureOptions;

export default defineKind({
  summary: "Imports between nested features and their blocks obey a list of policies.",
  peer: { tool: "feature-lint", prefer: "`boundaries`" },
  description:
    "This kind works like `boundaries`. Its elements are the features that `feature_types` finds, at any depth. Each file has the captures " +
    "`feature` (such as `shop/cart`) and `type`. A file inside a block also has the capture `block`.",
  paths: "optional",
  definesArchitecture: true,
  options: {
    root,
    nested_in,
    types,
    default_type,
    features,
    policies: described(
      "The policies, written as in `boundaries`.",
      v.optional(v.array(matchedAs("path glob", policySchema)), []),
    ),
    visibility: described(
      "Forbid outside code to import what is in a `private` folder, or next to a `public` folder.",
      v.optional(v.boolean(), true),
    ),
    ...exemptions,
  },
  examples: [
    {
      rule: { root: "src" },
      good: {
        "src/cart/ui/page.ts": 'import "../../shop/public/api/list";\n',
        "src/shop/public/api/list.ts": "",
      },
      bad: {
        "src/cart/ui/page.ts": 'import "../../shop/private/db/list";\n',
        "src/shop/private/db/list.ts": "",
      },
    },
  ],
  prepare(options, { place }) {
    const boundaryFor = (tree: Tree) => {
      const found = featuresIn(tree, options);
      const elements = elementsOf(found).map(([name, written]) =>
        compileElement(name, written, place, false),
      );
      const vocabulary = new Vocabulary([...elements, compileElement("(any)", ANY_FEATURE, place, false)]);
      const implied = options.visibility ? visibilityPolicies(found, tree) : [];
      const policies = [...options.policies, ...v.parse(v.array(policySchema), implied)].map(
        (written, position) =>
          compilePolicy(written, position, vocabulary, place.at("policies", position), false),
      );
      const optional = new Set(elements.map(({ name }) => name));
      return policyJudges({ elements, policies, vocabulary, allowsByDefault: true, optional })(tree);
    };
    // Compile the policies now, so that a mistake in a policy is reported when the config loads.
    boundaryFor(new Tree([], []));
    return new ImportRule(options, boundaryFor);
  },
  ...importRestriction,
  capabilitiesOf: ({ policies }) => ({ byImporter: !policies.some(readsMoreThanNames) }),
});
