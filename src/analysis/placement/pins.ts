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

/** What has to stay where it is, because something names it in a way that no edit can follow. */
export class Pins {
  /** Nothing moves into or out of these. */
  readonly closedFolders: Set<string>;
  readonly #closed = new Map<string, boolean>();
  readonly #files: Set<string>;
  /** By folder: the files directly in it stay if their names start with one of these. */
  readonly #prefixes = new Map<string, string[]>();
  /** `lib/b` for an `@/lib/b` that does not resolve: only a bundler knows that alias. */
  readonly #aliasedPaths = new Set<string>();
  /** How their last segments start, which clears most files at a glance. */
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
      // In each case a package.json or a tsconfig says where the file is.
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
        // Both ends of ``import(`./locales/${name}.js`)`` or `join(__dirname, "schema.json")` stay.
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

/** The sources that something runs by their path: entry points, and the scripts of HTML pages. */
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

/** How the path of the file that an unresolved specifier means would end. */
function likelyPath({ specifier, packageName }: Import): string {
  const path = withoutAlias(withoutQuery(specifier));
  // `@ui/button` may be a package that is not installed, so one equal name is too little to go on.
  const isThin = packageName !== undefined && path !== "" && !path.includes("/");
  return isThin ? withoutQuery(specifier).replace(/^@/, "") : path;
}

function withoutAlias(specifier: string): string {
  return specifier.includes("/") ? specifier.slice(specifier.indexOf("/") + 1) : "";
}

/** Every way in which a specifier can end and mean this file. */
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
