// Where an undeclared package comes from, and how it would be declared.
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { typesPackageOf } from "../../model/packages/ecosystems/javascript.ts";
import { strings } from "../../model/packages/json.ts";
import { lockOf } from "../../model/packages/locks/locks.ts";
import { type Package, rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";

const EXACT_VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;

export interface Provided {
  /** The package itself or, if only its types are installed, the `@types` package. */
  readonly name: string;
  /** Undefined if it is not certain which version the code gets. */
  readonly version: string | undefined;
}

/**
 * The package that the lock file, or otherwise an install, provides to code in a folder. The lock file has
 * priority, so an install does not change the result.
 */
export function providedIn(project: Project, folder: string, imported: string): Provided | undefined {
  const names = [imported, typesPackageOf(imported)];
  const lock = lockOf(project, folder);
  const { packages } = resolverOf(project);
  const name =
    names.find((each) => lock?.packages.has(each)) ?? names.find((each) => packages.installed(each, folder));
  if (name === undefined) return undefined;
  const installed = packages.installed(name, folder);
  const manifest = installed === undefined ? undefined : packages.at(installed)?.manifest;
  const isSame = manifest?.name === undefined || manifest.name === name;
  return {
    name,
    version: lock?.versionIn(folder, name) ?? (isSame ? strings(manifest?.version)[0] : undefined),
  };
}

/** The version range that the rest of the workspace uses, or otherwise the version in the style of the manifest. */
export function rangeToDeclare(
  project: Project,
  owner: Package,
  { name, version }: Provided,
): string | undefined {
  const top = owner.workspace ?? owner.folder;
  const ranges = packagesOf(project)
    .members.filter(({ workspace }) => workspace === top)
    .flatMap(
      ({ dependencies }) => rangeOf({ dependencies: { ...dependencies, peer: undefined } }, name) ?? [],
    );
  const [agreed, other] = new Set(ranges);
  // A path would mean something else in another folder.
  if (agreed !== undefined && other === undefined && /^(?:catalog:|npm:|[\^~]?\d)/.test(agreed))
    return agreed;
  if (version === undefined || !EXACT_VERSION.test(version))
    return version?.startsWith("npm:") ? version : undefined;
  const own = [
    ...(owner.dependencies.production?.values() ?? []),
    ...(owner.dependencies.dev?.values() ?? []),
  ];
  const isPinned = own.filter((range) => EXACT_VERSION.test(range)).length > own.length / 2;
  return isPinned ? version : `^${version}`;
}
