import { getOrCreate } from "../../../../support/collections.ts";
import { comparePaths, dirname, isWithin } from "../../../../support/paths.ts";
import { concluded } from "../../../project/conclusions.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { LocalPackages } from "./config/local-packages.ts";
import { ToolConfig } from "./config/tool-config.ts";
import { detect } from "./detect.ts";
import { DetectedFramework } from "./detected-framework.ts";
import { FRAMEWORKS } from "./known.ts";
import { type PackageSet, packagesOf } from "../../../packages/packages.ts";

interface Visitors {
  readonly frameworks: DetectedFramework[];
  /** Cached for each list of active frameworks, so that the result can be used as a key too. */
  readonly joined: Map<readonly DetectedFramework[], readonly DetectedFramework[]>;
}

/** The frameworks of a snapshot. Each config is read on first use. */
export class Frameworks {
  /** Sorted by folder, and then in the order of `FRAMEWORKS`. */
  readonly all: readonly DetectedFramework[];
  readonly #project: Project;
  readonly #packages: PackageSet;
  readonly #byFolder = new Map<string, DetectedFramework[]>();
  readonly #inForce = new Map<string, readonly DetectedFramework[]>();
  readonly #configs = new Map<string, ToolConfig>();
  readonly #inputs: Set<string>;
  #visitors: Map<string, Visitors> | undefined;
  #outsidePages: (Visitors & { folder: string })[] | undefined;

  constructor(project: Project) {
    const { localPackages, found, files } = detect(project);
    this.#project = project;
    this.#packages = packagesOf(project);
    this.#inputs = new Set(files);
    const context = { project, read: (path: string, cwd: string) => this.config(path, cwd, localPackages) };
    for (const [folder, here] of [...found].sort(([a], [b]) => comparePaths(a, b))) {
      const frameworks = FRAMEWORKS.filter((framework) => here.has(framework));
      this.#byFolder.set(
        folder,
        frameworks.map(
          (framework) => new DetectedFramework(framework, folder, here.get(framework)!, context),
        ),
      );
    }
    this.all = [...this.#byFolder.values()].flat();
  }

  /**
   * The manifests, the configs, and the files imported by the configs that were read. This object depends only on these
   * files and on the paths in the tree.
   */
  get inputs(): ReadonlySet<string> {
    return this.#inputs;
  }

  /** The paths that were tried for the imports of the configs that were read. */
  get searchedPaths(): string[] {
    return [...this.#configs.values()].flatMap(({ searchedPaths }) => searchedPaths);
  }

  /** The text of a file, which becomes one of the inputs. */
  text(path: string): string {
    this.#inputs.add(path);
    return this.#project.text(path) ?? "";
  }

  /**
   * The frameworks that are active in a folder: those found in it or above it, nearest first. A framework hides the
   * same framework further up. Folders with the same frameworks get the same array, so the array can be used as a key.
   */
  inForce(folder: string): readonly DetectedFramework[] {
    return getOrCreate(this.#inForce, folder, () => {
      const outer = folder === "" ? [] : this.inForce(dirname(folder));
      const own = this.#byFolder.get(folder);
      if (!own) return outer;
      const isHidden = ({ framework }: DetectedFramework): boolean =>
        own.some((each) => each.framework === framework && each.configs.length > 0);
      return [...own, ...outer.filter((each) => !isHidden(each))];
    });
  }

  /**
   * The active frameworks of a file, plus frameworks elsewhere whose configs take pages or components from the file's
   * package.
   */
  serving(file: string): readonly DetectedFramework[] {
    const inForce = this.inForce(dirname(file));
    const visitors = (this.#visitors ??= this.#findVisitors()).get(this.#packages.folderOf(file));
    if (!visitors) return inForce;
    return getOrCreate(visitors.joined, inForce, () => [...new Set([...visitors.frameworks, ...inForce])]);
  }

  /**
   * The frameworks whose aliases and virtual modules apply in a folder: the active ones, plus a site elsewhere that
   * takes its pages from the folder. Folders with the same frameworks get the same array.
   */
  resolvingIn(folder: string): readonly DetectedFramework[] {
    const inForce = this.inForce(folder);
    this.#outsidePages ??= this.#findOutsidePages();
    const pages = this.#outsidePages.find((each) => isWithin(folder, each.folder));
    if (!pages) return inForce;
    return getOrCreate(pages.joined, inForce, () => [...new Set([...inForce, ...pages.frameworks])]);
  }

  #findOutsidePages(): (Visitors & { folder: string })[] {
    return this.all.flatMap((detected) => {
      const pages = detected.framework.entries?.filter(({ url }) => url) ?? [];
      // Only a config that contains `..` can point outside its folder, so the other configs are not parsed.
      const mayLeave =
        detected.folder !== "" &&
        pages.length > 0 &&
        detected.configs.some(({ path }) => /["'`]\.\./.test(this.text(path)));
      if (!mayLeave) return [];
      return concluded(this.#project, "pages outside", `${detected.folder}\0${detected.framework.name}`, () =>
        pages
          .flatMap((files) => detected.paths(files.in))
          .filter((folder) => !isWithin(folder, detected.folder)),
      ).map((folder) => ({ folder, frameworks: [detected], joined: new Map() }));
    });
  }

  #findVisitors(): Map<string, Visitors> {
    const visitors = new Map<string, Visitors>();
    for (const detected of this.all.filter(({ configs }) => configs.length > 0)) {
      const { entries = [], autoImports = [], components = [] } = detected.framework;
      const folders = [...entries.filter(({ url }) => url), ...autoImports, ...components]
        .flatMap((files) => detected.paths(files.in))
        .filter((folder) => !this.inForce(folder).includes(detected));
      for (const owner of new Set(folders.map((folder) => this.#packages.folderOf(folder)))) {
        getOrCreate(visitors, owner, (): Visitors => ({ frameworks: [], joined: new Map() })).frameworks.push(
          detected,
        );
      }
    }
    return visitors;
  }

  /** Reads any file as the config of a tool that runs in `cwd`. */
  config(path: string, cwd: string, followed?: LocalPackages): ToolConfig {
    return getOrCreate(this.#configs, `${path}\0${cwd}\0${followed !== undefined}`, () => {
      const config = new ToolConfig(this.#project, path, cwd, followed);
      for (const file of config.files) this.#inputs.add(file);
      return followed && config.isOverwhelming ? this.config(path, cwd) : config;
    });
  }
}

const frameworks: Derivation<Frameworks> = {
  compute: (project) => new Frameworks(project),
  update: (previous, project, { edited, treeChanged }) =>
    treeChanged || [...edited].some((path) => previous.inputs.has(path)) ? new Frameworks(project) : previous,
};

/** Returns the same object until a change in the project may affect the frameworks. */
export function frameworksOf(project: Project): Frameworks {
  return project.derive(frameworks);
}

/** Undefined if the frameworks have not been used in this snapshot, which means that no result depends on them. */
export function frameworksIfAsked(project: Project): Frameworks | undefined {
  return project.peek(frameworks);
}

/** The frameworks that are active for a file. The file does not have to exist. */
export function frameworksFor(project: Project, file: string): readonly DetectedFramework[] {
  return frameworksOf(project).inForce(dirname(file));
}

/** The frameworks that affect how the imports of a file resolve. */
export function frameworksResolving(project: Project, file: string): readonly DetectedFramework[] {
  return frameworksOf(project).resolvingIn(dirname(file));
}

/** Caches the result of a function for each detected framework, or for each list of them. */
export function onceForEach<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}
