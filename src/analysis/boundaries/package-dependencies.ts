import { importGraph } from "../../model/graph/graph.ts";
import type { ImportFilter } from "../../model/languages/import.ts";
import { packageNameOf } from "../../model/languages/javascript/resolve/packages.ts";
import { type WorkspacePackage, workspacePackages } from "../../model/packages/workspaces.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate, isRecord } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";
import type { Finding } from "../../kind/finding.ts";
import { atImport, exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { manifestPath } from "../../model/packages/manifests.ts";

export const dependencyOptions = exemptionOptions("deny");

export const DEPENDENCY_DESCRIPTION =
  "A package depends on another when it imports it by name, or else when its `package.json` lists it in " +
  "`dependencies`, `devDependencies` or `peerDependencies`. `paths` selects the sources and manifests that count.";

/** One place where a package of a workspace names another. */
export interface PackageDependency {
  from: WorkspacePackage;
  to: WorkspacePackage;
  /** As the import spells it, or the name in the manifest. */
  specifier: string;
  isDeclaration: boolean;
  path: string;
  place(): Pick<Finding, "path" | "line" | "column" | "end">;
}

const SECTIONS = ["dependencies", "devDependencies", "peerDependencies"];

export function packageDependencies(
  context: Context<OptionsOf<typeof dependencyOptions>>,
  counts: ImportFilter = unlessExempt(context.options),
): PackageDependency[] {
  const { project, selects } = context;
  const packages = workspacePackages(project);
  if (packages.length === 0) context.notice("there is no workspace, so no package was checked");
  const byName = new Map(packages.map((each) => [`${each.workspace}\0${each.name}`, each]));
  const owners = new Map<string, WorkspacePackage | undefined>([["", undefined]]);
  for (const each of packages) owners.set(each.folder, each);
  const ownerOf = (folder: string): WorkspacePackage | undefined =>
    getOrCreate(owners, folder, () => ownerOf(dirname(folder)));
  const sibling = (from: WorkspacePackage, name: string | undefined): WorkspacePackage | undefined =>
    name === undefined || name === from.name ? undefined : byName.get(`${from.workspace}\0${name}`);

  const dependencies: PackageDependency[] = [];
  const graph = importGraph(project);
  for (const path of graph.files) {
    const from = ownerOf(dirname(path));
    if (!from || !selects(path)) continue;
    for (const edge of graph.importsOf(path)) {
      const to = sibling(from, packageNameOf(edge.specifier));
      if (to && counts(edge))
        dependencies.push({
          from,
          to,
          specifier: edge.specifier,
          isDeclaration: false,
          path,
          place: () => atImport(edge),
        });
    }
  }

  const joined = new Set(dependencies.map(({ from, to }) => `${from.folder}\0${to.folder}`));
  for (const from of packages) {
    const path = manifestPath(project, from.folder)!;
    for (const section of selects(path) ? SECTIONS : []) {
      const declared = from.manifest[section];
      for (const name of isRecord(declared) ? Object.keys(declared) : []) {
        const to = sibling(from, name);
        if (!to || joined.has(`${from.folder}\0${to.folder}`)) continue;
        joined.add(`${from.folder}\0${to.folder}`);
        const place = () => atDeclaration(project, path, section, name);
        dependencies.push({ from, to, specifier: name, isDeclaration: true, path, place });
      }
    }
  }
  return dependencies;
}

function atDeclaration(project: Project, path: string, section: string, name: string) {
  const text = project.text(path) ?? "";
  const key = JSON.stringify(name);
  const offset = text.indexOf(key, text.indexOf(JSON.stringify(section)));
  if (offset < 0) return { path };
  const lines = new LineIndex(text);
  return { path, ...lines.position(offset), end: lines.position(offset + key.length) };
}
