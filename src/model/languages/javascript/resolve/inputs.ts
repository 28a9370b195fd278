// Tracks what a resolver's results depend on, which decides how much an editor must resolve again after a change.
//
// An edit of tsconfig.json changes an input, so every import is resolved again. A new `src/cart.ts` changes no input,
// so only the imports that resolved to a module called `cart`, such as `src/cart/index.ts`, are resolved again.
import { mayBeConfig } from "../frameworks/detect.ts";
import { frameworksIfAsked } from "../frameworks/frameworks.ts";
import { isIndexFile } from "../../../project/roles.ts";
import type { Tree } from "../../../project/tree.ts";
import { stem } from "../../../../support/paths.ts";
import type { Context } from "./context.ts";
import { isSettingsFile, settingsFiles } from "../../../packages/settings-files.ts";
import { nameBeforeDots } from "./searched-names.ts";
import { hasRecalled, recalledInputs } from "../../../project/conclusions.ts";

const DATA_FILE = /\.(?:json[c5]?|ya?ml|toml)$/;

export class Inputs {
  readonly #context: Context;
  /** The inputs of earlier resolvers, whose results are still in use. */
  readonly #inherited = new Set<string>();
  readonly #inheritedImports = new Set<string>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Whether the contents of a file can change an answer. A tsconfig may extend a file of any name. */
  has(path: string): boolean {
    const { tsconfigs, importMaps, project } = this.#context;
    return (
      isSettingsFile(path) ||
      this.#inherited.has(path) ||
      recalledInputs(project).has(path) ||
      tsconfigs.filesRead.has(path) ||
      importMaps.filesRead.has(path) ||
      frameworksIfAsked(project)?.inputs.has(path) === true
    );
  }

  /** The files whose contents the results so far may depend on. */
  #list(): string[] {
    const { tsconfigs, importMaps, packages, project } = this.#context;
    return [
      ...[...settingsFiles(project).values()].flat(),
      ...this.#inherited,
      ...tsconfigs.filesRead.keys(),
      ...importMaps.filesRead.keys(),
      ...packages.filesRead,
      ...(frameworksIfAsked(project)?.inputs ?? []),
    ];
  }

  inherit(earlier: Inputs): void {
    for (const path of earlier.#list()) this.#inherited.add(path);
    for (const name of earlier.#importedByConfigs()) this.#inheritedImports.add(name);
  }

  /** Whether the same settings apply in another tree, in which `files` were added or deleted. */
  holdIn(tree: Tree, files: readonly string[]): boolean {
    const { folders, symlinks } = this.#context.tree;
    // The store keeps no record of the names that were looked for.
    if (hasRecalled(this.#context.project) || tree.folders !== folders || tree.symlinks !== symlinks)
      return false;
    const imported = this.#importedByConfigs();
    return !files.some(
      (path) =>
        DATA_FILE.test(path) ||
        mayBeConfig(path) ||
        imported.has(nameBeforeDots(path)) ||
        (imported.size > 0 && stem(path) === "index"),
    );
  }

  /** Whether an added or deleted file affects only the imports of that file, and of the files that it can shadow. */
  wasNotSearchedFor(path: string): boolean {
    return !isIndexFile(path) && /^[ -~]*$/.test(path) && !this.#context.searched.mayInclude(path);
  }

  #importedByConfigs(): Set<string> {
    const { searchedPaths = [] } = frameworksIfAsked(this.#context.project) ?? {};
    return new Set([...this.#inheritedImports, ...searchedPaths.map(nameBeforeDots)]);
  }
}
