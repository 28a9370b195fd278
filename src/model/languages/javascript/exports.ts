// Joins the exports of files with the graph, to tell where a name is declared and which files re-export it.
import { getOrCreate } from "../../../support/collections.ts";
import { writtenExportsOf } from "./read/exports/record.ts";
import type { WrittenExport } from "../written-export.ts";
import type { Derivation, Project } from "../../project/project.ts";
import type { Import } from "../import.ts";
import { importsOf } from "./imports.ts";
import { SCRIPT_EXTENSION } from "./source-files.ts";

/** An import, and one of its imported names. `imported` may be `*`. */
export interface Reexport {
  readonly edge: Import;
  readonly imported: string;
}

export interface Export extends WrittenExport {
  /** Set if the name is re-exported from another file, either directly or after being imported. */
  readonly reexport: Reexport | undefined;
}

interface FileExports {
  readonly named: readonly Export[];
  /** The edges of `export * from`, and of `...require()` in `module.exports`. */
  readonly stars: readonly Import[];
}

/** Where an exported name is declared. `name` is `*` if the export is the whole module. */
export interface Origin {
  readonly file: string;
  readonly name: string;
  readonly typeOnly: boolean;
}

/** The chain of re-exports from a file to the declaration of a name that it exports. */
export interface Route {
  /** Empty if the file declares it. */
  readonly steps: readonly Reexport[];
  /** Undefined if the last step leaves the project. */
  readonly origin: Origin | undefined;
}

const known: Derivation<Map<string, FileExports | undefined>> = { compute: () => new Map() };

/** The exports of a source file. Undefined for any other file. Also undefined, with a notice, if it does not parse. */
export function exportsOf(project: Project, path: string): FileExports | undefined {
  return getOrCreate(project.derive(known), path, () => {
    const written = writtenExportsOf(project, path);
    if (!written) return undefined;
    const edges = importsOf(project, path);
    // If several edges have the same offset, the first is the one that the specifier resolves to.
    const edgesByStart = new Map(edges.toReversed().map((edge) => [edge.start, edge]));
    const named: Export[] = [];
    const stars: Import[] = [];
    for (const each of written) {
      const edge = each.source && edgesByStart.get(each.source.start);
      if (each.name !== "*")
        named.push({ ...each, reexport: edge && { edge, imported: each.source!.imported } });
      else if (edge) stars.push(edge);
    }
    return { named, stars };
  });
}

/** Follows re-exports and `export *` to the declaration. Undefined if it is not found, or is outside the project. */
export function originOf(project: Project, path: string, name: string): Origin | undefined {
  return routeOf(project, path, name)?.origin;
}

/** Undefined if no project file is known to export the name. */
export function routeOf(project: Project, path: string, name: string): Route | undefined {
  const pending = [{ file: path, name, typeOnly: false, steps: [] as Reexport[] }];
  const seen = new Set<string>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { steps, ...wanted } = next;
    const key = `${wanted.file}\0${wanted.name}`;
    if (seen.has(key)) continue;
    seen.add(key);
    // A component or an asset has an implicit default export.
    if (wanted.name === "*" || (wanted.name === "default" && !SCRIPT_EXTENSION.test(wanted.file)))
      return { steps, origin: wanted };
    const { named = [], stars = [] } = exportsOf(project, wanted.file) ?? {};
    const matches = named.filter((each) => each.name === wanted.name);
    const match = matches.find((each) => !each.typeOnly) ?? matches[0];
    const typeOnly = wanted.typeOnly || match?.typeOnly === true;
    if (match && !match.reexport) return { steps, origin: { ...wanted, typeOnly } };
    if (match?.reexport && match.reexport.edge.to === undefined) {
      return { steps: [...steps, match.reexport], origin: undefined };
    }
    const ways = match?.reexport ? [match.reexport] : starsWith(project, stars, wanted.name);
    for (const step of ways.toReversed()) {
      const { edge, imported } = step;
      pending.push({
        file: edge.to!,
        name: imported,
        typeOnly: typeOnly || edge.typeOnly,
        steps: [...steps, step],
      });
    }
  }
  return undefined;
}

/** For each list of `export *` edges: which edges declare each name, and which may re-export any name. */
const starIndexes = new WeakMap<readonly Import[], { byName: Map<string, Import[]>; passingOn: Import[] }>();

/** The `export *` edges that may provide a name, in order. A barrel can have thousands, so they are indexed once. */
function starsWith(project: Project, stars: readonly Import[], name: string): Reexport[] {
  if (name === "default" || stars.length === 0) return [];
  let index = starIndexes.get(stars);
  if (!index) {
    starIndexes.set(stars, (index = { byName: new Map(), passingOn: [] }));
    for (const edge of stars) {
      const found = edge.to === undefined ? undefined : exportsOf(project, edge.to);
      if (found?.stars.length) index.passingOn.push(edge);
      else for (const each of found?.named ?? []) getOrCreate(index.byName, each.name, () => []).push(edge);
    }
  }
  return [...(index.byName.get(name) ?? []), ...index.passingOn]
    .sort((a, b) => a.start - b.start)
    .map((edge) => ({ edge, imported: name }));
}

/** Every name that can be imported from a file, including the names that `export *` adds from project files. */
export function exportedNames(project: Project, path: string): Set<string> {
  const names = new Set<string>();
  const files = new Set([path]);
  for (const file of files) {
    project.dependOn(file);
    const { named = [], stars = [] } = exportsOf(project, file) ?? {};
    for (const { name } of named) if (name !== "default" || file === path) names.add(name);
    for (const { to } of stars) if (to !== undefined) files.add(to);
  }
  return names;
}
