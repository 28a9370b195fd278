import { library } from "../../../../support/libraries.ts";
import type { Project } from "../../../project/project.ts";
import { getOrCreate, groupBy } from "../../../../support/collections.ts";
import { ancestors, childPath, dirname, isAboveRoot, isWithin, joinPath } from "../../../../support/paths.ts";
import { isInstalledFile } from "../../../project/roles.ts";
import type { Disk } from "../../../project/disk.ts";
import { strings } from "../../../packages/json.ts";
import { settingsFiles } from "../../../packages/settings-files.ts";
import { typesPackageOf } from "../../../packages/ecosystems/javascript.ts";
import { dependencyNames, type Package, rangeOf } from "../../../packages/package.ts";
import { packagesOf, readPackage } from "../../../packages/packages.ts";

const ENTRY_FIELDS = ["source", "main", "module", "svelte", "browser", "types", "typings"];
/** A range that names another package, a repository or a tarball. */
const FROM_ELSEWHERE = /^(?:npm|jsr|git|git\+\w+|github|https?):/;

/** The files that a manifest names as its entry when it has no `exports`, best first. */
export function entryFiles({ folder, manifest }: Package): string[] {
  return ENTRY_FIELDS.flatMap((field) => strings(manifest[field])).map((entry) => joinPath(folder, entry));
}

/** Finds the package that a name means in a folder. It also sees packages that are installed, or above the root. */
export class Packages {
  /** The manifests that were read outside the tree. */
  readonly filesRead = new Set<string>();
  readonly #project: Project;
  readonly #disk: Disk;
  readonly #settingsFiles: ReadonlyMap<string, readonly string[]>;
  readonly #hidden = new Map<string, Package | undefined>();
  readonly #nearest = new Map<string, Package | undefined>();
  readonly #above = new Map<string, readonly Package[]>();
  readonly #stores = new Map<string, readonly string[]>();
  readonly #local = new Map<string, Package | undefined>();
  readonly #installed = new Map<string, string | undefined>();
  #members: Map<string, Package[]> | undefined;

  constructor(project: Project, disk: Disk) {
    this.#project = project;
    this.#disk = disk;
    this.#settingsFiles = settingsFiles(project);
  }

  /** False if the paths in the tree show that the folder has no manifest. */
  mayBeAt(folder: string): boolean {
    return this.#settingsFiles.has(folder) || isHidden(folder);
  }

