import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { compareText } from "../../support/paths.ts";
import type { Revisions } from "../revisions.ts";
import type { Changes, Dependency, ImportSite } from "./types.ts";

/** The module or folder of a source file, by the path that the file has now. Undefined for any other file. */
export type UnitOf = (file: string) => string | undefined;

/** The target of the dependency that an import belongs to. `file` is the current path of the imported file. */
type TargetOf = (edge: Import, file: string | undefined) => string | undefined;

export function dependencyChanges(revisions: Revisions, unitOf: UnitOf): Changes<Dependency> {
  return changesOf(revisions, unitOf, (_edge, file) => (file === undefined ? undefined : unitOf(file)));
}

/** Also counts a package that no manifest declares. The packages of the workspace are modules. */
export function packageChanges(revisions: Revisions, unitOf: UnitOf): Changes<Dependency> {
  return changesOf(revisions, unitOf, ({ target, packageName }) =>
    target === "package" || target === "unresolved" ? packageName : undefined,
  );
}

export function siteOf({ from, line, specifier, typeOnly }: Import): ImportSite {
  return { path: from, line, specifier, type_only: typeOnly };
}

function changesOf(
  { before, after, newPath }: Revisions,
  unitOf: UnitOf,
  targetOf: TargetOf,
): Changes<Dependency> {
  const dependenciesIn = (project: Project, pathNow: (path: string) => string) => {
    const graph = importGraph(project);
    const found = new Map<string, { from: string; to: string; edges: Import[] }>();
    for (const file of graph.files) {
      const from = unitOf(pathNow(file))!;
      for (const edge of graph.importsOf(file)) {
        const to = targetOf(edge, edge.to && pathNow(edge.to));
        if (to === undefined || (to === from && edge.to !== undefined)) continue;
        const { edges } = getOrCreate(found, `${from}\0${to}`, () => ({ from, to, edges: [] }));
        if (!edge.isVariant || edges.at(-1)?.start !== edge.start) edges.push(edge);
      }
    }
    return found;
  };
  const [old, now] = [dependenciesIn(before, newPath), dependenciesIn(after, (path) => path)];
  const onlyIn = (one: typeof old, other: typeof old): Dependency[] => {
    const targets = new Set([...other.values()].map(({ to }) => to));
    return [...one]
      .filter(([key]) => !other.has(key))
      .sort(([a], [b]) => compareText(a, b))
      .map(([, { from, to, edges }]) => ({
        from,
        to,
        imports: edges.map(siteOf),
        project_wide: (edges[0]!.to === undefined && !targets.has(to)) || undefined,
      }));
  };
  return { added: onlyIn(now, old), removed: onlyIn(old, now) };
}
