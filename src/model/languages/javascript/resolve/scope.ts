import { isBuiltin } from "node:module";
import { getOrCreate, isRecord } from "../../../../support/collections.ts";
import { childPath, isAboveRoot, isWithin, joinPath, relativePath } from "../../../../support/paths.ts";
import { isUnlistedVirtualModule } from "../frameworks/modules.ts";
import { publicFolders } from "../frameworks/named-files.ts";
import { INSTALL_FOLDER, isInstalledFile, PLATFORM_PACKAGES } from "../../../project/roles.ts";
import { isDeclarationFile } from "../source-files.ts";
import type { Resolution } from "../../import.ts";
import type { Context } from "./context.ts";
import { entryFiles } from "./packages.ts";
import { fillPattern, matchInTable } from "./patterns.ts";
import { type Probe, probeFolder, probePath } from "./probe.ts";
import type { Tsconfig } from "./tsconfig.ts";
import { type Mode, PackageEntries } from "./package-entries.ts";
import { type Alias, aliasedPaths, replacementOf } from "./alias.ts";
import { packageNameOf } from "../../../packages/ecosystems/javascript.ts";
import type { Package } from "../../../packages/package.ts";

const PLATFORM_SUFFIXES = [".native", ".ios", ".android", ".web", ".windows", ".macos"];
const RUNTIME_MODULE = /^(?:node:|bun:|bun$|cloudflare:)/;
/** Deprecated modules of Node whose names applications also give to their own folders. */
const FOLDER_LIKE_BUILTINS = ["constants", "domain"];
const REMOTE_MODULE = /^(?:https?|data):/;
const REGISTRY_PREFIX = /^(?:npm|jsr):\/?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?(.*)/;
const RENAMING_RANGE = /^npm:((?:@[^/]+\/)?[a-z][^/@]*)/;

const file = (to: string, packageName?: string): Resolution => ({ target: "file", to, packageName });
const outside = (target: "package" | "builtin" | "unresolved", packageName?: string): Resolution => ({
  target,
  to: undefined,
  packageName,
});

/** Resolves for the files that share a tsconfig, a package and an import map. */
export class ResolutionScope {
  readonly tsconfig: Tsconfig | undefined;
  /** The tsconfig and its fallback. */
  readonly tsconfigs: readonly Tsconfig[];
  readonly owner: Package | undefined;
  readonly importMap: readonly Alias[];
  readonly #context: Context;
  readonly #folder: string;
  readonly #entries: PackageEntries;
  readonly #inTree: Probe;
  /** Tried in order: the tree, platform variants in the tree, and the disk. */
  readonly #probes: readonly Probe[];
  readonly #inPackages: Map<string, Resolution>;

