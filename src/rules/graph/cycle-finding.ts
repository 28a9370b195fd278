import { easyRemedy, importsToCut, type Remedies } from "../../analysis/cycles/advice.ts";
import { type CycleGroup, shortestCycle } from "../../model/graph/cycles/groups.ts";
import { affectedSince, importGraph } from "../../model/graph/graph.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { namesTakenBy } from "../../model/languages/languages.ts";
import { importsIn } from "./cycle-filters.ts";
import { getOrCreate } from "../../support/collections.ts";
import { abridged, listed, plural } from "../../support/text.ts";
import type { Advice, AdviceContext, Cut, Finding } from "../../kind/finding.ts";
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
  /** `forbidden` records which imports of the group other rules forbade when the advice was computed. */
  advice?: { forbidden: string; value: Advice };
}

interface Remembered {
  graph: ImportGraph;
  /** Keyed by rule, and then by the first member of the group. */
  findings: Map<Rule, Map<string, Memory>>;
}

/** Advice is slow to compute. The advice for a group stays valid until a file that the group reaches is edited. */
const remembered: Derivation<Remembered> = {
  compute: (project) => ({ graph: importGraph(project), findings: new Map() }),
  update(previous, project, { edited }) {
    const next = remembered.compute(project);
    const affected = affectedSince(project, previous.graph, edited);
    if (!affected) return next;
    for (const [rule, findings] of previous.findings) {
      // Check every member, because a rule may count imports that are not in the graph.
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
  const advise = (context?: AdviceContext): Advice => adviceFor(project, group, wording, context);
  if (unit === "module") return { ...problemOf(group, unit), advise };
  return {
    ...memoryOf(project, rule, group).problem,
    advise(context) {
      const memory = memoryOf(project, rule, group);
      // Listing the imports of every group would make each keystroke in the editor slow.
      const hasForbidden = group.members.some((file) => context?.hasForbiddenImport(file));
      const forbidden = (hasForbidden ? importsIn(group) : [])
        .map((edge) => context?.forbiddenBy(edge))
        .join();
      if (memory.advice?.forbidden !== forbidden) memory.advice = { forbidden, value: advise(context) };
      return memory.advice.value;
    },
  };
}

function memoryOf(project: Project, rule: Rule, group: CycleGroup): Memory {
  const memories = getOrCreate(project.derive(remembered).findings, rule, () => new Map<string, Memory>());
  const first = group.members[0]!;
  // A filter can make a group smaller because of a change outside the group.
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

function adviceFor(
  project: Project,
  group: CycleGroup,
  { remedies, shownCuts }: Wording,
  context: AdviceContext | undefined,
): Advice {
  const edges = importsToCut(project, group, (edge) => context?.forbiddenBy(edge) !== undefined);
  const cuts = edges.map((edge): Cut => {
    const { from: path, line, specifier, to = "" } = edge;
    const names = [...new Set(namesTakenBy(project, edge).map(({ imported }) => imported))];
    const rule = context?.forbiddenBy(edge);
    return { path, line, specifier, to, names, ...(rule !== undefined && { forbidden_by: rule }) };
  });
  const lines = cuts.slice(0, shownCuts).map(({ path, line, specifier, names, forbidden_by: rule }, at) => {
    const taken = abridged(
      names.filter((name) => name !== "*").map((name) => `\`${name}\``),
      3,
    );
    const notes = [rule && `\`${rule}\` forbids it too`, easyRemedy(project, edges[at]!, remedies)].filter(
      Boolean,
    );
    const takes = taken.length > 0 ? `, which imports ${listed(taken, "and")}` : "";
    return `${path}:${line} "${specifier}"${takes}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
  });
  if (cuts.length === 1) return { help: `Break it at ${lines[0]}.`, cuts };
  if (cuts.length > shownCuts) lines.push(`and ${cuts.length - shownCuts} more`);
  const heading = `Removing ${plural(cuts.length, "import")} leaves no cycle here. Cheapest first:`;
  return { help: [heading, ...lines].join("\n  "), cuts };
}
