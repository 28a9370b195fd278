import { type Subproject, subprojectsOf } from "../../../model/packages/subprojects.ts";
import { reachable } from "../../../model/graph/queries.ts";
import type { Import } from "../../../model/languages/import.ts";
import type { ImportGraph } from "../../../model/graph/types.ts";
import { readIfThere, strings } from "../../../model/packages/json.ts";
import { fillPattern, matchPattern } from "../../../model/languages/javascript/resolve/patterns.ts";
import { isRelativeSpecifier, resolverOf } from "../../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../../model/project/project.ts";
import { getOrCreate, isRecord } from "../../../support/collections.ts";
import { ancestors, childPath, dirname, isWithin, joinPath } from "../../../support/paths.ts";
import { adjustedGraph } from "../../imports/adjusted-graph.ts";
import { matchValueList } from "../policies/conditions.ts";
import { rangeOf } from "../../../model/packages/package.ts";
import type { PackageSet } from "../../../model/packages/packages.ts";

type Links = Map<Subproject, Set<Subproject>>;

/** Matches projects by name, by folder or as `tag:NAME`, with `*` wildcards. */
export function matchProjects(patterns: readonly string[]): (project: Subproject) => boolean {
  const test = (list: string[]) => {
    const matches = list.length > 0 ? matchValueList(list) : () => false;
    return ({ name, folder, tags }: Subproject) =>
      [name, folder, ...tags.map((tag) => `tag:${tag}`)].some(matches);
  };
  const isWanted = test(patterns.filter((each) => !each.startsWith("!")));
  const isRefused = test(patterns.filter((each) => each.startsWith("!")).map((each) => each.slice(1)));
  return (project) => isWanted(project) && !isRefused(project);
}

/** Which project depends on which: through an import, a manifest entry, or an explicit dependency in its config. */
export class ProjectGraph {
  readonly projects: PackageSet<Subproject>;
  readonly imports: ImportGraph;
  readonly #project: Project;
  readonly #byPackageName: Map<unknown, Subproject>;
  /** The `paths` of the root tsconfig, which apply to every project. */
  readonly #aliases: Record<string, unknown>;
  readonly #aliasNames: string[];
  readonly #links: Links = new Map();
  readonly #lazyLinks: Links = new Map();
  readonly #reached: Links = new Map();
  readonly #lazilyReached: Links = new Map();

  constructor(project: Project) {
    this.#project = project;
    this.imports = adjustedGraph(project, { extra_imports: ["require.resolve()"] });
    this.projects = subprojectsOf(project);
    this.#byPackageName = new Map(
      this.projects.all.flatMap((each) => (each.manifest.name ? [[each.manifest.name, each]] : [])),
    );
    const { compilerOptions } = readIfThere(
      project,
      project.tree.hasFile("tsconfig.base.json") ? "tsconfig.base.json" : "tsconfig.json",
    );
    this.#aliases = isRecord(compilerOptions) && isRecord(compilerOptions.paths) ? compilerOptions.paths : {};
    this.#aliasNames = Object.keys(this.#aliases);

    for (const from of this.projects.all) {
      const isNamed = matchProjects(from.implicitDependencies);
      const others = this.projects.all.filter(
        (to) => isNamed(to) || rangeOf(from, String(to.manifest.name)) !== undefined,
      );
      this.#links.set(from, new Set(others));
    }
    for (const edge of this.imports.imports) {
      const [from, to] = [this.projects.holding(edge.from), this.targetOf(edge)];
      // The root project contains the shared configs, which every project imports.
      if (!from || !to || from === to || (to.folder === "" && from.folder !== "")) continue;
      this.#links.get(from)!.add(to);
      if (edge.dynamic) getOrCreate(this.#lazyLinks, from, () => new Set()).add(to);
    }
    for (const [from, links] of this.#links) {
      const takenBack = from.implicitDependencies
        .filter((each) => each.startsWith("!"))
        .map((each) => each.slice(1));
      for (const to of [from, ...[...links].filter(matchProjects(takenBack))]) links.delete(to);
    }
  }

  /** The project that an import points into, even if the file is missing or has not been built yet. */
  targetOf({ from, to, specifier, target, packageName }: Import): Subproject | undefined {
    if (to !== undefined) return this.projects.holding(to);
    if (isRelativeSpecifier(specifier)) return this.projects.holding(joinPath(dirname(from), specifier));
    const alias = matchPattern(this.#aliasNames, specifier);
    const [path] = alias && alias.key !== "*" ? strings(this.#aliases[alias.key]) : [];
    if (path !== undefined && !path.includes("node_modules/"))
      return this.projects.holding(joinPath(fillPattern(path, alias!.star)));
    return target === "builtin" ? undefined : this.#byPackageName.get(packageName);
  }

  /** Whether other projects import this project with this specifier. False for an alias that is for internal use. */
  isPublicName({ specifier, packageName }: Import): boolean {
    return this.#byPackageName.has(packageName) || matchPattern(this.#aliasNames, specifier) !== undefined;
  }

  dependenciesOf(from: Subproject): Subproject[] {
    return [...this.#links.get(from)!];
  }

  /** The project itself, and all its direct and indirect dependencies. */
  reachedFrom(from: Subproject): ReadonlySet<Subproject> {
    return getOrCreate(this.#reached, from, () => reachable([from], (each) => this.#links.get(each)!));
  }

  loadsLazily(from: Subproject, to: Subproject): boolean {
    return getOrCreate(this.#lazilyReached, from, () =>
      reachable([from], (each) => this.#lazyLinks.get(each) ?? []),
    ).has(to);
  }

  /** The secondary entry point that an import names. If it has not been built yet, its specifier identifies it. */
  importedEntryPoint({ to, specifier }: Import, owner: Subproject): string | undefined {
    if (to !== undefined) return this.entryPointOf(to, owner);
    return specifier.startsWith(`${String(owner.manifest.name)}/`) ? specifier : undefined;
  }

  /** The secondary entry point that a file belongs to: by an ng-package.json, or by a subpath of `exports`. */
  entryPointOf(file: string, owner: Subproject): string | undefined {
    const inner = ancestors(file).filter(
      (folder) => folder !== owner.folder && isWithin(folder, owner.folder),
    );
    const packaged = inner.find((folder) => this.#project.tree.hasFile(childPath(folder, "ng-package.json")));
    const { name, exports } = owner.manifest;
    if (packaged !== undefined || !isRecord(exports)) return packaged;
    const entries = Object.keys(exports)
      .filter((subpath) => subpath.startsWith(".") && !subpath.includes("*"))
      .map((subpath) => ({
        subpath,
        to: resolverOf(this.#project).resolve(file, `${String(name)}${subpath.slice(1)}`).to,
      }));
    const entry =
      entries.find(({ to }) => to === file) ??
      inner.flatMap((folder) => entries.filter(({ to }) => to !== undefined && dirname(to) === folder))[0];
    return entry?.subpath === "." ? undefined : entry?.subpath;
  }
}
