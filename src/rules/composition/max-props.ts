import * as v from "valibot";
import { listed, plural } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { parsedFile } from "../../kind/parsed-file.ts";
import { componentsIn } from "../../analysis/composition/components.ts";
import { PropTypes } from "../../analysis/composition/prop-types.ts";

export default defineKind({
  summary: "A React component takes a limited number of props.",
  why: "A component with many props usually does several jobs, and is hard to use and to test. Props are added one at a time, so no single review objects.",
  description:
    "It recognizes `FC<Props>` and its variants, plain functions, classes, `forwardRef` " +
    "and `memo`. It follows `extends`, intersections and utility types within the file. " +
    "Props that are inherited from a type in another file are not counted. If the props " +
    "have no type, the destructured names are counted.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: { max: described("The maximum number of props.", v.optional(wholeNumber(), 8)) },
  examples: [
    {
      rule: { paths: "**/*.tsx", max: 2 },
      good: { "Card.tsx": "export const Card = (props: { title: string; body: string }) => <p />;\n" },
      bad: {
        "Card.tsx": "export const Card: FC<{ title: string; body: string; by: string }> = () => <p />;\n",
      },
    },
  ],
  checkFile({ path }, context) {
    const file = parsedFile(context.project, path);
    if (!file) return undefined;
    const { max } = context.options;
    const types = new PropTypes(file.tree.program);
    const findings: Finding[] = [];
    const uncounted: string[] = [];
    for (const { name, type, pattern } of componentsIn(file)) {
      const title = name === undefined ? "the default export" : `\`${name}\``;
      const destructured = pattern?.properties.filter((each) => each.type === "Property").length ?? 0;
      const count = (type && types.count(type)) || destructured;
      if (type && !pattern && types.isImported(type)) uncounted.push(title);
      if (count <= max) continue;
      findings.push({
        ...file.at(type ?? pattern!),
        message: `${title} takes ${plural(count, "prop")}; the limit is ${max}`,
        help: "Split the component, or group the props that belong together.",
        context: { name: name ?? "", count, max },
        identity: { subject: name },
      });
    }
    if (uncounted.length > 0) {
      context.notice(
        `the props of ${listed(uncounted, "and")} are declared in another file, and were not counted`,
        path,
      );
    }
    return findings;
  },
});
