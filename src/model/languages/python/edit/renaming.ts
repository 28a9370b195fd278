// The name that a module has after a move, for the file that refers to it.
import {
  ancestors,
  basename,
  childPath,
  dirname,
  isWithin,
  relativePath,
} from "../../../../support/paths.ts";
import type { Move } from "../../relocation.ts";
import type { Finder } from "../resolve/finder.ts";
import { type Module, splitSpecifier } from "../resolve/modules.ts";
import { absoluteNames } from "../resolve/names.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { initFileOf, modulePathOf } from "../source-files.ts";

/** Where a module is. `path` has no extension, and `file` is undefined for a namespace package. */
export interface Location {
  readonly path: string;
  readonly file: string | undefined;
}

/** Why a file cannot import a module after the move. */
export interface Obstacle {
  readonly problem: string;
  /** The new path of the file that the name would resolve to instead. */
  readonly rival?: string;
}

const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
const KEYWORDS = new Set(
  "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield".split(
    " ",
  ),
);

export function locationOf({ file, folders }: Module): Location {
  return { path: file === undefined ? (folders[0] ?? "") : modulePathOf(file), file };
}

/** Why a name cannot be written in an `import` statement. */
export function spellingObstacle(specifier: string): Obstacle | undefined {
  const name = splitSpecifier(specifier).names.find((each) => KEYWORDS.has(each) || !IDENTIFIER.test(each));
  if (name === undefined) return undefined;
  return {
    problem: `\`${name}\` is ${KEYWORDS.has(name) ? "a keyword of Python" : "not a valid name for a Python module"}`,
  };
}

/** The names of modules for one file, before and after a move. */
export class Renaming {
  readonly move: Move;
  readonly path: string;
  readonly newPath: string;
  readonly before: Finder;
  readonly after: Finder;

  constructor(move: Move, path: string, newPath: string) {
    this.move = move;
    this.path = path;
    this.newPath = newPath;
    this.before = resolverOf(move.before).finder;
    this.after = resolverOf(move.after).finder;
  }

  /** Undefined if the module is deleted. */
  moved({ path, file }: Location): Location | undefined {
    const to = this.move.relocation.newPath(file ?? path);
    if (to === undefined) return undefined;
    return file === undefined ? { path: to, file } : { path: modulePathOf(to), file: to };
  }

  /** Whether a name leads to a module after the move. */
  leadsTo(specifier: string, { path, file }: Location): boolean {
    const found = this.after.find(this.newPath, specifier);
    if (found.is !== "local" || found.missing.length > 0) return false;
    return file === undefined ? found.module.folders.includes(path) : found.module.file === file;
  }

  /** The name of `target` in the style of `written`, which was the name of the module at `oldPath`. */
  nameOf(target: Location, written: string, oldPath: string): string | Obstacle {
    const { level, names } = splitSpecifier(written);
    const oldRoot = level > 0 ? undefined : names.reduce(dirname, oldPath);
    const relative = level > 0 ? this.#relativeName(target.path) : undefined;
    const candidates = [
      ...(relative === undefined ? [] : [relative]),
      ...this.#absoluteNames(target.path, oldRoot),
    ];
    const name = [written, ...candidates.slice(0, relative ? 1 : undefined)].find((each) =>
      this.leadsTo(each, target),
    );
    return name ?? this.#obstacleTo(target, candidates[0]);
  }

  /** Undefined if the relative import would go above the top-level package. */
  #relativeName(target: string): string | undefined {
    const folders = ancestors(this.newPath);
    const level = folders.findIndex((folder) => isWithin(target, folder));
    const common = folders[level]!;
    const { tree } = this.after;
    const { roots } = this.after.searchPathOf(this.newPath);
    const wasNamespace = !initFileOf(this.before.tree, dirname(this.path));
    if (!initFileOf(tree, common) && (roots.includes(common) || !wasNamespace)) return undefined;
    return (
      ".".repeat(level + 1) + (target === common ? "" : relativePath(common, target).replaceAll("/", "."))
    );
  }

  #absoluteNames(target: string, oldRoot: string | undefined): string[] {
    const names = absoluteNames(this.after, this.newPath, target);
    const rootOf = (name: string): string => name.split(".").reduce(dirname, target);
    const usual = oldRoot === undefined ? undefined : this.move.relocation.newPath(oldRoot);
    // Code in `src` is installed without the folders around it, so it cannot import from those.
    const { roots, projects } = this.after.searchPathOf(this.newPath);
    const installed = roots.find(
      (root) =>
        root !== projects[0]!.folder && isWithin(root, projects[0]!.folder) && isWithin(this.newPath, root),
    );
    const isReachable = (root: string): boolean =>
      root === usual || installed === undefined || root === installed || !isWithin(installed, root);
    const reachable = names.filter((name) => isReachable(rootOf(name)));
    return [...reachable.filter((name) => rootOf(name) === usual), ...reachable];
  }

  #obstacleTo({ path, file = path }: Location, name: string | undefined): Obstacle {
    const outside = { problem: `${file} would be outside every source root of the importing file` };
    if (name === undefined) return outside;
    if (basename(path).includes("."))
      return { problem: `\`${basename(path)}\` is not a valid name for a Python module` };
    const found = this.after.find(this.newPath, name);
    if (found.is === "builtin") return { problem: `\`${name}\` is a name in Python's standard library` };
    const rival = found.is === "local" ? found.module.file : undefined;
    return rival === undefined
      ? outside
      : { problem: `\`${name}\` would resolve to ${rival} instead of ${file}`, rival };
  }

  /** Whether a module is still the submodule of that name in its package. */
  staysIn(parent: Module, child: Module, name: string): boolean {
    const [outer, inner] = [parent, child].map((module) => this.moved(locationOf(module)));
    return !outer || !inner || inner.path === childPath(outer.path, name);
  }
}
