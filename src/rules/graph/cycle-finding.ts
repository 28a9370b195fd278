import { easyRemedy, importsToCut, type Remedies } from "../../analysis/cycles/advice.ts";
import { type CycleGroup, shortestCycle } from "../../model/graph/cycles/groups.ts";
import { affectedSince, importGraph } from "../../model/graph/graph.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import { atImport } from "../../kind/edges.ts";
import type { Rule } from "../../kind/kind.ts";

const SHOWN_STEPS = 12;

export interface Wording {
  unit: "file" | "module";
  remedies: Remedies;
  shownCuts: number;
}

interface Memory {
  problem: Finding;
  advice?: string;
}

interface Remembered {
  graph: ImportGraph;
  /** By rule and first member. */
  findings: Map<Rule, Map<string, Memory>>;
}

/** Advice is the costly part. That for a group of files holds until something that it leads to is edited. */
const remembered: Derivation<Remembered> = {
  compute: (project) => ({ graph: importGraph(project), findings: new Map() }),
  update(previous, project, { edited }) {
    const next = remembered.compute(project);
    const affected = affectedSince(project, previous.graph, edited);
    if (!affected) return next;
    for (const [rule, findings] of previous.findings) {
      // By each member, since a rule may count more as imports than the graph has.
      const kept = [...findings].filter(
        ([, { problem }]) => !problem.identity!.paths!.some((file) => affected.has(file)),
      );
      next.findings.set(rule, new Map(kept));
    }
    return next;
  },
};

export function cycleFinding(project: Project, rule: Rule, group: CycleGroup, wording: Wording): Finding {
  const { unit } = wording;
  const advise = (): string => adviceFor(project, group, wording);
  if (unit === "module") return { ...problemOf(group, unit), advise };
  return {
    ...memoryOf(project, rule, group).problem,
    advise: () => (memoryOf(project, rule, group).advice ??= advise()),
  };
}

function memoryOf(project: Project, rule: Rule, group: CycleGroup): Memory {
  const memories = getOrCreate(project.derive(remembered).findings, rule, () => new Map<string, Memory>());
  const first = group.members[0]!;
  // A filter can narrow a group for a reason that lies outside it.
  if (memories.get(first)?.problem.identity?.paths?.length !== group.members.length) memories.delete(first);
  return getOrCreate(memories, first, () => ({ problem: problemOf(group, "file") }));
}

function problemOf(group: CycleGroup, unit: Wording["unit"]): Finding {
  const { members } = group;
  const steps = shortestCycle(group);
  const names = steps.map(({ from }) => from);
  if (names.length > SHOWN_STEPS)
    names.splice(SHOWN_STEPS - 2, names.length - SHOWN_STEPS + 1, `(${names.length - SHOWN_STEPS + 1} more)`);
  const cycle = [...names, names[0]].join(" -> ");
  const others =
    members.length > steps.length ? ` (one of the cycles among ${plural(members.length, unit)})` : "";
  return {
    ...atImport(steps[0]!.imports[0]!),
    message:
      members.length === 1
        ? "the file imports itself"
        : `${unit === "file" ? "import" : "module"} cycle: ${cycle}${others}`,
    context: { cycle, size: members.length },
    identity: { paths: members, isGroup: true },
    links: () =>
      [...group.dependencies().values()]
        .flat()
        .flatMap(({ from, to, imports }) =>
          imports.map((edge) => ({ from, to, path: edge.from, place: () => atImport(edge) })),
        ),
  };
}

function adviceFor(project: Project, group: CycleGroup, { remedies, shownCuts }: Wording): string {
  const cuts = importsToCut(group);
  const lines = cuts.slice(0, shownCuts).map((edge) => {
    const remedy = easyRemedy(project, edge, remedies);
    return `${edge.from}:${edge.line} "${edge.specifier}"${remedy ? ` (${remedy})` : ""}`;
  });
  if (cuts.length === 1) return `Break it at ${lines[0]}.`;
  if (cuts.length > shownCuts) lines.push(`and ${cuts.length - shownCuts} more`);
  return [`Removing ${plural(cuts.length, "import")} leaves no cycle here. Cheapest first:`, ...lines].join(
    "\n  ",
  );
}
