// From a file to the name under which it is imported.
import { isWithin, relativePath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import type { Resolution } from "../../import.ts";
import { modulePathOf } from "../source-files.ts";
import type { Finder } from "./finder.ts";
import { resolverOf } from "./resolver.ts";

/** The absolute names by which `importer` may import a module's path, the best first. The path has no extension. */
export function absoluteNames(finder: Finder, importer: string, modulePath: string): string[] {
  const { roots, linkedRoots, base } = finder.searchPathOf(importer);
  const innermostFirst = (folders: readonly string[]): string[] =>
    folders.toSorted((a, b) => b.length - a.length);
  const ownRoots = finder.searchPathOf(`${modulePath}/__init__.py`).roots;
  return [...new Set([...innermostFirst([...roots, ...linkedRoots]), base, ...innermostFirst(ownRoots)])]
    .filter((root) => root !== modulePath && isWithin(modulePath, root))
    .map((root) => relativePath(root, modulePath).replaceAll("/", "."));
}

export function importBetween(
  project: Project,
  from: string,
  to: string,
): Resolution & { specifier: string } {
  const { finder } = resolverOf(project);
  if (to.startsWith("pkg:")) {
    const specifier = to.slice("pkg:".length);
    const target = finder.find(from, specifier).is === "builtin" ? "builtin" : "package";
    return { specifier, target, to: undefined, packageName: specifier.split(".")[0] };
  }
  const [specifier = to] = absoluteNames(finder, from, modulePathOf(to));
  return { specifier, target: "file", to, packageName: undefined };
}
