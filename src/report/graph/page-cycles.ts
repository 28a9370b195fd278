import { importsToCut } from "../../analysis/cycles/advice.ts";
import type { RuleOutcome } from "../../engine/run-rules.ts";
import type { Finding } from "../../kind/finding.ts";
import type { CycleGroup, Dependency } from "../../model/graph/cycles/groups.ts";
import { runtimeCycles } from "../../model/graph/cycles/running.ts";
import type { Import } from "../../model/languages/import.ts";
import { isSource } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import type { Cycle, CycleStep } from "./atlas.ts";
import { importKey, placeKey } from "./survey.ts";

/**
 * The cycles that the rules report, with the imports to remove. If the rules report none, the cycles that exist
 * at run time.
 */
export function cyclesToShow(
  project: Project,
  outcomes: readonly RuleOutcome[],
  imports: readonly Import[],
): { cycles: Cycle[]; stepsOf: Map<Import, CycleStep[]> } {
  const importsAt = groupBy(imports, importKey);
  const reported = outcomes.flatMap(({ rule, findings }) =>
    findings
      .filter(({ links }) => links)
      .map((finding) => ({
        rule: rule.id,
        group: groupOf(finding, importsAt),
        advised: finding.cuts,
      })),
  );
  const found: { rule?: string; group: CycleGroup; advised?: Finding["cuts"] }[] =
    reported.length > 0 ? reported : runtimeCycles(project).map((group) => ({ group }));
  const groups = found.toSorted((a, b) => b.group.members.length - a.group.members.length);

  const stepsOf = new Map<Import, CycleStep[]>();
  const cycles = groups.map(({ rule, group, advised }, cycle): Cycle => {
    const members = new Map(group.members.map((member, index) => [member, index]));
    const keys =
      advised?.map((cut) => cutKey({ ...cut, from: cut.path })) ?? importsToCut(project, group).map(cutKey);
    const cuts = new Map(keys.map((key, index) => [key, index]));
    for (const { from, to, imports: edges } of [...group.dependencies().values()].flat()) {
      for (const edge of edges) {
        const step = { cycle, from: members.get(from)!, to: members.get(to)!, cut: cuts.get(cutKey(edge)) };
        getOrCreate(stepsOf, edge, () => []).push(step);
      }
    }
    const isOfFiles = group.members.every((member) => isSource(member) && project.tree.hasFile(member));
    return { rule, unit: isOfFiles ? "file" : "module", members: [...group.members] };
  });
  return { cycles, stepsOf };
}

const cutKey = ({ from, line, specifier }: Pick<Import, "from" | "line" | "specifier">): string =>
  `${from}:${line}:${specifier}`;

/** A link that is not an import, such as a dependency in a package.json, has no arrow and is left out. */
function groupOf({ identity, links }: Finding, importsAt: ReadonlyMap<string, Import[]>): CycleGroup {
  const pairs = groupBy(links!(), ({ from, to }) => `${from}\0${to}`);
  const dependencies = [...pairs.values()].flatMap((pair): Dependency[] => {
    const { from, to } = pair[0]!;
    const imports = pair.flatMap((link) => {
      // One import can lead to several files.
      const candidates = importsAt.get(placeKey(link.place())) ?? [];
      return candidates.find((edge) => edge.to === to) ?? candidates.slice(0, 1);
    });
    return imports.length > 0 ? [{ from, to, imports }] : [];
  });
  const byMember = groupBy(dependencies, ({ from }) => from);
  return { members: identity!.paths!, dependencies: () => byMember };
}
