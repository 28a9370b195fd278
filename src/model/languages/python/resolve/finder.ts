// Finds the module that a name refers to in a given file. docs/python.md lists the steps.
import { getOrCreate } from "../../../../support/collections.ts";
import { ancestors, childPath, dirname } from "../../../../support/paths.ts";
import { normalName } from "../../../packages/ecosystems/python.ts";
import type { Project } from "../../../project/project.ts";
import type { Tree } from "../../../project/tree.ts";
import { initFileOf } from "../source-files.ts";
import { fileOf, findIn, type Search, search, searchRoots, splitSpecifier } from "./modules.ts";
import { type PythonProject, PythonProjects } from "./projects.ts";
import { REMOVED_MODULES, STANDARD_MODULES } from "./standard-library.ts";

export type Found =
  | { readonly is: "builtin" | "package" }
  /** `packageName` is set if the module is in another project of the repository. */
  | (Search & { readonly is: "local"; readonly packageName?: string });

/** What the files of one folder can import. */
export interface SearchPath {
  readonly projects: readonly PythonProject[];
  /** The nearest folder that is not a package. Python searches it when it runs a script, and so does pytest. */
  readonly base: string;
  /** The roots that the config names, and those of `projects`. */
  readonly roots: readonly string[];
  /** The roots of the projects that `projects` list as dependencies. */
  readonly linkedRoots: readonly string[];
  declares(importName: string): boolean;
}

const NOWHERE: Found = { is: "local", module: { file: undefined, folders: [] }, missing: [""] };

export class Finder {
  readonly tree: Tree;
  readonly projects: PythonProjects;
  readonly #declaredRoots: readonly string[];
  readonly #searchPaths = new Map<string, SearchPath>();
  readonly #inRoots = new Map<PythonProject, Map<string, Found>>();

  constructor(project: Project) {
    this.tree = project.tree;
    this.projects = new PythonProjects(project);
    this.#declaredRoots = project.options.declared?.pythonRoots ?? [];
  }

  searchPathOf(file: string): SearchPath {
    return getOrCreate(this.#searchPaths, dirname(file), () => {
      const projects = this.projects.around(file);
      const lists = (name: string): boolean => projects.some(({ dependencies }) => dependencies.has(name));
      return {
        projects,
        base: ancestors(file).find((folder) => !initFileOf(this.tree, folder)) ?? "",
        roots: [...new Set([...this.#declaredRoots, ...projects.flatMap(({ roots }) => roots)])],
        linkedRoots: this.projects.all.flatMap(({ name, roots }) => (name && lists(name) ? roots : [])),
        declares: (importName) => lists(normalName(importName)),
      };
    });
  }

  find(file: string, specifier: string): Found {
    const { tree } = this;
    const { level, names } = splitSpecifier(specifier);
    if (level > 0) {
      const folder = ancestors(file)[level - 1];
      if (folder === undefined) return NOWHERE;
      return { is: "local", ...search(tree, { file: initFileOf(tree, folder), folders: [folder] }, names) };
    }
    const first = names[0] ?? "";
    if (STANDARD_MODULES.has(first)) return { is: "builtin" };
    const path = this.searchPathOf(file);
    if (!path.roots.includes(path.base) && !path.declares(first)) {
      const beside = searchRoots(tree, [path.base], names);
      if ((fileOf(beside) ?? file) !== file) return { is: "local", ...beside };
    }
    const known = getOrCreate(this.#inRoots, path.projects[0]!, () => new Map<string, Found>());
    return getOrCreate(known, specifier, () => this.#findInRoots(path, names));
  }

  #findInRoots(path: SearchPath, names: readonly string[]): Found {
    const { tree } = this;
    const first = names[0] ?? "";
    if (findIn(tree, path.roots, first)?.file)
      return { is: "local", ...searchRoots(tree, path.roots, names) };

    const roots = [...new Set([...path.roots, ...path.linkedRoots])];
    const found = searchRoots(tree, roots, names);
    const { file } = found.module;
    if (file !== undefined) {
      const isOwn = searchRoots(tree, path.roots, names).module.file === file;
      return { is: "local", ...found, packageName: isOwn ? undefined : first };
    }
    const owners = path.declares(first) ? [] : this.#rootsWithPackage(first);
    if (owners.length === 1) return { is: "local", ...searchRoots(tree, owners, names), packageName: first };
    // An installed package can add to a namespace, so a name that is missing from the namespace may belong to a
    // library.
    if (found.missing.length === 0) return { is: "local", ...found };
    return { is: REMOVED_MODULES.has(first) && !path.declares(first) ? "builtin" : "package" };
  }

  #rootsWithPackage(name: string): string[] {
    const roots = this.projects.all.flatMap((each) => (each.name ? each.roots : []));
    return [...new Set(roots)].filter((root) => initFileOf(this.tree, childPath(root, name)));
  }
}
