// Finds a module in some folders, as Python's own finder does.
import { childPath } from "../../../../support/paths.ts";
import type { Tree } from "../../../project/tree.ts";
import { initFileOf, moduleFileAt } from "../source-files.ts";

export interface Module {
  /** Undefined for a namespace package. */
  readonly file: string | undefined;
  /** The folders of its submodules. Empty for a module that is not a package. */
  readonly folders: readonly string[];
}

/** How much of a dotted name was found. If nothing is `missing`, the name refers to `module`. */
export interface Search {
  readonly module: Module;
  readonly missing: readonly string[];
}

/** The first package or module wins, even against an earlier namespace. Namespaces merge. */
export function findIn(tree: Tree, folders: readonly string[], name: string): Module | undefined {
  const portions: string[] = [];
  for (const folder of folders) {
    const path = childPath(folder, name);
    const isFolder = tree.hasFolder(path);
    const init = isFolder ? initFileOf(tree, path) : undefined;
    if (init !== undefined) return { file: init, folders: [path] };
    const file = moduleFileAt(tree, path);
    if (file !== undefined) return { file, folders: [] };
    if (isFolder) portions.push(path);
  }
  return portions.length > 0 ? { file: undefined, folders: portions } : undefined;
}

export function search(tree: Tree, start: Module, names: readonly string[]): Search {
  let module = start;
  for (const [index, name] of names.entries()) {
    const inner = findIn(tree, module.folders, name);
    if (!inner) return { module, missing: names.slice(index) };
    module = inner;
  }
  return { module, missing: [] };
}

export function searchRoots(tree: Tree, roots: readonly string[], names: readonly string[]): Search {
  return search(tree, { file: undefined, folders: roots }, names);
}

/** The file that the whole name refers to. */
export function fileOf({ module, missing }: Search): string | undefined {
  return missing.length === 0 ? module.file : undefined;
}

/** `..a.b` has the level 2 and the names `a` and `b`. */
export function splitSpecifier(specifier: string): { level: number; names: string[] } {
  const level = specifier.search(/[^.]|$/);
  return { level, names: specifier.slice(level).split(".").filter(Boolean) };
}
