import { usage } from "../../model/languages/javascript/entries/usage.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { isRelativeSpecifier, withoutQuery } from "../../model/languages/javascript/resolve/resolver.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { ancestors, basename, childPath, dirname, isWithin, joinPath } from "../../support/paths.ts";
import { isConditional, isExactAlias } from "./aliases.ts";
import type { Links } from "./links.ts";
import { stemOf } from "./sketch.ts";

/** The files and folders that must not move, because something refers to them in a way that a fix cannot update. */
export class Pins {
  /** Nothing moves into or out of these. */
  readonly closedFolders: Set<string>;
  readonly #closed = new Map<string, boolean>();
  readonly #files: Set<string>;
  /**
   * Name prefixes for each folder. A file directly in the folder does not move if its name starts with one of
   * them.
   */
  readonly #prefixes = new Map<string, string[]>();
  /** The likely targets of unresolved imports, such as `lib/b` for `@/lib/b`. Only a bundler may know that alias. */
  readonly #aliasedPaths = new Set<string>();
  /** The file names of `#aliasedPaths`, up to the first dot. They quickly rule out most files. */
  readonly #aliasedNames: ReadonlySet<string>;

  constructor(project: Project, links: ReadonlyMap<string, Links>, routes: readonly string[]) {
    this.closedFolders = new Set(routes);
    this.#files = new Set([...startedFiles(project), ...project.tree.symlinks]);
    const seen = new Set<string>();
    for (const edge of importGraph(project).imports) {
      const { to, target, packageName, specifier } = edge;
      if (isRelativeSpecifier(specifier)) continue;
      const key = `${specifier}\0${to}\0${target}`;
      if (seen.has(key)) continue;
      seen.add(key);
      if (target === "unresolved") this.#aliasedPaths.add(likelyPath(edge));
      // In each of these cases, a package.json or a tsconfig.json contains the file's path.
      else if (
        to !== undefined &&
        (packageName !== undefined || isExactAlias(project, edge) || isConditional(project, edge))
      ) {
        this.#files.add(to);
      }
    }
    this.#aliasedNames = new Set([...this.#aliasedPaths].map(firstWord));

    const aliasedFolders = new Set<string>();
    for (const [file, { computed }] of links) {
      for (const { prefix, whole } of computed) {
        const written = whole ? prefix : prefix.slice(0, prefix.lastIndexOf("/") + 1);
        if (!isRelativeSpecifier(written)) {
          aliasedFolders.add(joinPath(withoutAlias(written)));
          continue;
        }
        // For ``import(`./locales/${name}.js`)`` or `join(__dirname, "schema.json")`, neither this file nor its
        // targets may move.
        const path = joinPath(dirname(file), written);
        this.#files.add(file);
        if (whole) this.#files.add(path);
        else if (!isWithin(file, path)) this.closedFolders.add(path);
        else getOrCreate(this.#prefixes, path, () => []).push(prefix.slice(written.length));
      }
    }
    for (const folder of aliasedFolders.size > 0 ? project.tree.folders : []) {
      if (endingsOf(folder).some((ending) => aliasedFolders.has(ending))) this.closedFolders.add(folder);
    }
  }

  has(path: string): boolean {
    const folder = dirname(path);
    if (this.#files.has(path) || this.#isClosed(folder)) return true;
    if (this.#prefixes.get(folder)?.some((prefix) => basename(path).startsWith(prefix))) return true;
    const name = firstWord(path);
    if (name !== "index" && !this.#aliasedNames.has(name)) return false;
    return spellingsOf(path).some((spelling) => this.#aliasedPaths.has(spelling));
  }

  #isClosed(folder: string): boolean {
    return getOrCreate(this.#closed, folder, () =>
      [folder, ...ancestors(folder)].some((each) => this.closedFolders.has(each)),
    );
  }
}

/** The source files that are started by their path: entry points, and the scripts of HTML pages. */
function startedFiles(project: Project): string[] {
  return usage
    .entryPoints(project)
    .filter(({ isSupport }) => !isSupport)
    .flatMap(({ file }) => (file.endsWith(".html") ? usage.loadsOf(project, file).map(({ to }) => to) : file))
    .filter(isSourceFile);
}

function firstWord(path: string): string {
  const name = basename(path);
  return name.includes(".") ? name.slice(0, name.indexOf(".")) : name;
}

/** Guesses the end of the path that an unresolved import refers to: `lib/b` for `@/lib/b`. */
function likelyPath({ specifier, packageName }: Import): string {
  const path = withoutAlias(withoutQuery(specifier));
  // `@ui/button` may be a package that is not installed, so a file named `button` is not enough evidence.
  const isThin = packageName !== undefined && path !== "" && !path.includes("/");
  return isThin ? withoutQuery(specifier).replace(/^@/, "") : path;
}

function withoutAlias(specifier: string): string {
  return specifier.includes("/") ? specifier.slice(specifier.indexOf("/") + 1) : "";
}

/** Every ending that a specifier for this file can have: `lib/b.ts`, `lib/b`, `b.js`, `b` and so on. */
function spellingsOf(file: string): string[] {
  const bare = childPath(dirname(file), stemOf(file));
  const paths = isSourceFile(file) ? [file, bare, `${bare}.js`] : [file];
  if (basename(bare) === "index") paths.push(dirname(file));
  return paths.flatMap(endingsOf);
}

function endingsOf(path: string): string[] {
  const endings = path === "" ? [] : [path];
  for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) {
    endings.push(path.slice(slash + 1));
  }
  return endings;
}
