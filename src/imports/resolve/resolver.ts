// Resolution works on the snapshot, not on the disk, so it is right for unsaved and planned changes too.
// That rules out a native resolver; the tests hold this one against oxc-resolver.
import type { Derivation, Project } from "../../project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { childPath, dirname } from "../../support/paths.ts";
import type { ImportForm, Resolution } from "../types.ts";
import { type Alias, ownAliases, packageAliases, withSources } from "./aliases.ts";
import { type Context, createContext } from "./context.ts";
import { inTreeIgnoringCase } from "./lookup.ts";
import type { Package } from "./packages.ts";
import { type Mode, Scope } from "./scope.ts";
import type { Tsconfig } from "./tsconfig.ts";

/** A scope with its answers so far: by path for relative specifiers, by specifier for the rest. */
interface KnownScope extends Record<Mode | "paths", Map<string, Resolution>> {
  scope: Scope;
}

export type ResolveFrom = (specifier: string, form?: ImportForm) => Resolution;

const RELATIVE = /^\.\.?(?:$|[/\\?])/;
/** Empty, `.` and `..` segments, and backslashes. */
const IRREGULAR_PATH = /(?:^|\/)\.{0,2}(?:\/|$)|\\/;
const FOLDER_PATH = /(?:^|\/)\.{0,2}$/;

const SETTINGS_FILE = /(?:^|\/)(?:(?:package|lerna|[jt]sconfig[^/]*)\.json|pnpm-workspace\.yaml)$/;

export function isRelativeSpecifier(specifier: string): boolean {
  return RELATIVE.test(specifier);
}

/** The specifier without a bundler's `?query` or `#fragment`. */
export function withoutQuery(specifier: string): string {
  return specifier.replace(/(?<=.)[?#].*/s, "");
}

export class Resolver {
  readonly #context: Context;
  readonly #scopes = new Map<Tsconfig | undefined, Map<Package | undefined, KnownScope>>();
  #ignoringCase: Resolver | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** `file` need not exist. `form` chooses between the `import` and `require` conditions of a manifest. */
  resolve(file: string, specifier: string, form?: ImportForm): Resolution {
    return this.from(file)(specifier, form);
  }

  /** For resolving many specifiers of one file. */
  from(file: string): ResolveFrom {
    const folder = dirname(file);
    const known = this.#scopeOf(file);
    return (specifier, form) => {
      const mode = form === "require" || form === "import-equals" ? "require" : "import";
      const resolution = this.#resolve(known, folder, specifier, mode);
      if (resolution.target !== "unresolved") return resolution;
      // Tried second, because `?` and `#` are legal in a file's name.
      const bare = withoutQuery(specifier);
      return bare === specifier ? resolution : this.#resolve(known, folder, bare, mode);
    };
  }

  /** The resolver as it would be on a file system that ignores letter case. */
  get ignoringCase(): Resolver {
    return (this.#ignoringCase ??= new Resolver({
      ...this.#context,
      inTree: inTreeIgnoringCase(this.#context.tree),
    }));
  }

  /** Whether the contents of a file can change an answer. A tsconfig may extend a file of any name. */
  dependsOn(path: string): boolean {
    return SETTINGS_FILE.test(path) || this.#context.tsconfigs.hasRead(path);
  }

  tsconfigOf(file: string): Tsconfig | undefined {
    return this.#scopeOf(file).scope.tsconfig;
  }

  /** The nearest `package.json` above a file. */
  packageOf(file: string): Package | undefined {
    return this.#context.packages.nearest(dirname(file));
  }

  /** The aliases in force in `file`. With `target`, also the names that the package holding it offers. */
  aliasesOf(file: string, target?: string): Alias[] {
    const aliases = ownAliases(this.#scopeOf(file).scope, this.#context);
    const holder = target === undefined ? undefined : this.packageOf(target);
    const name = holder?.manifest.name;
    if (!holder || typeof name !== "string") return aliases;
    const isReachable = this.#context.packages.local(name, dirname(file))?.folder === holder.folder;
    return isReachable ? [...aliases, ...packageAliases(name, holder, this.#context)] : aliases;
  }

  /** The file behind a path that a manifest names, which may be build output. */
  sourceOf(owner: Package, path: string): string | undefined {
    return this.#scopeOf(childPath(owner.folder, "package.json")).scope.findInPackage(owner, [path]);
  }

  /** Such a path, which may hold a `*`, and then where its source may be, without extension. */
  possibleSources(owner: Package, path: string): string[] {
    return withSources(path, owner.folder, this.#context);
  }

  #resolve(known: KnownScope, folder: string, specifier: string, mode: Mode): Resolution {
    const isRelative = RELATIVE.test(specifier);
    const key = isRelative ? this.#join(folder, specifier) : specifier;
    const answers = isRelative ? known.paths : known[mode];
    let resolution = answers.get(key);
    if (!resolution) {
      const asFolder = key.endsWith("/");
      resolution = isRelative
        ? known.scope.resolvePath(asFolder ? key.slice(0, -1) : key, asFolder)
        : known.scope.resolveName(specifier, mode);
      answers.set(key, resolution);
    }
    return resolution;
  }

  /** Ends in a slash if only a folder can be meant. This is the hottest path, so plain cases skip `joinPath`. */
  #join(folder: string, specifier: string): string {
    let base = folder;
    let position = specifier.startsWith("./") ? 2 : 0;
    for (; base !== "" && specifier.startsWith("../", position); position += 3) base = dirname(base);
    const rest = specifier.slice(position);
    if (!IRREGULAR_PATH.test(rest)) return base === "" ? rest : `${base}/${rest}`;
    return this.#context.disk.join(folder, specifier) + (FOLDER_PATH.test(specifier) ? "/" : "");
  }

  #scopeOf(file: string): KnownScope {
    const tsconfig = this.#context.tsconfigs.governing(file);
    const owner = this.packageOf(file);
    return getOrCreate(
      getOrCreate(this.#scopes, tsconfig, () => new Map<Package | undefined, KnownScope>()),
      owner,
      () => ({
        scope: new Scope(this.#context, tsconfig, owner),
        paths: new Map(),
        import: new Map(),
        require: new Map(),
      }),
    );
  }
}

const resolver: Derivation<Resolver> = {
  compute: (project) => new Resolver(createContext(project)),
  update: (previous, project, { edited, treeChanged }) =>
    treeChanged || [...edited].some((path) => previous.dependsOn(path))
      ? resolver.compute(project)
      : previous,
};

/** The same object for as long as no change can have altered an answer. */
export function resolverOf(project: Project): Resolver {
  return project.derive(resolver);
}
