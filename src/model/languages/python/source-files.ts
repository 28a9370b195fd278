import { basename, childPath, dirname } from "../../../support/paths.ts";
import { isInstalledFile } from "../../project/roles.ts";
import type { Tree } from "../../project/tree.ts";

/** The endings that a module's file can have. The first one that exists wins. */
const MODULE_EXTENSIONS = [".py", ".pyi", ".pyx"];

const IN_SITE_PACKAGES = /(?:^|\/)site-packages\//;

export function isPythonFile(path: string): boolean {
  return (path.endsWith(".py") || isStub(path)) && !IN_SITE_PACKAGES.test(path) && !isInstalledFile(path);
}

export function isStub(path: string): boolean {
  return path.endsWith(".pyi");
}

export function isInitFile(path: string): boolean {
  return basename(path).startsWith("__init__.py");
}

/** `shop/tax` for `shop/tax.py`, and `shop` for `shop/__init__.py`. */
export function modulePathOf(file: string): string {
  return isInitFile(file) ? dirname(file) : file.replace(/\.py[ix]?$/, "");
}

/** The file of the module at a path without an extension. */
export function moduleFileAt(tree: Tree, path: string): string | undefined {
  return MODULE_EXTENSIONS.map((extension) => path + extension).find((file) => tree.hasFile(file));
}

/** Undefined for a folder that is not a regular package. */
export function initFileOf(tree: Tree, folder: string): string | undefined {
  return moduleFileAt(tree, childPath(folder, "__init__"));
}

const environments = new WeakMap<Tree, string[]>();

/** Whether a file is in a virtual environment that git does not ignore. */
export function isInEnvironment(tree: Tree, path: string): boolean {
  let folders = environments.get(tree);
  if (!folders) {
    folders = tree.files.filter((file) => file.endsWith("/pyvenv.cfg")).map((file) => `${dirname(file)}/`);
    environments.set(tree, folders);
  }
  return folders.some((folder) => path.startsWith(folder));
}
