// Resolution works on the snapshot, not on the disk, so it is right for unsaved and planned changes too.
// That rules out a native resolver; the tests hold this one against oxc-resolver.
import type { Delta } from "../../../project/derivation.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { Tree } from "../../../project/tree.ts";
import { getOrCreate } from "../../../../support/collections.ts";
import { dirname } from "../../../../support/paths.ts";
import type { ImportForm, Resolution } from "../../import.ts";
import { ownAliases, packageAliases, toolAliases, withSources } from "./aliases.ts";
import { ResolutionMemo, type ResolveFrom } from "./resolution-memo.ts";
import { type Context, createContext } from "./context.ts";
import type { Disk } from "../../../project/disk.ts";
import { inTreeIgnoringCase } from "./lookup.ts";
import type { Packages } from "./packages.ts";
import { ResolutionScope } from "./scope.ts";
import { Inputs } from "./inputs.ts";
import type { Tsconfig } from "./tsconfig.ts";
import { type Alias, aliasedPaths, matchingAliases } from "./alias.ts";
import { frameworksFor } from "../frameworks/frameworks.ts";
import { InstalledTypes } from "./installed-types.ts";
import type { Package } from "../../../packages/package.ts";

export { isRelativeSpecifier, withoutQuery } from "./specifiers.ts";

const NO_ALIASES: readonly Alias[] = [];

interface Surroundings {
  readonly scope: ResolutionScope;
  aliases?: readonly Alias[];
}

export class Resolver {
  readonly inputs: Inputs;
  /** Resolvers that share this have the same manifests, tsconfigs and aliases. Only the files may differ. */
  readonly settings: object;
  readonly #context: Context;
  readonly #memos = new Map<Package | undefined, ResolutionMemo[]>();
  #last: { folder: string; tsconfig: Tsconfig | undefined; resolve: ResolveFrom } | undefined;
  readonly #surroundings = new Map<ResolutionMemo, Map<object, Surroundings>>();
  #lastAsked: { file: string; memo: ResolutionMemo } | undefined;
  #ignoringCase: Resolver | undefined;

  constructor(context: Context, settings: object = {}) {
    this.inputs = new Inputs(context);
    this.settings = settings;
    this.#context = context;
  }

  /** `file` need not exist. `form` chooses between the `import` and `require` conditions of a manifest. */
  resolve(file: string, specifier: string, form?: ImportForm): Resolution {
    return this.from(file)(specifier, form);
  }

  /** For resolving many specifiers of one file. */
  from(file: string): ResolveFrom {
    // Files come in the order of the walk, so most share the folder and the tsconfig of the one before.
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
    const { tree, sought } = this.#context;
    const cameOrWent = tree.differingFrom(project.tree, paths);
    if (!this.inputs.holdIn(project.tree, cameOrWent)) return new Resolver(createContext(project));
    const keepsSearches = cameOrWent.every((path) => this.inputs.isUnsought(path));
    const next = new Resolver(createContext(project, keepsSearches ? sought : undefined), this.settings);
    next.inputs.inherit(this.inputs);
    return next;
  }

  /** Resolvers that share this differ only on the imports of files that came or went, and of their namesakes. */
  get searches(): object {
    return this.#context.sought;
  }

  get tree(): Tree {
    return this.#context.tree;
  }

  get disk(): Disk {
    return this.#context.disk;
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

  /** A config by its own path, with all that it extends. */
  tsconfigAt(path: string): Tsconfig {
    return this.#context.tsconfigs.load(path);
  }

  /** The package that holds a file. Unlike `packagesOf`, it also finds one that is installed, or above the root. */
  packageOf(file: string): Package | undefined {
    return this.#context.packages.nearest(dirname(file));
  }

  /** Whether a manifest above a file depends on a package. */
  declares(file: string, name: string): boolean {
    return this.#context.packages.declared(name, dirname(file)) !== undefined;
  }

  /** One object for all the files in which every specifier that is not relative means the same. */
  surroundingsOf(file: string): Surroundings {
    const memo = this.#memoFor(file);
    const known = getOrCreate(this.#surroundings, memo, () => new Map<object, Surroundings>());
    return getOrCreate(known, frameworksFor(this.#context.project, file), () => ({ scope: memo.scope }));
  }

  /** The aliases in force in `file`. With `target`, also the names that the package holding it offers. */
  aliasesOf(file: string, target?: string): readonly Alias[] {
    const surroundings = this.surroundingsOf(file);
    const aliases = (surroundings.aliases ??= [
      ...ownAliases(surroundings.scope, this.#context),
      ...toolAliases(this.#context, dirname(file)),
    ]);
    const holder = target === undefined ? undefined : this.packageOf(target);
    const name = holder?.manifest.name;
    if (!holder || typeof name !== "string") return aliases;
    const isReachable = this.#context.packages.local(name, dirname(file))?.folder === holder.folder;
    return isReachable ? [...aliases, ...packageAliases(name, holder, this.#context)] : aliases;
  }

  /** The most specific alias that fits a specifier. A catch-all such as `baseUrl` says nothing of what was meant. */
  aliasFor(file: string, specifier: string): { alias: Alias; star: string } | undefined {
    return matchingAliases(this.aliasesOf(file), specifier).find(({ alias }) => alias.pattern !== "*");
  }

  /** Every path at which an alias would look for a specifier. */
  aliasTargets(file: string, specifier: string): string[] {
    return aliasedPaths(this.aliasesOf(file), specifier);
  }

  /** The file behind a path that a manifest names, which may be build output. */
  sourceOf(owner: Package, path: string): string | undefined {
    return this.#memoFor(owner.manifestPath).scope.findInPackage(owner, [path]);
  }

  /** Such a path, which may hold a `*`, and then where its source may be, without extension. */
  possibleSources(owner: Package, path: string): string[] {
    return withSources(path, owner.folder, this.#context);
  }

  /** Questions tend to come file by file. */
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

/** The same object for as long as no change can have altered an answer. */
export function resolverOf(project: Project): Resolver {
  return project.derive(resolver);
}
