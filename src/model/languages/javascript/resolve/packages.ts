import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import type { Project } from "../../../project/project.ts";
import { getOrCreate, groupBy, isRecord } from "../../../../support/collections.ts";
import { ancestors, childPath, dirname, isAboveRoot, isWithin, joinPath } from "../../../../support/paths.ts";
import { isInstalledFile } from "../source-files.ts";
import type { Disk } from "../../../project/disk.ts";
import { strings } from "../../../packages/json.ts";
import { settingsFiles } from "../../../packages/settings-files.ts";
import { type WorkspacePackage, workspacePackages, workspaceRoots } from "../../../packages/workspaces.ts";
import { DEPENDENCY_FIELDS } from "../../../packages/dependency-fields.ts";
import { manifestPath, readManifest } from "../../../packages/manifests.ts";

export interface Package {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
}

const ENTRY_FIELDS = ["source", "main", "module", "svelte", "browser", "types", "typings"];
/** A range that names another package, a repository or a tarball. */
const FROM_ELSEWHERE = /^(?:npm|jsr|git|git\+\w+|github|https?):/;
const PACKAGE_NAME = /^(?:@[\w~][\w.~-]*\/)?\w[\w.~-]*(?=$|[/?:])/;

/** `@acme/ui` for `@acme/ui/button`. Undefined for what no registry would take, such as `@/ui` or `~/ui`. */
export function packageNameOf(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}

/** The files that a manifest names as its entry when it has no `exports`, best first. */
export function entryFiles({ folder, manifest }: Package): string[] {
  return ENTRY_FIELDS.flatMap((field) => strings(manifest[field])).map((entry) => joinPath(folder, entry));
}

/** The `package.json` files of a project, and where the packages they name are. */
export class Packages {
  readonly filesRead = new Set<string>();
  readonly #project: Project;
  readonly #disk: Disk;
  readonly #settingsFiles: ReadonlyMap<string, readonly string[]>;
  readonly #at = new Map<string, Package | undefined>();
  readonly #nearest = new Map<string, Package | undefined>();
  readonly #above = new Map<string, readonly Package[]>();
  readonly #stores = new Map<string, readonly string[]>();
  readonly #local = new Map<string, Package | undefined>();
  readonly #installed = new Map<string, string | undefined>();
  #members: Map<string, WorkspacePackage[]> | undefined;

  constructor(project: Project, disk: Disk) {
    this.#project = project;
    this.#disk = disk;
    this.#settingsFiles = settingsFiles(project);
  }

  /** False where the tree's names rule out a manifest. */
  mayBeAt(folder: string): boolean {
    return this.#settingsFiles.has(folder) || isHidden(folder);
  }

  at(folder: string): Package | undefined {
    if (!this.mayBeAt(folder)) return undefined;
    return getOrCreate(this.#at, folder, () => {
      const hidden = childPath(folder, "package.json");
      const path =
        manifestPath(this.#project, folder) ??
        (isHidden(folder) && this.#disk.isFile(hidden) ? hidden : undefined);
      if (path === undefined) return undefined;
      this.filesRead.add(path);
      return { folder, manifest: readManifest(this.#project, path) };
    });
  }

  /** The package that a folder of the tree belongs to. */
  nearest(folder: string): Package | undefined {
    return getOrCreate(this.#nearest, folder, () => {
      return this.at(folder) ?? (folder === "" ? this.#outer()[0] : this.nearest(dirname(folder)));
    });
  }

  /** Whether code in `folder` can count on a package: it, or its types, are declared or installed. */
  isAvailable(name: string, folder: string): boolean {
    return [name, typesPackageOf(name)].some(
      (each) => this.declared(each, folder) ?? this.installed(each, folder),
    );
  }

  /** The version range that the nearest manifest to mention `name` asks for. */
  declared(name: string, folder: string): { range: string; by: string } | undefined {
    for (const owner of this.#around(folder)) {
      for (const field of DEPENDENCY_FIELDS) {
        const dependencies = owner.manifest[field];
        const range = isRecord(dependencies) ? dependencies[name] : undefined;
        if (typeof range === "string") return { range, by: owner.folder };
      }
    }
    return undefined;
  }

  /** The `@types` packages that the manifests above a folder declare. The compiler loads them unasked. */
  declaredTypes(folder: string): string[] {
    return upFrom(folder)
      .flatMap((above) => DEPENDENCY_FIELDS.map((field) => this.at(above)?.manifest[field]))
      .flatMap((dependencies) => (isRecord(dependencies) ? Object.keys(dependencies) : []))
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

  /** The package whose sources `name` means in `folder`: its own, a workspace member, or a linked folder. */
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
    // Where the manifests do not tell whether the member is linked, an install does.
    const installed = this.installed(name, folder);
    const real = installed === undefined ? undefined : this.#disk.realPath(installed);
    return real !== undefined && isInstalledFile(real)
      ? undefined
      : (member ?? (real === undefined ? undefined : this.#inTree(real)));
  }

  /** The member of the innermost workspace around `folder` that has one of this name. */
  member(name: string, folder: string): WorkspacePackage | undefined {
    this.#members ??= groupBy(workspacePackages(this.#project), (member) => member.name);
    return innermost(this.#members.get(name) ?? [], name, folder);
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

  #root(name: string, folder: string): WorkspacePackage | undefined {
    return innermost(workspaceRoots(this.#project), name, folder);
  }

  #inTree(folder: string): Package | undefined {
    return isAboveRoot(folder) ? undefined : this.at(folder);
  }

  /** When the root is one package of a larger repository. */
  #outer(): Package[] {
    return this.#disk.outerFolders.inRepository.flatMap((folder) => this.at(folder) ?? []);
  }
}

function innermost(
  packages: readonly WorkspacePackage[],
  name: string,
  folder: string,
): WorkspacePackage | undefined {
  return packages
    .filter(({ workspace, manifest }) => manifest.name === name && isWithin(folder, workspace))
    .sort((a, b) => b.workspace.length - a.workspace.length)[0];
}

/** Undefined without a version, and for a range that is none, such as `latest` or `catalog:`. */
function fitsRange(version: unknown, range: string): boolean | undefined {
  if (typeof version !== "string" || validRange(range) === null) return undefined;
  return satisfies(version, range, { includePrerelease: true });
}

/** Whether the tree may leave the folder out. */
function isHidden(folder: string): boolean {
  return isAboveRoot(folder) || folder.includes("node_modules");
}

function upFrom(folder: string): string[] {
  return [folder, ...ancestors(folder)];
}
