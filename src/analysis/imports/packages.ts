// What the manifests say about the package that an import names.
import { type Package, SECTIONS } from "../../model/packages/package.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../model/project/project.ts";
import { ancestors, childPath, isAboveRoot } from "../../support/paths.ts";
import type { JudgedImport, Manifests } from "../../kind/boundary.ts";
import { packageNameOf, typesPackageOf } from "../../model/packages/ecosystems/javascript.ts";

export type Section = (typeof SECTIONS)[number] | "bundled";

/** The sections that list the imported package or, if none does, its `@types` package. */
export function sectionsOf(project: Project, dependency: JudgedImport, manifests: Manifests): Section[] {
  const { from, target, packageName } = dependency;
  if (target !== "package" || packageName === undefined) return [];
  const owners = ownersOf(project, from, manifests);
  const own = sectionsListing(owners, packageName);
  return own.length > 0 ? own : sectionsListing(owners, typesPackageOf(packageName));
}

/** The manifest of the imported package, if it is installed. */
export function installedManifest(
  project: Project,
  dependency: JudgedImport,
): Package["manifest"] | undefined {
  const { from, target, packageName } = dependency;
  if (target !== "package") return undefined;
  for (const above of ancestors(from)) {
    const found = resolverOf(project).packages.at(childPath(above, `node_modules/${packageName}`));
    if (found) return found.manifest;
  }
  return undefined;
}

export function licenseOf(project: Project, dependency: JudgedImport): string | undefined {
  const license = installedManifest(project, dependency)?.license;
  return typeof license === "string" ? license : undefined;
}

/**
 * The path that a package's file would have after a plain install, so that a pattern also matches before an
 * install.
 */
export function installedPath(
  project: Project,
  { from, specifier, packageName = specifier }: JudgedImport,
): string {
  const subpath = packageNameOf(specifier) === packageName ? specifier.slice(packageName.length) : "";
  const owners = ownersOf(project, from, "all");
  const types = typesPackageOf(packageName);
  const isTypesOnly =
    sectionsListing(owners, packageName).length === 0 && sectionsListing(owners, types).length > 0;
  return `node_modules/${isTypesOnly ? types : packageName}${subpath}${/\.\w+$/.test(subpath) ? "" : "/index.js"}`;
}

function ownersOf(project: Project, file: string, manifests: Manifests): Package[] {
  const resolver = resolverOf(project);
  const owner = resolver.packageOf(file);
  if (!owner) return [];
  const isOutermost = manifests === "nearest" || owner.folder === "" || isAboveRoot(owner.folder);
  return isOutermost ? [owner] : [owner, ...ownersOf(project, owner.folder, manifests)];
}

function sectionsListing(owners: readonly Package[], name: string): Section[] {
  const sections = new Set<Section>();
  for (const { manifest, dependencies } of owners) {
    for (const section of SECTIONS) if (dependencies[section]?.has(name)) sections.add(section);
    const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
    if (Array.isArray(bundled) && bundled.includes(name)) sections.add("bundled");
  }
  return [...sections];
}
