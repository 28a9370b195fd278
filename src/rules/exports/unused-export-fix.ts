import type { Finding, Fix } from "../../kind/finding.ts";
import { type Unexporting, unexport } from "../../model/languages/javascript/edit/unexport/unexport.ts";
import type { Project } from "../../model/project/project.ts";
import { reExportsOf, takersOf } from "../../model/symbols/takers.ts";
import { getOrCreate, groupBy, toList } from "../../support/collections.ts";

/**
 * All findings of a file share one set of edits, because a helper may become unused only when two exports are
 * both removed.
 */
const plansByPass = new WeakMap<readonly Finding[], (path: string) => Unexporting>();

export function unusedExportFix(
  project: Project,
  finding: Finding,
  together: readonly Finding[],
  ignoresTests: boolean,
): Fix {
  if (!plansByPass.has(together)) plansByPass.set(together, planner(project, together, ignoresTests));
  const [path, name] = [finding.path!, finding.identity!.subject!];
  const { edits, obstacles, local } = plansByPass.get(together)!(path);
  if (obstacles.has(name)) return { declined: obstacles.get(name)! };
  const subject = name === "default" ? "the default export" : `\`${name}\``;
  const description = local.has(name) ? `Stop exporting ${subject}` : `Remove ${subject}`;
  return { description, changes: [{ type: "edit", path, edits }], unsafe: true };
}

function planner(
  project: Project,
  findings: readonly Finding[],
  ignoresTests: boolean,
): (path: string) => Unexporting {
  const byFile = groupBy(findings, ({ path }) => path);
  const plans = new Map<string, Unexporting>();
  const neededBy = (path: string, name: string): string | undefined => {
    const [reExport] = reExportsOf(project, path, name);
    if (reExport) return `${reExport.edge.from} still re-exports it`;
    const [test] = ignoresTests ? takersOf(project, path, name) : [];
    return test && `${test.from} still imports it`;
  };
  return (path) =>
    getOrCreate(plans, path, () => {
      const names = byFile.get(path)!.map(({ identity }) => identity!.subject!);
      const needed = new Map(
        names.flatMap((name) => toList(neededBy(path, name)).map((reason) => [name, reason] as const)),
      );
      const plan = unexport(
        project,
        path,
        names.filter((name) => !needed.has(name)),
      );
      return { ...plan, obstacles: new Map([...needed, ...plan.obstacles]) };
    });
}
