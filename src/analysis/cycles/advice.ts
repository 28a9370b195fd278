import { hasImports } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import type { Import } from "../../model/languages/import.ts";
import { originOf } from "../../model/languages/javascript/exports.ts";
import { importedNames } from "../../model/languages/javascript/imports.ts";
import { type Arc, feedbackArcs } from "../../model/graph/cycles/feedback-arcs.ts";
import type { CycleGroup, Dependency } from "../../model/graph/cycles/groups.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { takesOnlyTypes } from "../../model/languages/javascript/erasure.ts";

/** Imports without which the group has no cycle, cheapest first: by their form, then by how much they take. */
export function importsToCut(group: CycleGroup): Import[] {
  const arcs: (Dependency & Arc)[] = [];
  for (const dependencies of group.dependencies().values())
    dependencies.forEach(({ from, to, imports }) =>
      arcs.push({ from, to, imports, weight: imports.reduce(addCost, 0) }),
    );
  const lengthOf = (edge: Import): number => edge.start - edge.keywordStart;
  return feedbackArcs(arcs)
    .flatMap(({ imports }) => imports)
    .sort((a, b) => costOf(a) - costOf(b) || lengthOf(a) - lengthOf(b));
}

function addCost(sum: number, edge: Import): number {
  return sum + costOf(edge);
}

/** Dropping a re-export changes what others can import, while a barrel can usually just be bypassed. */
function costOf(edge: Import): number {
  if (edge.form === "export-from") return 6;
  return isIndex(edge.to) ? 1 : edge.typeOnly || edge.dynamic ? 2 : 3;
}

function isIndex(path: string | undefined): path is string {
  return path !== undefined && isIndexFile(path);
}

export interface Remedies {
  /** Whether `import type` would take an import out of the cycle. */
  typeImports: boolean;
  /** Whether importing from the declaring file would; between modules it does not. */
  directImports: boolean;
}

/** An easy way to be rid of an import, if there is one. It may parse the files involved. */
export function easyRemedy(project: Project, edge: Import, remedies: Remedies): string | undefined {
  if (edge.form !== "import" || !hasImports(edge.from)) return undefined;
  if (remedies.typeImports && (edge.typeOnly || takesOnlyTypes(project, edge)))
    return "could be `import type`";
  if (!remedies.directImports || !isIndex(edge.to)) return undefined;
  const files = behindBarrel(project, edge);
  if (!files || files.includes(edge.from)) return undefined;
  return `goes through a barrel: import from ${files.length === 1 ? files[0] : "the declaring files"} instead`;
}

/** The files that declare what an import takes, if its target only passes all of that on. */
function behindBarrel(project: Project, edge: Import): string[] | undefined {
  const files = new Set<string>();
  for (const { imported } of importedNames(project, edge)) {
    const file = originOf(project, edge.to ?? "", imported)?.file;
    if (file === undefined || file === edge.to) return undefined;
    files.add(file);
  }
  return files.size > 0 ? [...files] : undefined;
}
