// The files by which a package is used from outside.
import { getOrCreate } from "../../../../support/collections.ts";
import { childPath, joinPath } from "../../../../support/paths.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { entryFiles } from "../resolve/packages.ts";
import { conditionalTargets, exportsBySubpath } from "../resolve/patterns.ts";
import { resolverOf } from "../resolve/resolver.ts";
import type { Package } from "../../../packages/package.ts";

const known: Derivation<Map<Package, Set<string | undefined>>> = { compute: () => new Map() };

/** Whether package.json names the file, or its build output, in `main` or `exports`. Wildcard patterns do not count. */
export function isPublicEntry(project: Project, file: string): boolean {
  const resolver = resolverOf(project);
  const owner = resolver.packageOf(file);
  if (!owner) return false;
  return getOrCreate(project.derive(known), owner, () => {
    const { folder, manifest } = owner;
    const exported = Object.values(exportsBySubpath(manifest.exports ?? {}))
      .flatMap((value) => conditionalTargets(value, () => true))
      .map((target) => joinPath(folder, target));
    const paths = [...entryFiles(owner), ...exported];
    const entries = (paths.length > 0 ? paths : [childPath(folder, "index")]).map((path) =>
      resolver.sourceOf(owner, path),
    );
    // The resolver also knows which source a bundle of any name is built from.
    return new Set(
      typeof manifest.name === "string" ? [...entries, resolver.resolve(file, manifest.name).to] : entries,
    );
  }).has(file);
}
