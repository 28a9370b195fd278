import { unplacedImports } from "../model/graph/unknown-aliases.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import type { Rule } from "../kind/kind.ts";
import { comparePaths } from "../support/paths.ts";
import { listed, plural } from "../support/text.ts";

/** One notice for all the rules about imports, if they met some whose target is not known. */
export function unplacedImportsNotice(project: Project, rules: readonly Rule[]): Notice[] {
  const byFile = unplacedImports(project);
  const files = [...byFile.keys()].filter((file) => rules.some((rule) => rule.matches(file)));
  if (files.length === 0) return [];
  const first = byFile.get(files.reduce((a, b) => (comparePaths(a, b) < 0 ? a : b)))![0]!;
  const count = files.reduce((sum, file) => sum + byFile.get(file)!.length, 0);
  const ids = rules.filter((rule) => files.some((file) => rule.matches(file))).map(({ id }) => `\`${id}\``);
  const judges = ids.length > 3 ? `the ${ids.length} rules about imports` : listed(ids, "and");
  const example = `${count > 1 ? "such as " : ""}"${first.specifier}" at ${first.from}:${first.line}`;
  return [
    {
      message:
        `${judges} could not place ${plural(count, "import")}, ${example}. ` +
        "Say under `aliases` where such imports lead; `no_unresolved_imports` lists them.",
    },
  ];
}