  constructor(
    context: Context,
    tsconfig: Tsconfig | undefined,
    owner: Package | undefined,
    importMap: readonly Alias[],
  ) {
    const { packages, inTree, onDisk } = (this.#context = context);
    this.tsconfig = tsconfig;
    this.owner = owner;
    this.#folder = owner && !isAboveRoot(owner.folder) ? owner.folder : "";
    this.tsconfigs = [tsconfig, tsconfig?.fallback].filter((each) => each !== undefined);
    this.importMap = importMap;
    this.#inTree = {
      lookup: inTree,
      suffixes: tsconfig?.moduleSuffixes ?? [""],
      entriesOf(folder) {
        const found = packages.at(folder);
        return found ? entryFiles(found) : [];
      },
    };
    this.#entries = new PackageEntries(context.tsconfigs, this.#inTree, tsconfig?.customConditions);
    const isNative = PLATFORM_PACKAGES.some((name) => packages.declared(name, this.#folder));
    const variants = isNative ? [{ ...this.#inTree, suffixes: PLATFORM_SUFFIXES }] : [];
    this.#probes = [this.#inTree, ...variants, { ...this.#inTree, lookup: onDisk }];
    const manner = JSON.stringify([this.#inTree.suffixes, tsconfig?.customConditions, isNative]);
    this.#inPackages = getOrCreate(context.inPackages, manner, () => new Map<string, Resolution>());
  }

  /** Resolves the path of a relative specifier. With a trailing slash, the path must be a folder. */
  resolvePath(path: string, asFolder: boolean): Resolution {
    const rootDirs = this.tsconfig?.rootDirs ?? [];
    let found = this.#find(path, asFolder);
    if (found === undefined && rootDirs.length > 0) {
      const [own] = rootDirs.filter((folder) => isWithin(path, folder)).sort((a, b) => b.length - a.length);
      for (const other of own === undefined ? [] : rootDirs) {
        found ??= this.#find(joinPath(other, relativePath(own ?? "", path)), asFolder);
      }
    }
    return found === undefined ? outside("unresolved") : file(found);
  }

  /** Resolves a specifier that is not relative. */
  resolveName(specifier: string, mode: Mode): Resolution {
    if (RUNTIME_MODULE.test(specifier)) return builtin(specifier);
    const aliased = this.#findAliased(specifier, this.#aliasTargets(specifier));
    if (aliased !== undefined) return this.#behindAlias(aliased, specifier);

    const replacement = replacementOf(this.importMap, specifier);
    const resolution = this.#resolveUnaliased(replacement ?? specifier, mode);
    if (resolution.target !== "unresolved") return resolution;
    return this.#resolveForBrowsers(specifier, mode) ?? resolution;
  }

  /** Whether a tool's alias could still apply to a specifier, given how the specifier resolves without such aliases. */
  leavesRoomForAlias({ target, packageName = "" }: Resolution): boolean {
    if (target === "builtin") return FOLDER_LIKE_BUILTINS.includes(packageName);
    if (target === "package") return this.#context.packages.declared(packageName, this.#folder) === undefined;
    return target === "unresolved";
  }

  resolveThrough(aliases: readonly Alias[], specifier: string): Resolution | undefined {
    const found = this.#findAliased(specifier, aliasedPaths(aliases, specifier));
    if (found !== undefined) return this.#behindAlias(found, specifier);
    const replacement = replacementOf(aliases, specifier);
    const resolution = replacement === undefined ? undefined : this.#resolveUnaliased(replacement, "import");
    return resolution?.target === "unresolved" ? undefined : resolution;
  }

  #resolveUnaliased(specifier: string, mode: Mode): Resolution {
    if (RUNTIME_MODULE.test(specifier)) return builtin(specifier);
    if (REMOTE_MODULE.test(specifier)) return outside("package", specifier);
    const [, name, subpath = ""] = REGISTRY_PREFIX.exec(specifier) ?? [];
    if (name !== undefined) {
      // Deno uses a member of the workspace instead of the published package.
      const isMember = specifier.startsWith("jsr:") && this.#context.packages.member(name, this.#folder);
      return isMember ? this.#resolvePackage(name + subpath, mode) : outside("package", name);
    }
    if (specifier.startsWith("#")) return this.#resolveSubpathImport(specifier, mode);
    return specifier.startsWith("/") ? this.#resolveRooted(specifier) : this.#resolvePackage(specifier, mode);
  }

  #behindAlias(path: string, specifier: string): Resolution {
    if (!isInstalledFile(path)) return file(path, this.#memberHolding(path, specifier));
    return outside("package", packageNameOf(path.replace(INSTALL_FOLDER, "").replace(/^@types\//, "")));
  }

  #find(path: string, asFolder = false): string | undefined {
    for (const probe of this.#probes) {
      const found = asFolder ? probeFolder(path, probe) : probePath(path, probe);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The paths that aliases give for a specifier, in the order in which they are tried. They need not exist. */
  #aliasTargets(specifier: string): string[] {
    const candidates = aliasedPaths(this.#context.declaredAliases, specifier);
    for (const { paths, baseUrl } of this.tsconfigs) {
      const match = matchInTable(paths, specifier);
      if (match) candidates.push(...paths.get(match.key)!.map((target) => fillPattern(target, match.star)));
      if (baseUrl !== undefined && !specifier.startsWith("/")) candidates.push(childPath(baseUrl, specifier));
    }
    return [...candidates, ...aliasedPaths(this.importMap, specifier)];
  }

  #findAliased(specifier: string, candidates: readonly string[]): string | undefined {
    for (const candidate of candidates) {
      const path = this.#context.disk.join("", `./${candidate}`);
      const found = this.#find(path, specifier.endsWith("/")) ?? this.#uninstalled(path);
      // Type declarations for a package or a built-in module do not make that module a file of the project.
      if (found !== undefined && !(isDeclarationFile(found) && this.#isExternal(specifier))) return found;
    }
    return undefined;
  }

  /** A path into `node_modules` resolves to its package even before an install. */
  #uninstalled(path: string): string | undefined {
    const name = isInstalledFile(path) ? packageNameOf(path.replace(INSTALL_FOLDER, "")) : undefined;
    return name !== undefined && this.#context.packages.declared(name, this.#folder) ? path : undefined;
  }

  #isExternal(specifier: string): boolean {
    const name = packageNameOf(specifier);
    if (name === undefined || this.#context.packages.local(name, this.#folder)) return false;
    return isBuiltin(specifier) || this.#context.packages.declared(name, this.#folder) !== undefined;
  }

  /** Monorepos often alias their packages' names to the sources. */
  #memberHolding(path: string, specifier: string): string | undefined {
    const name = packageNameOf(specifier);
    const member = name === undefined ? undefined : this.#context.packages.member(name, this.#folder);
    return member && isWithin(path, member.folder) ? name : undefined;
  }

  /** In Vite and similar tools, `/x` is in the app's folder or in `public`. */
  #resolveRooted(specifier: string): Resolution {
    const found =
      this.#find(joinPath(this.#folder, specifier)) ??
      this.#find(joinPath(this.#folder, "public", specifier)) ??
      this.#findAny(
        publicFolders(this.#context.project, childPath(this.#folder, "index")).map((folder) =>
          joinPath(folder, specifier),
        ),
      );
    return found === undefined ? outside("unresolved") : file(found);
  }

  #resolveSubpathImport(specifier: string, mode: Mode): Resolution {
    const imports = this.owner?.manifest.imports;
    if (!this.owner || !isRecord(imports)) return outside("unresolved");
    const targets = this.#entries.targets(this.owner, imports, specifier, mode);
    const [first] = targets;
    if (first !== undefined && !first.startsWith(".")) return this.#resolvePackage(first, mode);
    const found = this.findInPackage(
      this.owner,
      targets.map((target) => joinPath(this.owner?.folder ?? "", target)),
    );
    return found === undefined ? outside("unresolved") : file(found);
  }

  #resolvePackage(specifier: string, mode: Mode): Resolution {
    if (isBuiltin(specifier)) return builtin(specifier);
    const { packages, project } = this.#context;
    const name = packageNameOf(specifier);
    if (name === undefined) return outside("unresolved");
    if (isUnlistedVirtualModule(project, childPath(this.#folder, "index"), specifier))
      return outside("unresolved", name);
    const local = packages.local(name, this.#folder);
    if (!local) {
      const resolution = outside(packages.isAvailable(name, this.#folder) ? "package" : "unresolved", name);
      const publishedName = RENAMING_RANGE.exec(packages.declared(name, this.#folder)?.range ?? "")?.[1];
      return publishedName === undefined ? resolution : { ...resolution, publishedName };
    }
    return getOrCreate(this.#inPackages, `${mode}\0${local.folder}\0${specifier}`, () =>
      this.#resolveInPackage(local, name, `.${specifier.slice(name.length)}`, mode),
    );
  }

  #resolveInPackage(local: Package, name: string, subpath: string, mode: Mode): Resolution {
    const paths = this.#entries.offered(local, subpath, mode);
    const source = this.#entries.sourceOf(local, paths);
    if (source !== undefined) return file(source, name);
    const isOutput = this.#entries.isOutput(local, paths);
    const found =
      // A bundle may have any name, but it is assumed to be built from the index file.
      (isOutput && subpath === "."
        ? probePath(childPath(local.folder, "src/index"), this.#inTree)
        : undefined) ?? this.#findAny(paths);
    if (found !== undefined) return file(found, name);
    return outside(isOutput ? "package" : "unresolved", name);
  }

  /** `browser` in package.json may replace a missing package, or disable it with `false`. */
  #resolveForBrowsers(specifier: string, mode: Mode): Resolution | undefined {
    const map = this.owner?.manifest.browser;
    const target = isRecord(map) && Object.hasOwn(map, specifier) ? map[specifier] : undefined;
    if (target === false) return outside("package", packageNameOf(specifier));
    if (typeof target !== "string") return undefined;
    return target.startsWith(".")
      ? this.resolvePath(joinPath(this.#folder, target), false)
      : this.#resolveUnaliased(target, mode);
  }

  /** The source file for paths that a package's manifest names. */
  findInPackage(owner: Package, paths: readonly string[]): string | undefined {
    return this.#entries.sourceOf(owner, paths) ?? this.#findAny(paths);
  }

  #findAny(paths: readonly string[]): string | undefined {
    return paths.map((path) => this.#find(path)).find(Boolean);
  }
}

function builtin(specifier: string): Resolution {
  return outside("builtin", specifier.replace(/^node:|\/.*/g, ""));
}
