// The modules of a repository, and which other modules each of them can import.
import { getOrCreate } from "../../../../support/collections.ts";
import { childPath, joinPath } from "../../../../support/paths.ts";
import { argumentsOf, type ModFile, parseModFile, replacementsIn } from "../../../packages/ecosystems/go.ts";
import { packagesOf } from "../../../packages/packages.ts";
import type { Project } from "../../../project/project.ts";
import { folderWith, moduleFolderOf } from "../source-files.ts";

/** A module that can provide packages. `folder` is undefined if it is downloaded. */
export interface Provider {
  readonly path: string;
  readonly folder: string | undefined;
}

export interface Module extends Provider {
  readonly folder: string;
  /** The folder of the go.work that uses it. */
  readonly workspace: string | undefined;
  /** This module and every module that it can import from, the longest path first. */
  readonly providers: readonly Provider[];
  /** A go.mod or go.work that this module depends on, and that could not be read completely. */
  readonly brokenFile: string | undefined;
}

export class Modules {
  readonly #project: Project;
  readonly #byFolder = new Map<string, Module>();
  readonly #files = new Map<string, ModFile>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The module that a folder belongs to. Its go.mod is read, with a notice if that is broken. */
  around(folder: string): Module | undefined {
    const top = moduleFolderOf(this.#project.tree, folder);
    return top === undefined ? undefined : getOrCreate(this.#byFolder, top, () => this.#describe(top));
  }

  #describe(folder: string): Module {
    const packages = packagesOf(this.#project, "go");
    const nearest = folderWith(this.#project.tree, "go.work", folder);
    const used = nearest === undefined ? [] : this.#usedBy(nearest);
    const workspace = used.includes(folder) ? nearest : undefined;
    const mains = [folder, ...(workspace === undefined ? [] : used)].flatMap(
      (each) => packages.at(each) ?? [],
    );
    const required = new Map(mains.toReversed().flatMap(({ dependencies }) => [...dependencies.production!]));

    // For each path, the last entry wins.
    const folders = new Map<string, string | undefined>(
      [...required.keys()].map((path) => [path, undefined]),
    );
    const settings = [
      ...mains.toReversed().map((each) => ({ base: each.folder, path: each.manifestPath })),
      ...(workspace === undefined ? [] : [{ base: workspace, path: childPath(workspace, "go.work") }]),
    ];
    for (const { base, path } of settings) {
      for (const { module, version, folder: target } of replacementsIn(this.#read(path))) {
        if (version !== undefined && version !== required.get(module)) continue;
        // A folder above the root, or in a submodule that is not checked out, is treated like a downloaded module.
        const local = target && packages.at(joinPath(base, target.text));
        if (target || folders.has(module)) folders.set(module, local?.folder);
      }
    }
    for (const each of mains.toReversed()) folders.set(each.name, each.folder);

    return {
      path: packages.at(folder)?.name ?? "",
      folder,
      workspace,
      providers: Array.from(folders, ([path, at]) => ({ path, folder: at })).sort(
        (a, b) => b.path.length - a.path.length,
      ),
      brokenFile: [
        ...settings.map(({ path }) => path),
        ...(nearest === undefined ? [] : [childPath(nearest, "go.work")]),
      ].find((path) => this.#read(path).problem),
    };
  }

  #usedBy(workspace: string): string[] {
    const file = this.#read(childPath(workspace, "go.work"));
    return argumentsOf(file, "use").map(([folder]) => joinPath(workspace, folder!.text));
  }

  #read(path: string): ModFile {
    return getOrCreate(this.#files, path, () => {
      const file = parseModFile(this.#project.text(path) ?? "");
      const lacksName = path.endsWith(".mod") && argumentsOf(file, "module").length === 0;
      const problem =
        file.problem ?? (lacksName ? { message: "it has no `module` line", line: 1 } : undefined);
      if (problem) {
        const message = `the file is not valid, so some Go imports may not be checked: ${problem.message}`;
        this.#project.notice({ path, line: problem.line, message });
      }
      return { ...file, problem };
    });
  }
}

/** The import path of a folder in a module. */
export function importPathOf(module: { path: string; folder: string }, folder: string): string {
  return folder === module.folder
    ? module.path
    : `${module.path}/${folder.slice(childPath(module.folder, "").length)}`;
}

export function isInternal(importPath: string): boolean {
  return importPath.split("/").includes("internal");
}
