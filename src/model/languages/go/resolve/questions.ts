// What rules and commands ask about a Go import. The import may be hypothetical, and not written in any file.
import { basename, childPath, dirname, joinPath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import type { AskedImport, Resolution } from "../../import.ts";
import { importPathOf } from "./modules.ts";
import { resolverOf } from "./resolver.ts";

const folderOf = (path: string): string => (path.endsWith(".go") ? dirname(path) : joinPath(path));

export function importBetween(
  project: Project,
  from: string,
  to: string,
): Resolution & { specifier: string } {
  const resolver = resolverOf(project);
  if (to.startsWith("pkg:")) {
    const specifier = to.slice("pkg:".length);
    const target = specifier.split("/")[0]!.includes(".") ? "package" : "builtin";
    return { specifier, target, to: undefined, packageName: specifier };
  }
  const folder = folderOf(to);
  const module = resolver.modules.around(folder);
  return {
    specifier: module ? importPathOf(module, folder) : folder,
    target: "file",
    to: to.endsWith(".go")
      ? to
      : (resolver.membersOf(folder)[0] ?? childPath(folder, `${basename(folder)}.go`)),
    packageName: module === resolver.modules.around(folderOf(from)) ? undefined : module?.path,
    namesFolder: true,
  };
}

/** Go has one section of dependencies, and no aliases. */
export function hasSort(
  _project: Project,
  { target, specifier, packageName }: AskedImport,
  sort: string,
): boolean {
  if (sort === "relative") return specifier.startsWith(".");
  if (sort === "workspace") return target === "file" && packageName !== undefined;
  return sort === "production" && target === "package";
}
