// What keeps a file in use.
import { importGraph } from "../graph/graph.ts";
import type { Import } from "../languages/import.ts";
import type { Wanted } from "../languages/reference.ts";
import type { Project } from "../project/project.ts";
import { autoImportedBy } from "../languages/javascript/auto-imported.ts";
import { filesOf } from "../languages/paths/computed.ts";
import { locate } from "../languages/paths/locate.ts";
import { loadPathsOf } from "../languages/paths/readers.ts";

/** One file's need of another. */
export interface Use {
  readonly from: string;
  readonly to: string;
  readonly strength: "import" | "load";
  /** For messages, as in "loaded by a worker's URL". */
  readonly via: string;
  /** The path, the start of a glob, or the name, as it is written. */
  readonly specifier: string;
  /** Its offset in the text of `from`. */
  readonly start: number;
  /** Set for an import. */
  readonly edge?: Import;
}

/** The files that a file of any type keeps in use: its imports, and then what it loads. */
export function usesOf(project: Project, from: string): Use[] {
  const imports = importGraph(project)
    .importsOf(from)
    .flatMap((edge): Use | [] => {
      const { to, specifier, start } = edge;
      return to === undefined
        ? []
        : { from, to, strength: "import", via: "an import", specifier, start, edge };
    });
  return [...imports, ...loadsOf(project, from)];
}

/** What a file uses without importing it. */
export function loadsOf(project: Project, from: string, wanted: Exclude<Wanted, "all"> = "loads"): Use[] {
  if (!project.tree.hasFile(from)) return [];
  const { references, computed } = loadPathsOf(project, from, wanted);
  const uses: Use[] = [];
  for (const reference of references) {
    const { strength, via, specifier, start } = reference;
    const to = strength === "load" ? locate(project, from, reference).to : undefined;
    if (to !== undefined) uses.push({ from, to, strength: "load", via, specifier, start });
  }
  for (const path of computed) {
    const { strength, via, prefix: specifier, start } = path;
    if (strength !== "load") continue;
    for (const to of filesOf(project, from, path)) uses.push({ from, to, strength, via, specifier, start });
  }
  for (const { name: specifier, isComponent, start, to } of autoImportedBy(project, from)) {
    const via = isComponent ? "an auto-imported component" : "an auto-import";
    uses.push({ from, to, strength: "load", via, specifier, start });
  }
  return uses;
}