  at(folder: string): Package | undefined {
    return packagesOf(this.#project).at(folder) ?? (isHidden(folder) ? this.#hiddenAt(folder) : undefined);
  }

  #hiddenAt(folder: string): Package | undefined {
    return getOrCreate(this.#hidden, folder, () => {
      const path = childPath(folder, "package.json");
      if (!this.#project.tree.hasFile(path) && !this.#disk.isFile(path)) return undefined;
      this.filesRead.add(path);
      return readPackage(this.#project, "javascript", [path]);
    });
  }

  /** The package that a folder of the tree belongs to. */
  nearest(folder: string): Package | undefined {
    return getOrCreate(this.#nearest, folder, () => {
      return this.at(folder) ?? (folder === "" ? this.#outer()[0] : this.nearest(dirname(folder)));
    });
  }

  /** Whether code in `folder` can rely on a package: the package, or its types, are declared or installed. */
  isAvailable(name: string, folder: string): boolean {
    return [name, typesPackageOf(name)].some(
      (each) => this.declared(each, folder) ?? this.installed(each, folder),
    );
  }

  /** The version range for `name` in the nearest manifest that lists it. */
  declared(name: string, folder: string): { range: string; by: string } | undefined {
    for (const owner of this.#around(folder)) {
      const range = rangeOf(owner, name);
      if (range !== undefined) return { range, by: owner.folder };
    }
    return undefined;
  }

  /** The `@types` packages that the manifests above a folder declare. The compiler loads them automatically. */
  declaredTypes(folder: string): string[] {
    return upFrom(folder)
      .flatMap((above) => this.at(above) ?? [])
      .flatMap((owner) => dependencyNames(owner))
      .filter((name) => name.startsWith("@types/"));
  }

  /** The package's folder in the nearest `node_modules` that has it, or in Yarn's store. */
  installed(name: string, folder: string): string | undefined {
    return getOrCreate(
      this.#installed,
      `${folder}\0${name}`,
      () =>
        this.#disk.yarnPackage(name, folder) ??
        this.#storesAround(folder)
          .map((store) => `${store}/${name}`)
          .find((path) => this.#disk.isFolder(path)),
    );
  }

  /**
   * The local package that `name` refers to in `folder`: the folder's own package, a workspace member, or a linked
   * folder.
   */
  local(name: string, folder: string): Package | undefined {
    return getOrCreate(this.#local, `${folder}\0${name}`, () => this.#findLocal(name, folder));
  }

  #findLocal(name: string, folder: string): Package | undefined {
    const own = this.nearest(folder);
    if (own?.manifest.name === name && own.manifest.exports !== undefined) return own;

    const { range = "*", by = "" } = this.declared(name, folder) ?? {};
    const [, linked] = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(range) ?? [];
    if (linked !== undefined) return this.#inTree(this.#disk.join(by, linked));
    if (FROM_ELSEWHERE.test(range)) return undefined;

    const realName = /^workspace:(.+)@/.exec(range)?.[1] ?? name;
    if (range.startsWith("workspace:")) return this.member(realName, folder) ?? this.#root(realName, folder);
    const member = this.member(name, folder);
    if (member && range === "*") return member;
    const fits = member && fitsRange(member.manifest.version, range);
    if (fits !== undefined) return fits ? member : undefined;
    // If the manifests do not show whether the member is linked, an installed copy does.
    const installed = this.installed(name, folder);
    const real = installed === undefined ? undefined : this.#disk.realPath(installed);
    return real !== undefined && isInstalledFile(real)
      ? undefined
      : (member ?? (real === undefined ? undefined : this.#inTree(real)));
  }

  /** The member of the innermost workspace around `folder` that has one of this name. */
  member(name: string, folder: string): Package | undefined {
    this.#members ??= groupBy(packagesOf(this.#project).members, (member) => member.name);
    return innermost(this.#members.get(name) ?? [], name, folder, "workspace");
  }

  /** Nearest first. */
  #around(folder: string): readonly Package[] {
    return getOrCreate(this.#above, folder, () => [
      ...upFrom(folder).flatMap((above) => this.at(above) ?? []),
      ...this.#outer(),
    ]);
  }

  /** The `node_modules` folders that exist, nearest first. */
  #storesAround(folder: string): readonly string[] {
    return getOrCreate(this.#stores, folder, () =>
      [...upFrom(folder), ...this.#disk.outerFolders.all]
        .map((above) => childPath(above, "node_modules"))
        .filter((store) => this.#disk.isFolder(store)),
    );
  }

  #root(name: string, folder: string): Package | undefined {
    return innermost(packagesOf(this.#project).roots, name, folder, "folder");
  }

  #inTree(folder: string): Package | undefined {
    return isAboveRoot(folder) ? undefined : this.at(folder);
  }

  /** The packages above the root, for when the root is one package of a larger repository. */
  #outer(): Package[] {
    return this.#disk.outerFolders.inRepository.flatMap((folder) => this.at(folder) ?? []);
  }
}

/** The package of that name with the deepest `scope` around `folder`. */
function innermost(
  packages: readonly Package[],
  name: string,
  folder: string,
  scope: "workspace" | "folder",
): Package | undefined {
  return packages
    .filter((each) => each.manifest.name === name && isWithin(folder, each[scope]!))
    .sort((a, b) => b[scope]!.length - a[scope]!.length)[0];
}

/** Undefined if there is no version, or if the range is not a semver range, such as `latest` or `catalog:`. */
function fitsRange(version: unknown, range: string): boolean | undefined {
  if (typeof version !== "string") return undefined;
  const { satisfies, validRange } = library("semver");
  if (validRange(range) === null) return undefined;
  return satisfies(version, range, { includePrerelease: true });
}

/** Whether the tree may leave the folder out. */
function isHidden(folder: string): boolean {
  return isAboveRoot(folder) || folder.includes("node_modules");
}

function upFrom(folder: string): string[] {
  return [folder, ...ancestors(folder)];
}
