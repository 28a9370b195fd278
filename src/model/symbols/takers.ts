// Finds the users of an export, and the import that each one uses. JavaScript and TypeScript only.
import { getOrCreate } from "../../support/collections.ts";
import { importGraph } from "../graph/graph.ts";
import type { Import } from "../languages/import.ts";
import { usage } from "../languages/javascript/entries/usage.ts";
import { hasImports, isSourceFile } from "../languages/javascript/source-files.ts";
import type { Derivation, Project } from "../project/project.ts";
import { takingsOfImports } from "./imported-names.ts";
import { takingsOfLoads } from "./loaded-names.ts";
import { followTaking, moduleOf } from "./re-exports.ts";
import type { Taking } from "./taking.ts";

/** One use of an export. Its `to` is a barrel if `through` is not empty. */
export interface Taker extends Taking {
  /** The `export … from` statements on the way, starting with the one in `to`. */
  readonly through: readonly Import[];
}

/** An `export { name as alias } from`. It needs `name` to exist, even if nothing imports `alias`. */
export interface ReExport {
  readonly edge: Import;
  readonly alias: string;
}

const takings: Derivation<readonly Taking[]> = {
  compute(project) {
    const all: Taking[] = [];
    const pages = usage.entryPoints(project).map(({ file }) => file);
    const files = new Set([...importGraph(project).files.filter(hasImports), ...pages]);
    for (const file of files) {
      for (const taking of [...takingsOfImports(project, file), ...takingsOfLoads(project, file)]) {
        // A stylesheet or a page can load a script in turn.
        if (isSourceFile(taking.to)) all.push(taking);
        else files.add(taking.to);
      }
    }
    return all;
  },
};

/** Every import or load of a source file, including those in unused files. */
export function allTakings(project: Project): readonly Taking[] {
  return project.derive(takings);
}

const takersByFile: Derivation<Map<string, Map<string, Taker[]>>> = { compute: () => new Map() };

/**
 * The users of each name that a file exports. An unused name has an empty list, even in an entry point. A
 * file that only re-exports the name is not a user: see `reExportsOf`.
 */
export function takersIn(project: Project, file: string): ReadonlyMap<string, readonly Taker[]> {
  return getOrCreate(project.derive(takersByFile), file, () => {
    const takers = new Map(Array.from(moduleOf(project, file).names.keys(), (name) => [name, [] as Taker[]]));
    const offering = filesOffering(project, file);
    for (const taking of allTakings(project)) {
      if (!offering.has(taking.to)) continue;
      const arrived = new Set<string>();
      followTaking(project, taking, (at, name, through) => {
        if (at !== file || arrived.has(name)) return;
        arrived.add(name);
        takers.get(name)!.push({ ...taking, through });
      });
    }
    return takers;
  });
}

export function takersOf(project: Project, file: string, name: string): readonly Taker[] {
  return takersIn(project, file).get(name) ?? [];
}

/** The statements that re-export a name of a file by its name, directly or through `export *`. */
export function reExportsOf(project: Project, file: string, name: string): ReExport[] {
  const found: ReExport[] = [];
  for (const barrel of filesOffering(project, file)) {
    for (const [alias, forwards] of moduleOf(project, barrel).names) {
      for (const { edge, imported } of forwards) {
        if (imported !== name) continue;
        followTaking(project, { to: edge.to, names: [name] }, (at, arrived) => {
          if (at === file && arrived === name) found.push({ edge, alias });
        });
      }
    }
  }
  return found;
}

/** The file, and every barrel that leads to it. */
export function filesOffering(project: Project, file: string): Set<string> {
  const graph = importGraph(project);
  const files = new Set([file]);
  for (const each of files)
    for (const { from, form } of graph.importersOf(each)) if (form === "export-from") files.add(from);
  return files;
}
