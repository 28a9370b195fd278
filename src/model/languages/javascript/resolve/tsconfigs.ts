import type { Project } from "../../../project/project.ts";
import { getOrCreate, isRecord } from "../../../../support/collections.ts";
import { LIMITS } from "../../../../support/limits.ts";
import { ancestors, basename, childPath, dirname, isAboveRoot, joinPath } from "../../../../support/paths.ts";
import type { Disk } from "../../../project/disk.ts";
import { readJsonObject, strings } from "../../../packages/json.ts";
import type { Packages } from "./packages.ts";
import { settingsFiles } from "../../../packages/settings-files.ts";
import { referencedPaths, type TsconfigValues, toTsconfig, type Tsconfig } from "./tsconfig.ts";
import { isGitIgnored } from "../../../project/is-ignored.ts";
import { isRelativeSpecifier } from "./specifiers.ts";
import { exportedTargets } from "./patterns.ts";
import { isVirtualModule, missingCompilerOptions } from "../frameworks/modules.ts";
import { isGeneratedPath } from "../frameworks/outputs.ts";
import { packageNameOf } from "../../../packages/ecosystems/javascript.ts";

/** Nx keeps its aliases in a base file, often without a tsconfig.json next to it. */
const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"];
const INHERITED_LISTS = ["files", "include", "exclude"];

function hasAliases(config: Tsconfig): boolean {
  return config.paths.size > 0 || config.baseUrl !== undefined;
}

/** Loads tsconfig files, and finds the one that applies to a source file. */
export class Tsconfigs {
  readonly #project: Project;
  readonly #disk: Disk;
  readonly #packages: Packages;
  readonly #lookup: (path: string) => string | undefined;
  readonly #settings = new Map<string, TsconfigValues>();
  readonly #loaded = new Map<string, Tsconfig>();
  readonly #inFolder = new Map<string, readonly Tsconfig[]>();
  readonly #above = new Map<string, readonly Tsconfig[]>();
  readonly #families = new Map<Tsconfig, readonly Tsconfig[]>();
  readonly #withFallback = new Map<string, Tsconfig>();
  readonly #referenced = new Map<Tsconfig, readonly Tsconfig[]>();
  readonly #indexed = new Set<Tsconfig>();
  readonly #byBase = new Map<string, Tsconfig[]>();
  /** For the files that have several configs to choose from. */
  readonly #chosen = new Map<string, Tsconfig>();
  readonly #reaching = new Map<string, readonly Tsconfig[]>();

  constructor(
    project: Project,
    disk: Disk,
    packages: Packages,
    lookup: (path: string) => string | undefined,
  ) {
    this.#project = project;
    this.#disk = disk;
    this.#packages = packages;
    this.#lookup = lookup;
  }

  /** `tsconfig.json` and its variants, such as `tsconfig.build.json`. */
  allIn(folder: string): readonly Tsconfig[] {
    return getOrCreate(this.#inFolder, folder, () => {
      const files = settingsFiles(this.#project).get(folder) ?? [];
      return files.filter((file) => basename(file).startsWith("tsconfig.")).map((file) => this.load(file));
    });
  }

  get filesRead(): ReadonlyMap<string, unknown> {
    return this.#settings;
  }

