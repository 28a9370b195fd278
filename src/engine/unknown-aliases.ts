import { unknownAliases } from "../model/graph/unresolved.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import type { Rule } from "../kind/kind.ts";
import { listed, plural } from "../support/text.ts";

/** One notice for all the import rules, if some imports have a target that espalier cannot determine. */
export function unknownAliasesNotice(project: Project, rules: readonly Rule[]): Notice[] {
  const edges = unknownAliases(project).filter(({ from }) => rules.some((rule) => rule.matches(from)));
  const [first] = edges;
  if (!first) return [];
  const count = edges.length;
  const ids = rules
    .filter((rule) => edges.some(({ from }) => rule.matches(from)))
    .map(({ id }) => `\`${id}\``);
  const judges = ids.length > 3 ? `the ${ids.length} rules about imports` : listed(ids, "and");
  const example = `${count > 1 ? "such as " : ""}"${first.specifier}" at ${first.from}:${first.line}`;
  return [
    {
      message:
        `${judges} could not resolve ${plural(count, "import")}, ${example}. ` +
        "Map such imports to files under `aliases`. The rule `no_unresolved_imports` lists them all.",
    },
  ];
}
