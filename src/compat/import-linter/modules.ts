// The modules of the root packages, and the globs for import-linter's names and wildcards.
import { searchRoots } from "../../model/languages/python/resolve/modules.ts";
import { resolverOf } from "../../model/languages/python/resolve/resolver.ts";
import {
  initFileOf,
  isInEnvironment,
  isPythonFile,
  modulePathOf,
} from "../../model/languages/python/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { toList } from "../../support/collections.ts";
import type { Place } from "../../support/documents/place.ts";
import { ancestors, dirname, isWithin, relativePath } from "../../support/paths.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { pathsBelow } from "../../support/sorted-paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { escapeRegex } from "../../support/text.ts";

/** A name means either a package with all of its contents, or only the module's own file. */
export type Extent = "package" | "module";

export interface Module {
  name: string;
  /** Without an extension. */
  path: string;
  isPackage: boolean;
}

export function isInside(name: string, outer: string): boolean {
  return name === outer || name.startsWith(`${outer}.`);
}

const hasWildcard = (expression: string): boolean => expression.includes("*");

export class Modules {
  readonly #project: Project;
  readonly #sourceRoots: string[];
  readonly #rootPackages: Module[];
  /** By name. The portions of a namespace package share one entry. */
  readonly #all = new Map<string, Module>();