  /** The configs, and those that they extend or reference, directly or not. */
  reachedFrom(paths: readonly string[]): string[] {
    const reached = new Set(paths);
    for (const path of reached) {
      const json = readJsonObject(this.#project, path);
      const folder = dirname(path);
      const named = [
        ...strings(json.extends).map((written) => this.#findBase(written, folder)),
        ...referencedPaths(json.references).map((written) => joinPath(folder, written)),
      ];
      for (const each of named) if (each !== undefined && this.#project.tree.hasFile(each)) reached.add(each);
    }
    return [...reached];
  }

  load(path: string): Tsconfig {
    return getOrCreate(this.#loaded, path, () => toTsconfig(path, this.#settingsOf(path, []), this.#disk));
  }

  /**
   * As in an editor: the nearest config that includes the file, or a project that this config references. Tests and
   * scripts are often in no config, but still use the aliases of the code around them. They get the nearest config with
   * aliases.
   */
  governing(file: string, folder = dirname(file)): Tsconfig | undefined {
    const declared = this.#declaredFor(folder);
    if (declared) return declared;
    const above = this.#above.get(folder) ?? this.#configsAbove(folder);
    const nearest = above[0];
    if (!nearest) return undefined;
    if (above.length === 1 && nearest.references.length === 0 && this.#family(nearest).length === 1)
      return nearest;
    return getOrCreate(this.#chosen, file, () => this.#choose(file, folder, above));
  }

  #choose(file: string, folder: string, above: readonly Tsconfig[]): Tsconfig {
    const nearest = above[0]!;
    const includers = this.#configsReaching(folder, above).filter((config) => config.includes(file));
    // This avoids listing all referenced projects, which is slow in a large monorepo.
    const hasRival = includers.some((config) => config !== nearest);
    if (!hasRival && (includers.length > 0 || hasAliases(nearest))) return nearest;

    const family = this.#family(nearest);
    const including = this.#firstInFamilies(above, includers);
    if (including && family.includes(including)) return including;
    const beside = [nearest, ...family].find(
      (config) => hasAliases(config) && dirname(config.path) === dirname(nearest.path),
    );
    if (!including || !beside) return including ?? beside ?? nearest;
    return getOrCreate(this.#withFallback, `${including.path}\0${beside.path}`, () => ({
      ...including,
      fallback: beside,
    }));
  }

  #firstInFamilies(configs: readonly Tsconfig[], wanted: readonly Tsconfig[]): Tsconfig | undefined {
    for (const config of configs) {
      const found = this.#family(config).find((member) => wanted.includes(member));
      if (found) return found;
    }
    return undefined;
  }

  /** The configs that may include a file in the folder. It may list some that the configs `above` do not reference. */
  #configsReaching(folder: string, above: readonly Tsconfig[]): readonly Tsconfig[] {
    return getOrCreate(this.#reaching, folder, () => {
      const pending = above.flatMap((config) => [config, ...this.#variantsOf(config)]);
      for (const config of pending) {
        if (this.#indexed.has(config)) continue;
        this.#indexed.add(config);
        for (const base of config.bases) getOrCreate(this.#byBase, base, () => []).push(config);
        pending.push(...this.#referencedBy(config));
      }
      return [...new Set([folder, ...ancestors(folder)].flatMap((base) => this.#byBase.get(base) ?? []))];
    });
  }

  #declaredFor(folder: string): Tsconfig | undefined {
    const { tsconfigs } = this.#project.options.declared ?? {};
    const holder =
      tsconfigs && [folder, ...ancestors(folder)].find((above) => Object.hasOwn(tsconfigs, above));
    return holder === undefined ? undefined : this.load(tsconfigs![holder]!);
  }

  /** Nearest first. */
  #configsAbove(folder: string): readonly Tsconfig[] {
    return getOrCreate(this.#above, folder, () => {
      const outer = () => this.#disk.outerFolders.inRepository.flatMap((above) => this.#configIn(above));
      const inherited = folder === "" ? outer() : this.#configsAbove(dirname(folder));
      const own = this.#configIn(folder);
      // Below a real config, a base file exists only to be extended.
      const isOnlyBase = own[0]?.path.endsWith(".base.json") && inherited.length > 0;
      return own.length === 0 || isOnlyBase ? inherited : [...own, ...inherited];
    });
  }

  #configIn(folder: string): Tsconfig[] {
    const present = settingsFiles(this.#project).get(folder);
    if (!present && !isAboveRoot(folder)) return [];
    const exists = (path: string): boolean => present?.includes(path) ?? this.#disk.isFile(path);
    const paths = CONFIG_NAMES.map((name) => childPath(folder, name)).filter(exists);
    // A jsconfig.json gets the files that the tsconfig.json next to it does not include.
    return paths
      .filter((path, place) => place === 0 || !path.endsWith(".base.json"))
      .map((path) => this.load(path));
  }

  /** The projects that a config references, directly or not, and last the config itself. */
  #family(config: Tsconfig): readonly Tsconfig[] {
    return getOrCreate(this.#families, config, () => {
      const family = new Set([config, ...this.#variantsOf(config)]);
      for (const member of family) for (const next of this.#referencedBy(member)) family.add(next);
      return [...[...family].slice(1), config];
    });
  }

  #referencedBy(config: Tsconfig): readonly Tsconfig[] {
    return getOrCreate(this.#referenced, config, () =>
      config.references.flatMap((reference) => {
        const path = this.#lookup(reference);
        if (path !== undefined) return this.load(path);
        if (!this.#isGenerated(reference))
          this.#complain(config.path, `it references ${reference}, which does not exist`);
        return [];
      }),
    );
  }

  /** A `tsconfig.app.json` that only a bundler uses can define aliases that the plain config does not have. */
  #variantsOf(config: Tsconfig): Tsconfig[] {
    if (hasAliases(config) || config.references.length > 0) return [];
    return this.allIn(dirname(config.path)).filter(hasAliases);
  }

  #settingsOf(path: string, extenders: readonly string[]): TsconfigValues {
    return getOrCreate(this.#settings, path, () => {
      const json = readJsonObject(this.#project, path);
      const settings = new Map<string, { value: unknown; file: string }>();
      const chain = [...extenders, path];
      const assume = (missing: string): void => {
        const options = missingCompilerOptions(this.#project, path, missing);
        for (const [key, value] of Object.entries(options ?? {})) settings.set(key, { value, file: path });
        const generated = joinPath(dirname(path), missing);
        if (!options && isRelativeSpecifier(missing) && this.#isGenerated(generated))
          settings.set("unreadBase", { value: generated, file: path });
      };
      // A config that only lists generated projects is used instead of them until they exist.
      for (const written of referencedPaths(json.references))
        if (written.endsWith(".json") && this.#lookup(joinPath(dirname(path), written)) === undefined)
          assume(written);
      for (const written of strings(json.extends)) {
        const base = this.#findBase(written, dirname(path));
        if (base === undefined) {
          assume(written);
          if (!this.#comesLater(written, dirname(path)))
            this.#complain(path, `it extends \`${written}\`, which was not found`);
        } else if (chain.includes(base) || chain.length > LIMITS.extendsDepth)
          this.#complain(path, "its `extends` chain is circular or too long");
        else for (const [key, setting] of this.#settingsOf(base, chain)) settings.set(key, setting);
      }
      const own = isRecord(json.compilerOptions) ? Object.entries(json.compilerOptions) : [];
      for (const key of INHERITED_LISTS) if (key in json) own.push([key, json[key]]);
      for (const [key, value] of own) settings.set(key, { value, file: path });
      return settings.set("references", { value: json.references, file: path });
    });
  }

  /**
   * Whether an install or a generator will create a base config. If an alias is then missing, the rule gives its own
   * notice.
   */
  #comesLater(written: string, folder: string): boolean {
    if (isRelativeSpecifier(written)) return this.#isGenerated(joinPath(folder, written));
    const name = packageNameOf(written);
    if (name === undefined)
      return isVirtualModule(this.#project, childPath(folder, "tsconfig.json"), written);
    if (this.#packages.local(name, folder) || this.#packages.installed(name, folder)) return false;
    return this.#packages.declared(name, folder) !== undefined;
  }

  #isGenerated(path: string): boolean {
    return !isAboveRoot(path) && (isGitIgnored(this.#project, path) || isGeneratedPath(this.#project, path));
  }

  #findBase(written: string, folder: string): string | undefined {
    const name = /^[A-Za-z]:/.test(written) ? undefined : packageNameOf(written);
    const paths =
      name === undefined ? [this.#disk.join(folder, written)] : this.#inPackage(name, written, folder);
    return paths
      .flatMap((path) => [path, `${path}.json`, childPath(path, "tsconfig.json")])
      .map(this.#lookup)
      .find((path) => path?.endsWith(".json"));
  }

  #inPackage(name: string, written: string, from: string): string[] {
    const folder = this.#packages.local(name, from)?.folder ?? this.#packages.installed(name, from);
    if (folder === undefined) return [];
    const { exports, tsconfig } = this.#packages.at(folder)?.manifest ?? {};
    const subpath = `.${written.slice(name.length)}`;
    return [...exportedTargets(exports, subpath), ...(subpath === "." ? strings(tsconfig) : []), subpath].map(
      (path) => joinPath(folder, path),
    );
  }

  #complain(path: string, problem: string): void {
    this.#project.notice({ path, message: `${problem}, so imports that depend on it may not resolve` });
  }
}
