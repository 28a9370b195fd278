// The targets of a Python file's imports.
import { basename, childPath } from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import { isRequirementsFile, normalName, python } from "../../../packages/ecosystems/python.ts";
import { isGitIgnored } from "../../../project/is-ignored.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { FileFacts } from "../../file-facts.ts";
import type { Resolution } from "../../import.ts";
import type { ImportResolver } from "../../language.ts";
import { targetsOf } from "../../targets.ts";
import { isPythonFile } from "../source-files.ts";
import { Finder } from "./finder.ts";
import { findIn, type Module, splitSpecifier } from "./modules.ts";
import { PYTEST_SECTIONS } from "./roots.ts";

const UNRESOLVED: Resolution = { target: "unresolved", to: undefined, packageName: undefined };
const SETTINGS_FILES = new Set([...python.manifests, ...Object.keys(PYTEST_SECTIONS), ".gitignore"]);

export class PythonResolver implements ImportResolver {
  readonly searchVersion: object;
  readonly #project: Project;
  #finder: Finder | undefined;

  constructor(project: Project, version: object = {}) {
    this.#project = project;
    this.searchVersion = version;
  }

  /** A new `__init__.py` can change the source roots, so the files of the tree count as settings. */
  get settingsVersion(): object {
    return this.searchVersion;
  }

  get finder(): Finder {
    return (this.#finder ??= new Finder(this.#project));
  }

  rivalsOf(): readonly string[] {
    return [];
  }

  targetsOf(file: string, facts: FileFacts): number[][] {
    const table = targetsOf(this.#project);
    return Array.from({ length: facts.importCount }, (_, index) => {
      const names = facts.namesAt(index).map(({ imported }) => imported);
      const isEdge = ({ target, to }: Resolution): boolean =>
        to !== file &&
        !(
          facts.isOptionalAt(index) &&
          (target === "unresolved" || (to !== undefined && !this.#project.tree.hasFile(to)))
        );
      const found = this.resolve(file, facts.specifierAt(index), names).filter(isEdge);
      return [...new Set(found.map((each) => table.of(each)))];
    });
  }

  /** Each of the `names` resolves to the submodule of that name if there is one, and otherwise to the module. */
  resolve(file: string, specifier: string, names: readonly string[]): Resolution[] {
    const { tree } = this.#project;
    const found = this.finder.find(file, specifier);
    const outside = (target: "builtin" | "package"): Resolution[] => [
      { target, to: undefined, packageName: specifier.split(".")[0] },
    ];
    if (found.is !== "local") return outside(found.is);
    const { module, missing, packageName } = found;
    if (missing.length > 0) return [this.#ignoredByGit(module, missing) ?? UNRESOLVED];

    const isLibrary = module.file === undefined && this.#mayBeLibrary(file, specifier, module);
    return (names.length > 0 ? names : ["*"]).flatMap((name) => {
      const inner = name === "*" ? module : findIn(tree, module.folders, name);
      const to = inner?.file ?? module.file;
      if (to !== undefined) return { target: "file" as const, to, packageName };
      if (isLibrary) return outside("package");
      return inner || name.startsWith("__") ? [] : (this.#ignoredByGit(module, [name]) ?? UNRESOLVED);
    });
  }

  /** A folder such as `alembic/` or `redis/` does not hide the library that it is named after. */
  #mayBeLibrary(file: string, specifier: string, namespace: Module): boolean {
    const { level, names } = splitSpecifier(specifier);
    if (level > 0) return false;
    const { tree } = this.#project;
    const first = normalName(names[0]!);
    const isNamesake = (dependency: string): boolean =>
      dependency.split("_").includes(first) || dependency === first;
    return (
      this.finder
        .searchPathOf(file)
        .projects.some(({ dependencies }) => [...dependencies].some(isNamesake)) ||
      namespace.folders.some((folder) => tree.hasFile(childPath(folder, "script.py.mako"))) ||
      !namespace.folders.some((folder) => pathsBelow(tree.files, folder).some(isPythonFile))
    );
  }

  /** A generated module is the same target before and after it is written. */
  #ignoredByGit({ folders }: Module, missing: readonly string[]): Resolution | undefined {
    const to = folders
      .map((folder) => childPath(folder, missing.join("/")))
      .flatMap((path) => [`${path}.py`, `${path}/__init__.py`])
      .find((path) => isGitIgnored(this.#project, path));
    return to === undefined ? undefined : { target: "file", to, packageName: undefined };
  }
}

/** The folders of a tree. The object stays the same until a change may affect how an import resolves. */
const version: Derivation<{ files: readonly string[]; folders: readonly string[] }> = {
  compute: ({ tree }) => ({ files: tree.files.filter(isSearched), folders: tree.folders }),
  update(previous, project, { edited, treeChanged }) {
    if ([...edited].some((path) => SETTINGS_FILES.has(basename(path)) || isRequirementsFile(path)))
      return version.compute(project);
    const next = treeChanged ? version.compute(project) : previous;
    return isSame(previous.files, next.files) && isSame(previous.folders, next.folders) ? previous : next;
  },
};

function isSearched(path: string): boolean {
  return /\.py[ix]?$|\/(?:pyvenv\.cfg|script\.py\.mako)$/.test(path);
}

function isSame(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((path, at) => path === b[at]));
}

const resolver: Derivation<PythonResolver> = {
  compute: (project) => new PythonResolver(project, project.derive(version)),
  update: (previous, project) =>
    previous.searchVersion === project.derive(version) ? previous : resolver.compute(project),
};

export function resolverOf(project: Project): PythonResolver {
  return project.derive(resolver);
}
