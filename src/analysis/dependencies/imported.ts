// The packages that the files of a project import or load. This uses only facts that the graph has already
// found.
import { importGraph } from "../../model/graph/graph.ts";
import { scriptFactsOf, scriptReader } from "../../model/languages/javascript/imports.ts";
import { hasImports } from "../../model/languages/javascript/source-files.ts";
import { linkedFile } from "../../model/languages/linked-file.ts";
import { pathsOf } from "../../model/languages/paths/readers.ts";
import { targetsOf } from "../../model/languages/targets.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import type { Package } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { isInstalledFile } from "../../model/project/roles.ts";
import { getOrCreate } from "../../support/collections.ts";
import { dirname, extname } from "../../support/paths.ts";

/** What the files of one package import. The files of a nested package are not included. */
export class Imported {
  /** For each package, the files that import or load it. */
  readonly packages = new Map<string, string[]>();
  /** The fixed prefix of each computed name, such as `@acme/locale-` in ``import(`@acme/locale-${code}`)``. */
  readonly prefixes = new Set<string>();
  /** The files that load a module whose whole name is computed. Any of their strings may be that name. */
  readonly openEnded: string[] = [];
  readonly unreadable: string[] = [];
  /** One file for each extension. */
  readonly extensions = new Map<string, string>();
  hasSources = false;

  add(name: string | undefined, file: string): void {
    if (name === undefined) return;
    const files = getOrCreate(this.packages, name, () => []);
    if (files.at(-1) !== file) files.push(file);
  }
}

const STYLE_OR_PAGE = /^\.(?:p?css|postcss|s[ac]ss|less|styl|html?)$/;

/** Files outside every package are under `undefined`. */
export function importedByPackage(project: Project): Map<Package | undefined, Imported> {
  importGraph(project);
  const packages = packagesOf(project);
  const byPackage = new Map<Package | undefined, Imported>();
  const byFolder = new Map<string, Imported>();
  for (const file of project.tree.files) {
    if (isInstalledFile(file)) continue;
    const folder = dirname(file);
    const imported = getOrCreate(byFolder, folder, () =>
      getOrCreate(byPackage, packages.holding(folder), () => new Imported()),
    );
    const extension = extname(file);
    imported.extensions.set(extension, file);
    const isScript = hasImports(file);
    if (isScript) addImports(project, file, imported);
    if (isScript || STYLE_OR_PAGE.test(extension)) addLoads(project, file, imported);
  }
  return byPackage;
}

function addImports(project: Project, file: string, imported: Imported): void {
  imported.hasSources = true;
  const facts = scriptFactsOf(project, file);
  if (!facts) return void imported.unreadable.push(file);
  const table = targetsOf(project);
  const { targets } = linkedFile(project, scriptReader, file);
  for (let index = 0; index < targets.length; index++) {
    const specifier = facts.specifierAt(index);
    const { packageName } = table.at(targets[index]!);
    // An alias or a subpath import can resolve to a package with a different name.
    if (!specifier.startsWith("node:")) imported.add(packageName, file);
    if (specifier !== packageName) addSpecifier(specifier, file, imported);
  }
}

function addLoads(project: Project, file: string, imported: Imported): void {
  const { references, computed } = pathsOf(project, file, "loads");
  for (const { specifier, syntax } of references)
    addSpecifier(
      syntax === undefined ? specifier : specifier.replace(/^(?:~|pkg:|npm:)/, ""),
      file,
      imported,
    );
  for (const { prefix, whole, isModule } of computed) {
    if (!isModule && !prefix.includes("node_modules/")) continue;
    const start = prefix.replace(/.*node_modules\//, "");
    const name = packageNameOf(start);
    if (name !== undefined && (whole || name !== start)) imported.add(name, file);
    else if (prefix === "") imported.openEnded.push(file);
    else if (/^[@\w]./.test(start)) imported.prefixes.add(start);
  }
}

/** Also handles webpack's loaders, as in `raw-loader!./a.txt`, and paths through `node_modules`. */
function addSpecifier(specifier: string, file: string, imported: Imported): void {
  if (specifier.includes("!") || specifier.includes("node_modules/")) {
    for (const part of specifier.split("!"))
      imported.add(packageNameOf(part.replace(/.*node_modules\//, "")), file);
  } else if (specifier[0] !== ".") imported.add(packageNameOf(specifier), file);
}
