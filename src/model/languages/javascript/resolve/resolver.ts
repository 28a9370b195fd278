// Resolution works on the snapshot, not on the disk, so it is correct for unsaved and planned changes too. A native
// resolver could not do that. The tests compare this resolver with oxc-resolver.
import type { Delta } from "../../../project/derivation.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { getOrCreate } from "../../../../support/collections.ts";
import { dirname } from "../../../../support/paths.ts";
import type { ImportForm, Resolution } from "../../import.ts";
import { ownAliases, packageAliases, toolAliases, withSources } from "./aliases.ts";
import { ResolutionMemo, type ResolveFrom } from "./resolution-memo.ts";
import { type Context, createContext } from "./context.ts";
import { inTreeIgnoringCase } from "./lookup.ts";
import type { Packages } from "./packages.ts";
import { ResolutionScope } from "./scope.ts";
import { Inputs } from "./inputs.ts";
import type { Tsconfig } from "./tsconfig.ts";
import { type Alias, aliasedPaths, matchingAliases } from "./alias.ts";
import { frameworksResolving } from "../frameworks/frameworks.ts";
import { InstalledTypes } from "./installed-types.ts";
import type { Package } from "../../../packages/package.ts";
import { pathsStartingWith } from "../../../../support/sorted-paths.ts";
import type { FileFacts } from "../../file-facts.ts";
import type { ImportResolver } from "../../language.ts";
import { hasPlatformVariants, namedAsVariantsOf, namesOneVariant } from "./platforms.ts";
import { withoutEndings } from "./searched-names.ts";
import { PLATFORM_PACKAGES } from "../../../project/roles.ts";

export { isRelativeSpecifier, withoutQuery } from "./specifiers.ts";

const NO_ALIASES: readonly Alias[] = [];

interface AliasScope {
  readonly scope: ResolutionScope;
  aliases?: readonly Alias[];
}

export class Resolver implements ImportResolver {
  readonly inputs: Inputs;
  readonly settingsVersion: object;
  readonly #context: Context;
  readonly #memos = new Map<Package | undefined, ResolutionMemo[]>();
  #last: { folder: string; tsconfig: Tsconfig | undefined; resolve: ResolveFrom } | undefined;
  readonly #aliasScopes = new Map<ResolutionMemo, Map<object, AliasScope>>();
  #lastAsked: { file: string; memo: ResolutionMemo } | undefined;
  #ignoringCase: Resolver | undefined;

  constructor(context: Context, settingsVersion: object = {}) {
    this.inputs = new Inputs(context);
    this.settingsVersion = settingsVersion;
    this.#context = context;
  }

  /** `file` need not exist. `form` chooses between the `import` and `require` conditions of a manifest. */
  resolve(file: string, specifier: string, form?: ImportForm): Resolution {
    return this.#context.targets.at(this.from(file)(specifier, form));
  }

