import { importGraph } from "../../model/graph/graph.ts";
import type { ImportFilter } from "../../model/languages/import.ts";
import { NPM_FIELDS, packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { atDependency } from "../../model/packages/manifest-edits.ts";
import type { Finding } from "../../kind/finding.ts";
import { atImport, exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { dependencyNames, type Package } from "../../model/packages/package.ts";
import { PackageSet, packagesOf } from "../../model/packages/packages.ts";

export const dependencyOptions = exemptionOptions("deny");

export const DEPENDENCY_DESCRIPTION =
  "A package depends on another package if it imports that package by name, or if its `package.json` lists that package in " +
  "`dependencies`, `devDependencies` or `peerDependencies`. `paths` selects the source files and `package.json` files that count.";

/** One import or manifest entry in which a workspace package names another workspace package. */
export interface PackageDependency {
  from: Package;
  to: Package;
  /** The specifier of the import, or the name in the manifest. */
  specifier: string;
  isDeclaration: boolean;
  path: string;
  place(): Pick<Finding, "path" | "line" | "column" | "end">;
}

const SECTIONS = ["production", "dev", "peer"] as const;

export function packageDependencies(
  context: Context<OptionsOf<typeof dependencyOptions>>,
  counts: ImportFilter = unlessExempt(context.options),
): PackageDependency[] {
  const { project, selects } = context;
  const packages = packagesOf(project).members;
  if (packages.length === 0) context.notice("there is no workspace, so no package was checked");
  const byName = new Map(packages.map((each) => [`${each.workspace}\0${each.name}`, each]));
  const members = new PackageSet(packages);
  const sibling = (from: Package, name: string | undefined): Package | undefined =>
    name === undefined || name === from.name ? undefined : byName.get(`${from.workspace}\0${name}`);

  const dependencies: PackageDependency[] = [];
  const graph = importGraph(project);
  for (const path of graph.files) {
    const from = members.holding(path);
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
    const path = from.manifestPath;
    for (const section of selects(path) ? SECTIONS : []) {
      for (const name of dependencyNames(from, [section])) {
        const to = sibling(from, name);
        if (!to || joined.has(`${from.folder}\0${to.folder}`)) continue;
        joined.add(`${from.folder}\0${to.folder}`);
        const place = () => atDependency(project, path, NPM_FIELDS[section], name);
        dependencies.push({ from, to, specifier: name, isDeclaration: true, path, place });
      }
    }
  }
  return dependencies;
}
