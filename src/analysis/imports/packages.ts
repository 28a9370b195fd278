// What the manifests say about the package that an import names.
import { type Package, packageNameOf } from "../../model/languages/javascript/resolve/packages.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../model/project/project.ts";
import { isRecord } from "../../support/collections.ts";
import { ancestors, childPath, isAboveRoot } from "../../support/paths.ts";
import type { JudgedImport, Manifests } from "../../kind/boundary.ts";

const SECTIONS = {
  production: "dependencies",
  dev: "devDependencies",
  peer: "peerDependencies",
  optional: "optionalDependencies",
} as const;

export type Section = keyof typeof SECTIONS | "bundled";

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
    const folder = childPath(above, `node_modules/${packageName}`);
    const found = resolverOf(project).packageOf(`${folder}/package.json`);
    if (found?.folder === folder) return found.manifest;
  }
  return undefined;
}

export function licenseOf(project: Project, dependency: JudgedImport): string | undefined {
  const license = installedManifest(project, dependency)?.license;
  return typeof license === "string" ? license : undefined;
}

/** Where a package's file would lie after a plain install, so that a pattern means the same before one. */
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
  for (const { manifest } of owners) {
    for (const [section, field] of Object.entries(SECTIONS)) {
      const listed = manifest[field];
      if (isRecord(listed) && Object.hasOwn(listed, name)) sections.add(section as Section);
    }
    const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
    if (Array.isArray(bundled) && bundled.includes(name)) sections.add("bundled");
  }
  return [...sections];
}

function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}
