// Follows an imported name through `export … from` statements, and visits every export on the way.
import { getOrCreate } from "../../support/collections.ts";
import type { Import } from "../languages/import.ts";
import { importedNames, importsOf } from "../languages/javascript/imports.ts";
import { writtenExportsOf } from "../languages/javascript/read/exports/record.ts";
import { membersOfImportedName } from "../languages/javascript/read/members.ts";
import type { Derivation, Project } from "../project/project.ts";
import type { Taking } from "./taking.ts";

/** `through` lists the re-exports on the way, starting with the one nearest to the importer. */
export type Visitor = (file: string, name: string, through: readonly Import[]) => void;

/** An `export … from` of a project file. `imported` is `*` for `export * as name`. */
export interface Forward {
  readonly edge: Import & { readonly to: string };
  readonly imported: string;
}

interface Module {
  /** False for a file that is no script, cannot be read or does not parse. */
  readonly isKnown: boolean;
  readonly hasEsExports: boolean;
  /**
   * Every name that the file exports explicitly. The list is empty for a name that the file declares itself.
   */
  readonly names: ReadonlyMap<string, readonly Forward[]>;
  readonly stars: readonly Forward["edge"][];
  /**
   * The `export *` statements that provide each name. A barrel can have thousands, so they are indexed once.
   */
  starsByName?: Map<string, Forward[]>;
}

const NONE: readonly never[] = [];

const modules: Derivation<Map<string, Module>> = { compute: () => new Map() };

export function moduleOf(project: Project, file: string): Module {
  return getOrCreate(project.derive(modules), file, () => {
    const names = new Map<string, readonly Forward[]>();
    const stars: Forward["edge"][] = [];
    let edges: Map<number, Forward["edge"][]> | undefined;
    const written = writtenExportsOf(project, file);
    for (const { name, source, forwarded } of written ?? NONE) {
      const targets = forwarded && (edges ??= edgesByStart(project, file)).get(source!.start);
      if (name === "*") stars.push(...(targets || NONE));
      else {
        const forwards = targets ? targets.map((edge) => ({ edge, imported: source!.imported })) : NONE;
        names.set(name, names.has(name) ? [...names.get(name)!, ...forwards] : forwards);
      }
    }
    const hasEsExports = written?.some(({ system }) => system === "es") === true;
    return { isKnown: written !== undefined, hasEsExports, names, stars };
  });
}

/** One specifier can resolve to several files, one for each platform: `a.ts` and `a.ios.ts`. */
function edgesByStart(project: Project, file: string): Map<number, Forward["edge"][]> {
  const edges = new Map<number, Forward["edge"][]>();
  for (const edge of importsOf(project, file))
    if (edge.to !== undefined) getOrCreate(edges, edge.start, () => []).push(edge as Forward["edge"]);
  return edges;
}

/** The names that can be imported from a file. */
export function offeredBy(project: Project, start: string): Set<string> {
  const offered = new Set<string>();
  const files = new Set([start]);
  for (const file of files) {
    const { names, stars } = moduleOf(project, file);
    for (const name of names.keys()) if (name !== "default" || file === start) offered.add(name);
    for (const { to } of stars) files.add(to);
  }
  return offered;
}

function starsWith(project: Project, module: Module, name: string): readonly Forward[] {
  if (name === "default" || module.stars.length === 0) return NONE;
  if (!module.starsByName) {
    const index = (module.starsByName = new Map<string, Forward[]>());
    for (const edge of module.stars)
      for (const imported of offeredBy(project, edge.to))
        getOrCreate(index, imported, () => []).push({ edge, imported });
  }
  return module.starsByName.get(name) ?? NONE;
}

interface NameInFile {
  readonly file: string;
  readonly name: string;
  readonly through: readonly Import[];
  /** The members that are read from the name, if it is a namespace. Undefined means all members. */
  readonly members?: (() => readonly string[] | undefined) | undefined;
}

/** Visits each export that a `Taking` needs: the re-exports on the way, and the declarations at the end. */
export function followTaking(
  project: Project,
  { to, names, edge }: Pick<Taking, "to" | "names" | "edge">,
  visit: Visitor,
): void {
  const module = moduleOf(project, to);
  for (const name of names ?? offeredBy(project, to)) {
    // Fast path: nearly every name is declared in the file that it is imported from.
    if (module.names.get(name)?.length === 0) visit(to, name, NONE);
    else {
      const members = edge && (() => membersRead(project, edge, name));
      follow(project, { file: to, name, through: NONE, members }, visit);
    }
  }
}

function follow(project: Project, first: NameInFile, visit: Visitor): void {
  const steps = [first];
  const seen = new Set<string>();
  for (const { file, name, through, members } of steps) {
    const key = `${file}\0${name}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const module = moduleOf(project, file);
    const own = module.names.get(name);
    if (own) visit(file, name, through);
    for (const { edge, imported } of own ?? starsWith(project, module, name)) {
      const next = { file: edge.to, through: [...through, edge] };
      if (imported !== "*") steps.push({ ...next, name: imported, members });
      else
        for (const member of members?.() ?? offeredBy(project, edge.to))
          steps.push({ ...next, name: member });
    }
  }
}

/** The members that a file reads from a named import, such as `b` in `a.b`. Undefined if it may read any. */
function membersRead(project: Project, edge: Import, name: string): string[] | undefined {
  const written = edge.form === "import" ? importedNames(project, edge) : [];
  const [only, ...others] = written.filter(({ imported }) => imported === name || imported === "*");
  if (only?.imported !== name || only.local === undefined || others.length > 0) return undefined;
  return membersOfImportedName(project, edge.from, only.local);
}
