import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { groupsOption } from "../../analysis/groups.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, globs, matchedAs, oneOrMany } from "../../kind/options.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { compileElement, elementSchema } from "../../analysis/boundaries/policies/elements.ts";
import { Labels } from "../../analysis/boundaries/policies/labels.ts";
import { compilePolicy, policySchema } from "../../analysis/boundaries/policies/policy.ts";
import { policyJudges } from "../../analysis/boundaries/policies/policy-boundary.ts";
import { graphOption } from "../../analysis/imports/graph-view.ts";
import { readsMoreThanNames } from "../../analysis/imports/match.ts";
import { Vocabulary } from "../../analysis/boundaries/policies/selectors.ts";

export default defineKind({
  summary: "Imports between named elements follow a list of policies, of which the last match decides.",
  core: true,
  why: "Where parts are not a simple stack, who may use whom lives in people's heads. Written as policies, it holds for newcomers and coding agents too.",
  description:
    "A selector is an element's name or tag, `*`, `self`, `unclassified`, `file:GLOB`, `pkg:NAME`, " +
    "`node:NAME`, or a map of captures to values; `!` before a name or pattern takes it out of the list. " +
    "A file in no element may import anything, unless a policy's `from` names it by `file:` or `unclassified`.",
  paths: "optional",
  definesArchitecture: true,
  options: {
    elements: described(
      "Globs by name, with `<captures>`, or `{ paths, tags, where, set }`. The first match holds a file.",
      v.optional(mapOf(matchedAs("path glob", elementSchema)), {}),
    ),
    labels: described(
      "Globs by name, with `<captures>`, for what a file is beside its element. A policy asks for them in `where`.",
      v.optional(mapOf(matchedAs("path glob", oneOrMany(v.string())))),
    ),
    unclassified: described("Files that are in no element, whatever they match.", v.optional(globs)),
    optional: described(
      "Elements that may match no file without a notice.",
      v.optional(oneOrMany(v.string()), []),
    ),
    overlap: described(
      "A file belongs to every element that matches, and must obey the policies of each. With `nested`, a folder answers to the name of every element that matches there.",
      v.optional(v.boolean(), false),
    ),
    nested: described(
      "Patterns match at any depth, and the innermost holds a file. Each folder that one matches is an element of its own.",
      v.optional(v.boolean(), false),
    ),
    default: described(
      "The verdict when no policy matches. `deny` covers packages and the element's own files too.",
      v.optional(v.picklist(["allow", "deny"]), "allow"),
    ),
    policies: described(
      "Each has `from` and one of `allow` and `deny`.",
      v.optional(v.array(matchedAs("path glob", policySchema)), []),
    ),
    exhaustive: described("A source file in no element is a finding.", v.optional(v.boolean(), false)),
    groups: groupsOption,
    ...exemptions,
    ...graphOption,
  },
  examples: [
    {
      rule: {
        elements: { ui: "src/<feature>/ui/**", model: "src/<feature>/model/**" },
        default: "deny",
        policies: [
          { from: "*", allow: ["self"] },
          { from: "ui", allow: ["model"], same: ["feature"] },
          { from: "ui", allow: ["pkg:react"] },
        ],
      },
      good: {
        "src/cart/ui/page.ts": 'import "react";\nimport "../model/lines";\n',
        "src/cart/model/lines.ts": "export {};\n",
      },
      bad: {
        "src/shop/ui/page.ts": 'import "../../cart/model/lines";\n',
        "src/cart/model/lines.ts": "export {};\n",
      },
    },
  ],
  prepare(options, { place }) {
    const elements = Object.entries(options.elements).map(([name, written]) =>
      compileElement(name, written, place.at("elements", name), options.nested),
    );
    const labels = options.labels && new Labels(options.labels, place.at("labels"));
    const vocabulary = new Vocabulary(elements, labels?.captureNames);
    const policies = options.policies.map((written, position) =>
      compilePolicy(written, position, vocabulary, place.at("policies", position), options.nested),
    );
    const { overlap, nested, exhaustive } = options;
    const allowsByDefault = options.default === "allow";
    if (allowsByDefault && !exhaustive && policies.length > 0 && policies.every((policy) => policy.allows))
      throw place.error(
        "nothing is denied, so this rule cannot fail",
        "Add `default: deny`, or a `deny` policy.",
      );
    for (const name of options.optional) place.at("optional").blame(() => vocabulary.checkName(name));
    const boundaries = policyJudges({
      elements,
      policies,
      vocabulary,
      allowsByDefault,
      overlap,
      nested,
      exhaustive,
      isUnclassified: options.unclassified && matchGlobs(options.unclassified),
      groups: options.groups,
      labels,
      optional: new Set(options.optional),
    });
    return new ImportRule(options, boundaries);
  },
  judgesEveryLanguage: true,
  ...importRestriction,
  capabilitiesOf: ({ policies, graph }) => ({ byImporter: !graph && !policies.some(readsMoreThanNames) }),
});
