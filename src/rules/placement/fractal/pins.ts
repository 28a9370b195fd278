import { entryPoints } from "../../../imports/entry-points.ts";
import { importGraph } from "../../../imports/graph.ts";
import { isRelativeSpecifier, withoutQuery } from "../../../imports/resolve/resolver.ts";
import { isSourceFile } from "../../../imports/source-files.ts";
import type { Project } from "../../../project/project.ts";
import { ancestors, basename, childPath, dirname, isWithin, joinPath } from "../../../support/paths.ts";
import type { Links } from "./links.ts";
import { stemOf } from "./sketch.ts";

/** What has to stay where it is, because something names it in a way that no edit can follow. */
export class Pins {
  /** Nothing moves into or out of these. */
  readonly closedFolders: Set<string>;
  readonly #files: Set<string>;
  /** The files directly in these stay. */
  readonly #flatFolders = new Set<string>();
  /** `lib/b` for an `@/lib/b` that does not resolve: only a bundler knows that alias. */
  readonly #aliasedPaths = new Set<string>();

  constructor(project: Project, links: ReadonlyMap<string, Links>, routes: readonly string[]) {
    this.closedFolders = new Set(routes);
    this.#files = new Set([...entryPoints(project), ...project.tree.symlinks]);
    for (const { to, target, packageName, specifier } of importGraph(project).imports) {
      // Its path is part of what its package offers.
      if (to !== undefined && packageName !== undefined) this.#files.add(to);
      else if (target === "unresolved" && !isRelativeSpecifier(specifier)) {
        this.#aliasedPaths.add(withoutAlias(withoutQuery(specifier)));
      }
    }

    const aliasedFolders = new Set<string>();
    for (const [file, { computed }] of links) {
      for (const { prefix, whole } of computed) {
        const written = whole ? prefix : prefix.slice(0, prefix.lastIndexOf("/") + 1);
        if (isRelativeSpecifier(written)) this.#addComputed(file, joinPath(dirname(file), written), whole);
        else aliasedFolders.add(joinPath(withoutAlias(written)));
      }
    }
    for (const folder of aliasedFolders.size > 0 ? project.tree.folders : []) {
      if (endingsOf(folder).some((ending) => aliasedFolders.has(ending))) this.closedFolders.add(folder);
    }
  }

  has(path: string): boolean {
    return (
      this.#files.has(path) ||
      this.#flatFolders.has(dirname(path)) ||
      ancestors(path).some((folder) => this.closedFolders.has(folder)) ||
      (this.#aliasedPaths.size > 0 && spellingsOf(path).some((each) => this.#aliasedPaths.has(each)))
    );
  }

  /** Both ends of ``import(`./locales/${name}.js`)`` or `join(__dirname, "schema.json")` stay. */
  #addComputed(file: string, path: string, whole: boolean): void {
    this.#files.add(file);
    if (whole) this.#files.add(path);
    else if (isWithin(file, path)) this.#flatFolders.add(path);
    else this.closedFolders.add(path);
  }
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
