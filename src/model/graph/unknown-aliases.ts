// The imports that seem to mean a file of the project by an alias that nothing defines. No rule can judge them.
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { basename } from "../../support/paths.ts";
import type { Derivation, Project } from "../project/project.ts";
import { importGraph } from "./graph.ts";
import type { Import } from "../languages/import.ts";
import type { ImportGraph } from "./types.ts";
import { isRelativeSpecifier } from "../languages/javascript/resolve/resolver.ts";
import { causeOf } from "../languages/javascript/resolve/unresolved/causes.ts";
import { circumstancesOf } from "../languages/javascript/resolve/unresolved/causes-version.ts";
import { brokenAmong } from "./stored-verdicts.ts";

interface Unplaced {
  graph: ImportGraph;
  circumstances: object;
  looksLikeAlias: (edge: Import) => boolean;
  byFile: ReadonlyMap<string, readonly Import[]>;
}

const fromOf = ({ from }: Import): string => from;

const unplaced: Derivation<Unplaced> = {
  compute(project) {
    const graph = importGraph(project);
    const looksLikeAlias = aliasTest(project.tree.folders);
    const suspects: Import[] = [];
    graph.files.forEach((file) =>
      graph.importsOf(file).forEach((edge) => looksLikeAlias(edge) && suspects.push(edge)),
    );
    const byFile = groupBy(brokenAmong(project, suspects), fromOf);
    return { graph, circumstances: circumstancesOf(project), looksLikeAlias, byFile };
  },
  update(previous, project) {
    const graph = importGraph(project);
    const changed = previous.circumstances === circumstancesOf(project) && graph.changedSince(previous.graph);
    if (!changed) return unplaced.compute(project);

    const byFile = new Map(previous.byFile);
    for (const file of changed) {
      const edges = graph
        .importsOf(file)
        .filter((edge) => previous.looksLikeAlias(edge) && causeOf(project, edge).is === "broken");
      if (edges.length > 0) byFile.set(file, edges);
      else byFile.delete(file);
    }
    return { ...previous, graph, byFile };
  },
};

function aliasTest(folders: readonly string[]): (edge: Import) => boolean {
  let folderNames: Set<string> | undefined;
  const known = new Map<string, boolean>();
  const namesFolder = (specifier: string): boolean => {
    folderNames ??= new Set(folders.map(basename));
    const [first = "", second = "", third] = specifier.replace(/^@/, "").split("/");
    return (
      folderNames.has(first) || (specifier.startsWith("@") && third !== undefined && folderNames.has(second))
    );
  };
  return ({ target, specifier, packageName }) => {
    if (target !== "unresolved" || isRelativeSpecifier(specifier) || specifier.includes(":")) return false;
    return packageName === undefined || getOrCreate(known, specifier, () => namesFolder(specifier));
  };
}

/** By file, in no order. */
export function unplacedImports(project: Project): ReadonlyMap<string, readonly Import[]> {
  return project.derive(unplaced).byFile;
}