  targetsOf(file: string, facts: FileFacts): number[] {
    const resolve = this.from(file);
    const hasVariants = hasPlatformVariants(this.#context.project);
    const targets: number[] = [];
    for (let index = 0; index < facts.importCount; index++) {
      const specifier = facts.specifierAt(index);
      const target = resolve(specifier, facts.formAt(index));
      targets.push(hasVariants && !namesOneVariant(specifier) ? this.#withVariants(file, target) : target);
    }
    return targets;
  }

  /** The files that replace a script on other platforms. Their names have this meaning only in React Native. */
  platformVariantsOf(path: string): string[] {
    const variants = namedAsVariantsOf(this.#context.project, path);
    return variants.length > 0 && PLATFORM_PACKAGES.some((name) => this.declares(path, name)) ? variants : [];
  }

  #withVariants(file: string, number: number): number {
    const { targets } = this.#context;
    const target = targets.at(number);
    const variants = target.to === undefined ? [] : this.platformVariantsOf(target.to);
    return targets.of({ ...target, others: variants.filter((to) => to !== file) });
  }

  /** For resolving many specifiers of one file. */
  from(file: string): ResolveFrom {
    // Files come in the order of the walk, so most have the same folder and tsconfig as the previous file.
    const last = this.#last;
    const parent = dirname(file);
    const folder = parent === last?.folder ? last.folder : parent;
    const tsconfig = this.#context.tsconfigs.governing(file, folder);
    if (folder === last?.folder && tsconfig === last.tsconfig) return last.resolve;
    const resolve = this.#memoIn(folder, tsconfig).inFolder(folder);
    this.#last = { folder, tsconfig, resolve };
    return resolve;
  }

  /** The resolver as it would be on a file system that ignores letter case. */
  get ignoringCase(): Resolver {
    return (this.#ignoringCase ??= new Resolver({
      ...this.#context,
      inTree: inTreeIgnoringCase(this.#context.tree),
      inPackages: new Map(),
    }));
  }

  /** The resolver of a later snapshot. */
  after(project: Project, { edited, treeChanged }: Delta): Resolver {
    const paths = [...edited];
    if (paths.some((path) => this.inputs.has(path))) return new Resolver(createContext(project));
    if (!treeChanged) return this;
    const { tree, searched } = this.#context;
    const cameOrWent = tree.differingFrom(project.tree, paths);
    if (!this.inputs.holdIn(project.tree, cameOrWent)) return new Resolver(createContext(project));
    const keepsSearches = cameOrWent.every((path) => this.inputs.wasNotSearchedFor(path));
    const next = new Resolver(
      createContext(project, keepsSearches ? searched : undefined),
      this.settingsVersion,
    );
    next.inputs.inherit(this.inputs);
    return next;
  }

  get searchVersion(): object {
    return this.#context.searched;
  }

  /** A new `a.ts` can take over the imports of `a.js`, of `a.ios.ts` and of the index file of `a/`. */
  rivalsOf(path: string): readonly string[] {
    return pathsStartingWith(this.#context.tree.files, withoutEndings(path));
  }

  get packages(): Packages {
    return this.#context.packages;
  }

  get installedTypes(): InstalledTypes {
    return new InstalledTypes(this.#context.packages, this.#context.disk);
  }

  tsconfigOf(file: string): Tsconfig | undefined {
    return this.#memoFor(file).scope.tsconfig;
  }

  /**
   * The configs next to the active tsconfig that also include the file, as when a server build and a browser build
   * share it.
   */
  otherTsconfigsOf(file: string): Tsconfig[] {
    const own = this.tsconfigOf(file);
    const beside = own ? this.#context.tsconfigs.allIn(dirname(own.path)) : [];
    return beside.filter(
      (config) =>
        config.paths.size > 0 && config.pathsDeclaredIn !== own?.pathsDeclaredIn && config.includes(file),
    );
  }

  /** A config by its own path, with all that it extends. */
  tsconfigAt(path: string): Tsconfig {
    return this.#context.tsconfigs.load(path);
  }

  tsconfigsReachedFrom(paths: readonly string[]): string[] {
    return this.#context.tsconfigs.reachedFrom(paths);
  }

  /**
   * The package that contains a file. Unlike `packagesOf`, this also finds a package that is installed, or above the
   * root.
   */
  packageOf(file: string): Package | undefined {
    return this.#context.packages.nearest(dirname(file));
  }

  /** Whether a manifest above a file depends on a package. */
  declares(file: string, name: string): boolean {
    return this.#context.packages.declared(name, dirname(file)) !== undefined;
  }

  /** Files get the same object if every non-relative specifier resolves in the same way in them. */
  aliasScopeOf(file: string): AliasScope {
    const memo = this.#memoFor(file);
    const known = getOrCreate(this.#aliasScopes, memo, () => new Map<object, AliasScope>());
    return getOrCreate(known, frameworksResolving(this.#context.project, file), () => ({
      scope: memo.scope,
    }));
  }

  /** The aliases that apply in `file`. With `target`, also the names that the target's package exposes. */
  aliasesOf(file: string, target?: string): readonly Alias[] {
    const aliasScope = this.aliasScopeOf(file);
    const aliases = (aliasScope.aliases ??= [
      ...ownAliases(aliasScope.scope, this.#context),
      ...toolAliases(this.#context, dirname(file)),
    ]);
    const holder = target === undefined ? undefined : this.packageOf(target);
    const name = holder?.manifest.name;
    if (!holder || typeof name !== "string") return aliases;
    const isReachable = this.#context.packages.local(name, dirname(file))?.folder === holder.folder;
    return isReachable ? [...aliases, ...packageAliases(name, holder, this.#context)] : aliases;
  }

  /**
   * The most specific alias that matches a specifier. A catch-all such as `baseUrl` does not count, because it matches
   * anything.
   */
  aliasFor(file: string, specifier: string): { alias: Alias; star: string } | undefined {
    return matchingAliases(this.aliasesOf(file), specifier).find(({ alias }) => alias.pattern !== "*");
  }

  /** Every path at which an alias would look for a specifier. */
  aliasTargets(file: string, specifier: string): string[] {
    return aliasedPaths(this.aliasesOf(file), specifier);
  }

  /** The source file for a path that a manifest names. The path may be build output. */
  sourceOf(owner: Package, path: string): string | undefined {
    return this.#memoFor(owner.manifestPath).scope.findInPackage(owner, [path]);
  }

  /**
   * A path from a manifest, which may contain a `*`, followed by the possible paths of its source, without extension.
   */
  possibleSources(owner: Package, path: string): string[] {
    return withSources(path, owner.folder, this.#context);
  }

  /** Consecutive calls are usually for the same file. */
  #memoFor(file: string): ResolutionMemo {
    if (file === this.#lastAsked?.file) return this.#lastAsked.memo;
    const folder = dirname(file);
    const memo = this.#memoIn(folder, this.#context.tsconfigs.governing(file, folder));
    this.#lastAsked = { file, memo };
    return memo;
  }

  #memoIn(folder: string, tsconfig: Tsconfig | undefined): ResolutionMemo {
    const owner = this.#context.packages.nearest(folder);
    const aliases = this.#context.importMaps.aliasesIn(folder) ?? NO_ALIASES;
    const memos = getOrCreate(this.#memos, owner, () => []);
    let memo = memos.find(({ scope }) => scope.tsconfig === tsconfig && scope.importMap === aliases);
    if (!memo) {
      memo = new ResolutionMemo(new ResolutionScope(this.#context, tsconfig, owner, aliases), this.#context);
      memos.push(memo);
    }
    return memo;
  }
}

const resolver: Derivation<Resolver> = {
  compute: (project) => new Resolver(createContext(project)),
  update: (previous, project, delta) => previous.after(project, delta),
};

/** Returns the same object until a change in the project may affect how an import resolves. */
export function resolverOf(project: Project): Resolver {
  return project.derive(resolver);
}
