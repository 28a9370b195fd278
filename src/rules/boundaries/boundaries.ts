import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { groupsOption } from "../../analysis/groups.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, madeFor, globs, matchedAs, oneOrMany } from "../../kind/options.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { compileElement, elementSchema } from "../../analysis/boundaries/policies/elements.ts";
import { Labels } from "../../analysis/boundaries/policies/labels.ts";
import { compilePolicy, policySchema } from "../../analysis/boundaries/policies/policy.ts";
import { policyJudges } from "../../analysis/boundaries/policies/policy-boundary.ts";
import { graphOption } from "../../analysis/imports/graph-view.ts";
import { readsMoreThanNames } from "../../analysis/imports/match.ts";
import { Vocabulary } from "../../analysis/boundaries/policies/selectors.ts";

export default defineKind({
  summary:
    "Imports between named parts of the project follow a list of policies. The last policy that matches decides.",
  core: true,
  why:
    "When the parts of a project do not form simple layers, only a few people know which part may use which. Written as policies, these " +
    "rules also apply to newcomers and coding agents.",
  description:
    "Name the parts of the project in `elements`. Then say in `policies` which elements may import which.\n\n" +
    "A policy selects importers and targets with any of these: an element's name or tag, `*`, `self`, `unclassified`, `file:GLOB`, " +
    "`pkg:NAME`, `node:NAME`, or a map from captures to values. Put `!` before a name or a pattern to exclude it. A file that is in no " +
    "element may import anything, unless the `from` of a policy selects that file with `file:` or `unclassified`.",
  paths: "optional",
  definesArchitecture: true,
  options: {
    elements: described(
      "A map from names to globs, such as `feature: src/features/<name>/**`. A value can also be `{ paths, tags, where, set }`. A file " +
        "belongs to the first element that matches it.",
      v.optional(mapOf(matchedAs("path glob", elementSchema)), {}),
    ),
    labels: madeFor(
      "eslint-plugin-boundaries",
      described(
        "A map from label names to globs, which may contain `<captures>`. A file can have labels in addition to its element. A policy tests labels in `where`.",
        v.optional(mapOf(matchedAs("path glob", oneOrMany(v.string())))),
      ),
    ),
    unclassified: described(
      "Files that belong to no element, even if the glob of an element matches them.",
      v.optional(globs),
    ),
    optional: madeFor(
      "eslint-plugin-boundaries",
      described(
        "The names of elements that may match no file. espalier gives no notice about these elements.",
        v.optional(oneOrMany(v.string()), []),
      ),
    ),
    overlap: described(
      "A file belongs to every element that matches it, and must follow the policies of all these elements.",
      v.optional(v.boolean(), false),
    ),
    nested: madeFor(
      "eslint-plugin-boundaries",
      described(
        "Element globs match at any depth, and each matching folder is a separate element. A file belongs to the innermost element. With " +
          "`overlap`, a folder has the names of all the elements that match it.",
        v.optional(v.boolean(), false),
      ),
    ),
    default: described(
      "What happens to an import that no policy matches. `deny` also forbids imports of packages, and imports inside one element.",
      v.optional(v.picklist(["allow", "deny"]), "allow"),
    ),
    policies: described(
      "A list of policies, such as `{ from: ui, deny: db }`. Each policy has `from`, and either `allow` or `deny`.",
      v.optional(v.array(matchedAs("path glob", policySchema)), []),
    ),
    exhaustive: described("Report each source file that is in no element.", v.optional(v.boolean(), false)),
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
