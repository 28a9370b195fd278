// Packages that are imported although no manifest declares them.
import { scriptReader } from "../../model/languages/javascript/imports.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { hasImports } from "../../model/languages/javascript/source-files.ts";
import type { Import } from "../../model/languages/import.ts";
import { linkedFile } from "../../model/languages/linked-file.ts";
import { targetsOf } from "../../model/languages/targets.ts";
import { packageNameOf, typesPackageOf } from "../../model/packages/ecosystems/javascript.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";

/**
 * The imports that resolve to a package only because it is installed. On a fresh clone, the same imports do
 * not resolve.
 */
export function importsOfUndeclared(project: Project, files: readonly string[]): Import[] {
  const { packages } = resolverOf(project);
  const table = targetsOf(project);
  const answers = new Map<string, Map<number, boolean>>();
  return files.filter(hasImports).flatMap((file) => {
    const folder = packagesOf(project).folderOf(dirname(file));
    const known = getOrCreate(answers, folder, () => new Map<number, boolean>());
    const isOnlyInstalled = (name: string): boolean => {
      const names = [name, typesPackageOf(name)];
      return (
        !names.some((each) => packages.declared(each, folder)) &&
        names.some((each) => packages.installed(each, folder)) &&
        !packages.local(name, folder)
      );
    };
    const isUndeclared = (number: number): boolean =>
      getOrCreate(known, number, () => {
        const { target, packageName } = table.at(number);
        return target === "package" && packageName !== undefined && isOnlyInstalled(packageName);
      });
    const linked = linkedFile(project, scriptReader, file);
    if (!linked.targets.some(isUndeclared)) return [];
    const mapped = packagesOf(project).at(folder)?.dependencies.mapped;
    // `npm:name` and an import map say where the package comes from, so they need no entry.
    return linked.edges.filter(
      ({ target, specifier, packageName }) =>
        target === "package" &&
        !specifier.includes(":") &&
        packageNameOf(specifier) === packageName &&
        !mapped?.has(packageName!) &&
        isOnlyInstalled(packageName!),
    );
  });
}