  /** `config` is the config's path in the project. `place` is the key that names the root packages. */
  constructor(project: Project, config: string, names: readonly string[], place: Place) {
    const { finder } = resolverOf(project);
    this.#project = project;
    this.#sourceRoots = [
      dirname(config),
      ...finder.searchPathOf(config).roots,
      ...finder.projects.all.flatMap(({ roots }) => roots),
    ];
    this.#rootPackages = names.flatMap((name, index) =>
      this.#foldersOf(name, place.at(index)).map((path) => ({ name, path, isPackage: true })),
    );
    for (const root of this.#rootPackages) {
      const add = (path: string, isPackage: boolean): void => {
        const inner = path === root.path ? [] : relativePath(root.path, path).split("/");
        const name = [root.name, ...inner].join(".");
        this.#all.set(name, { name, path, isPackage });
      };
      const files = pathsBelow(project.tree.files, root.path).filter(isPythonFile);
      for (const file of files) add(modulePathOf(file), false);
      for (const folder of new Set(files.flatMap(ancestors)))
        if (isWithin(folder, root.path)) add(folder, true);
    }
  }

  /** The only files whose imports import-linter reads. */
  get sources(): string[] {
    return this.#rootPackages.map(({ path }) => `${escapeGlob(path)}/**/*.py`);
  }

  isExternal(expression: string): boolean {
    return this.pathGlobs(expression).length === 0;
  }

  matching(expression: string): Module[] {
    if (!hasWildcard(expression)) return toList(this.#all.get(expression));
    const parts = expression
      .split(".")
      .map((part) => (part === "**" ? ".+" : part === "*" ? "[^.]+" : escapeRegex(part)));
    const regex = new RegExp(`^${parts.join("\\.")}$`);
    return [...this.#all.values()].filter(({ name }) => regex.test(name));
  }

  /** Throws if there is no module with this name. A wildcard may match nothing. */
  require(expression: string, place: Place): void {
    if (hasWildcard(expression) || this.matching(expression).length > 0) return;
    throw place.error(
      `there is no module \`${expression}\` in the root packages`,
      suggestSpelling(expression, [...this.#all.keys()]),
    );
  }

  requireAll(expressions: readonly string[], place: Place): void {
    expressions.forEach((expression, index) => this.require(expression, place.at(index)));
  }

  /** Globs for the paths of the modules, without extensions. Empty for a name outside the root packages. */
  pathGlobs(expression: string): string[] {
    const parts = expression.split(".");
    const globs = this.#rootPackages.flatMap(({ name, path }) =>
      remaindersOf(parts, name.split(".")).map((rest) => [escapeGlob(path), ...rest.map(globOf)].join("/")),
    );
    return [...new Set(globs)];
  }

  /** Globs that match each module once: a package as its folder, and any other module as its file. */
  moduleGlobs(expression: string): string[] {
    return this.pathGlobs(expression).map((glob) => {
      if (hasWildcard(expression)) return glob.endsWith("*") ? glob : `${glob}{,.py}`;
      return this.#isPackage(expression) ? glob : `${glob}.py`;
    });
  }

  /** Globs for the files of the modules, with `!` for exceptions. */
  fileGlobs(expressions: readonly string[], extent: Extent): string[] {
    const lists = expressions.map((expression) => this.#fileGlobs(expression, extent));
    // An exception applies to the whole list, so it must not exclude a file of another entry.
    const hidesOthers = (own: readonly string[]): boolean => {
      const excepted = own.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
      const files = excepted.length > 0 ? this.#project.tree.files.filter(matchGlobs(excepted)) : [];
      return files.length > 0 && lists.some((list) => list.length > 0 && files.some(matchGlobs(list)));
    };
    const globs = lists.flatMap((list, index) =>
      hidesOthers(list)
        ? this.matching(expressions[index]!).flatMap(({ name }) => this.#fileGlobs(name, extent))
        : list,
    );
    return [...new Set(globs)];
  }

  /** Like `fileGlobs`, but a name may also be a library, or a package of the project that is not a root package. */
  targets(expressions: readonly string[], extent: Extent): string[] {
    const outside = expressions.flatMap((expression) => {
      if (/^\*\*?$/.test(expression)) return "pkg:*";
      if (!this.isExternal(expression)) return [];
      const { module, missing } = searchRoots(this.#project.tree, this.#sourceRoots, expression.split("."));
      const library = `pkg:${expression}`;
      if (missing.length > 0 || module.file === undefined) return library;
      return [library, module.folders[0] ? `${escapeGlob(module.folders[0])}/**` : escapeGlob(module.file)];
    });
    return [...this.fileGlobs(expressions, extent), ...outside];
  }

  #fileGlobs(expression: string, extent: Extent): string[] {
    const inside = extent === "package" ? "**" : "__init__.py";
    return this.pathGlobs(expression).flatMap((glob) => {
      if (!hasWildcard(expression)) return this.#isPackage(expression) ? `${glob}/${inside}` : `${glob}.py`;
      const files = `${glob}{.py,/${inside}}`;
      // `a.*` does not match `a` itself.
      return glob.endsWith("*") ? [files, `!${dirname(glob.replaceAll("**/", ""))}/__init__.py`] : files;
    });
  }

  #isPackage(name: string): boolean {
    return this.matching(name).some(({ isPackage }) => isPackage);
  }

  #foldersOf(name: string, place: Place): readonly string[] {
    const { tree } = this.#project;
    const hasCode = (folder: string): boolean => pathsBelow(tree.files, folder).some(isPythonFile);
    const { module, missing } = searchRoots(tree, this.#sourceRoots, name.split("."));
    const inRoots = missing.length === 0 ? [...new Set(module.folders)].filter(hasCode) : [];
    if (inRoots.length > 0) return inRoots;
    // The project may put the package on Python's path in a way that no manifest shows.
    const ending = `/${name.replaceAll(".", "/")}`;
    const elsewhere = tree.folders.filter(
      (folder) =>
        folder.endsWith(ending) &&
        !initFileOf(tree, folder.slice(0, -ending.length)) &&
        initFileOf(tree, folder) !== undefined &&
        hasCode(folder) &&
        !isInEnvironment(tree, folder),
    );
    if (elsewhere.length === 1) return elsewhere;
    throw place.error(
      elsewhere.length === 0
        ? `there is no package \`${name}\` in this project`
        : `\`${name}\` could be any of these folders: ${elsewhere.join(", ")}`,
      "Run espalier in a folder that contains the package, and name its source root in pyproject.toml.",
    );
  }
}

/** import-linter's `**` matches one or more names. */
function globOf(part: string): string {
  return part === "**" ? "**/*" : part === "*" ? part : escapeGlob(part);
}

/** What is left of an expression after it has matched `names`, for each way in which it can match them. */
function remaindersOf(parts: readonly string[], names: readonly string[]): (readonly string[])[] {
  if (names.length === 0) return [parts];
  const [part, ...rest] = parts;
  const after = (left: readonly string[]) => remaindersOf(left, names.slice(1));
  if (part === "**") return [...after(rest), ...after(parts)];
  return part === "*" || part === names[0] ? after(rest) : [];
}
