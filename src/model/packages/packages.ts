import { groupBy } from "../../support/collections.ts";
import {
  ancestors,
  basename,
  childPath,
  comparePaths,
  dirname,
  isAboveRoot,
  relativePath,
} from "../../support/paths.ts";
import type { Derivation, Project } from "../project/project.ts";
import { isInstalledFile } from "../project/roles.ts";
import { go } from "./ecosystems/go.ts";
import { javascript } from "./ecosystems/javascript.ts";
import { nx } from "./ecosystems/nx.ts";
import { python } from "./ecosystems/python.ts";
import type { Ecosystem, EcosystemName, Package } from "./package.ts";

const ECOSYSTEMS: Record<EcosystemName, Ecosystem> = { javascript, nx, python, go };

/** Packages by folder. */
export class PackageSet<T extends Package = Package> {
  /** In the order of their folders. */
  readonly all: readonly T[];
  readonly #byFolder: ReadonlyMap<string, T>;

  constructor(all: readonly T[]) {
    this.all = all;
    this.#byFolder = new Map(all.map((each) => [each.folder, each]));
  }

  at(folder: string): T | undefined {
    return this.#byFolder.get(folder);
  }

  /** The innermost package that contains a file or a folder. The path does not have to exist. */
  holding(path: string): T | undefined {
    if (isAboveRoot(path)) return undefined;
    while (path !== "" && !this.#byFolder.has(path)) path = dirname(path);
    return this.at(path);
  }

  /** The folder of the package that contains a path, or else the root. */
  folderOf(path: string): string {
    return this.holding(path)?.folder ?? "";
  }
}

/** The packages of one ecosystem in the tree. Installed packages are left out, even if they are committed. */
export class EcosystemPackages extends PackageSet {
  /** The members of all workspaces. The root of a workspace is not its member. */
  readonly members: readonly Package[];
  /** The packages that declare a workspace. */
  readonly roots: readonly Package[];
  /** The files that were read. This object depends only on their contents and on the paths in the tree. */
  readonly files: readonly string[];

  constructor(project: Project, name: EcosystemName) {
    const ecosystem = ECOSYSTEMS[name];
    const files = project.tree.files.filter((path) => describesPackages(ecosystem, path));
    const folders = [...groupBy(files, dirname)].sort(([a], [b]) => comparePaths(a, b));
    const found = new Map(folders.map(([folder, paths]) => [folder, readPackage(project, name, paths)]));
    const memberTests = new Map(
      [...found].map(([folder, each]) => [
        folder,
        ecosystem.members?.(project, folder, each?.manifest ?? {}),
      ]),
    );
    const workspaceOf = (folder: string): string | undefined =>
      ancestors(folder).find((above) => memberTests.get(above)?.(relativePath(above, folder)));
    super([...found].flatMap(([folder, each]) => (each ? { ...each, workspace: workspaceOf(folder) } : [])));
    this.members = this.all.filter(({ workspace }) => workspace !== undefined);
    this.roots = this.all.filter(({ folder }) => memberTests.get(folder));
    this.files = files;
  }
}

function describesPackages({ manifests, workspaceFiles = [] }: Ecosystem, path: string): boolean {
  const isNamed = (name: string): boolean => path.endsWith(name) && basename(path) === name;
  return (manifests.some(isNamed) || workspaceFiles.some(isNamed)) && !isInstalledFile(path);
}

/**
 * The package that the files of one folder describe, if one of them is a manifest. The files do not have to be in the
 * tree.
 */
export function readPackage(
  project: Project,
  ecosystem: EcosystemName,
  files: readonly string[],
): Package | undefined {
  const paths = ECOSYSTEMS[ecosystem].manifests.flatMap((name) =>
    files.filter((path) => basename(path) === name),
  );
  const [manifestPath] = paths;
  if (manifestPath === undefined) return undefined;
  const folder = dirname(manifestPath);
  const { name = basename(folder), manifest, dependencies } = ECOSYSTEMS[ecosystem].read(project, paths);
  return { ecosystem, folder, manifestPath, manifest, name, dependencies };
}

const derivations = new Map(
  (Object.keys(ECOSYSTEMS) as EcosystemName[]).map((name): [EcosystemName, Derivation<EcosystemPackages>] => [
    name,
    {
      compute: (project) => new EcosystemPackages(project, name),
      update: (previous, project, { edited }) =>
        [...edited].some(
          (path) => describesPackages(ECOSYSTEMS[name], path) || ECOSYSTEMS[name].alsoReads?.(path),
        )
          ? new EcosystemPackages(project, name)
          : previous,
    },
  ]),
);

/** Returns the same object until a manifest or a list of members changes. Each ecosystem is read on first use. */
export function packagesOf(project: Project, ecosystem: EcosystemName = "javascript"): EcosystemPackages {
  return project.derive(derivations.get(ecosystem)!);
}

/** Whether a folder is a package in any ecosystem. No manifest is read. */
export function isPackageFolder({ tree }: Pick<Project, "tree">, folder: string): boolean {
  const names = Object.values(ECOSYSTEMS).flatMap(({ manifests }) => manifests);
  return names.some((name) => tree.hasFile(childPath(folder, name)));
}
