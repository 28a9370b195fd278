// The rules that any code should pass: no cycles, no broken imports, and nothing unused.
import { runtimeCycles } from "../../model/graph/cycles/running.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { languagesIn } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { type Inferred, isProposal, type Proposal } from "../proposal.ts";
import { proposeNoOrphans } from "./orphans.ts";
import { proposeResolvedImports } from "./unresolved.ts";
import { proposeNoUnusedDependencies } from "./unused-dependencies.ts";
import { proposeNoUnusedExports } from "./unused-exports.ts";

export async function proposeGraphHealth(project: Project): Promise<Inferred[]> {
  if (importGraph(project).files.length === 0) return [];
  const orphans = await proposeNoOrphans(project);
  const languages = languagesIn(project.tree);
  const hasNoCycles = languages.length > 0 && languages.every(({ rejectsCycles }) => rejectsCycles);
  return [
    ...(hasNoCycles ? [] : [noCycles(project)]),
    ...(await proposeResolvedImports(project)),
    ...orphans,
    ...(await proposeNoUnusedExports(project, orphans.find(isProposal))),
    ...(await proposeNoUnusedDependencies(project)),
  ];
}

/** Always proposed: a project that already has cycles needs the rule the most. */
function noCycles(project: Project): Proposal {
  const groups = runtimeCycles(project);
  const files = plural(importGraph(project).files.length, "file");
  const breaking = groups.flatMap(({ members }) => members);
  return {
    id: "no_cycles",
    confidence: "high",
    summary: groups.length === 0 ? "No import cycles" : "No new import cycles",
    evidence:
      groups.length === 0 ? `all ${files}` : `${grouped(breaking.length)} of ${files} are in a cycle now`,
    files: { following: [], breaking },
    rule: { kind: "no_cycles" },
  };
}
