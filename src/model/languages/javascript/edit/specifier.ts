import { basename, childPath, dirname, isWithin, joinPath, relativePath } from "../../../../support/paths.ts";
import { PLATFORM_ENDING } from "../../../project/roles.ts";
import { moduleOf, namesOneVariant } from "../resolve/platforms.ts";
import { isRelativeSpecifier, resolverOf, withoutQuery } from "../resolve/resolver.ts";
import { withoutLoaders } from "../resolve/specifiers.ts";
import type { Project } from "../../../project/project.ts";
import { aliasSpecifiersFor } from "./aliased.ts";
import { servedFolders } from "../../paths/bases.ts";
import { type Spelling, spellingsOf } from "./endings.ts";
import { asUrl } from "../../paths/escaping.ts";
import { LOOKUPS } from "../../paths/lookups.ts";
import { basesOf, locate, pathIn, type WrittenPath } from "../../paths/locate.ts";

export { specifierEdit } from "../../paths/escaping.ts";

/** A specifier whose style is copied. An edge of the import graph fits this type. */
interface Model extends WrittenPath {
  /** The file that it leads to. */
  to: string | undefined;
  /** Set if it goes through a workspace package's name. */
  packageName?: string | undefined;
  /** Whether the specifier is relative although it has no leading dot, as a URL can be. */
  isRelative?: boolean;
}

export interface SpecifierStyle {
  /** Gives the alias, the extension, `index`, and the query. */
  like?: Model;
  /** Overrides `like` for the start of the specifier: which alias to use, if any. */
  startLike?: Model;
  /** By default as in `like`, with a relative path as the fallback if the alias cannot reach the target. */
  base?: "relative" | "alias";
  /** If true, a TypeScript file is written as `.js`, unless `like` uses `.ts`. */
  extension?: boolean;
  /** A path from the root to try before the target's own spellings. */
  preferred?: string;
}

/**
 * A specifier that imports `target` from `file`, checked with the resolver. Undefined if there is none in
 * that style.
 */
export function specifierFor(
  project: Project,
  file: string,
  target: string,
  style: SpecifierStyle = {},
): string | undefined {
  const { like, base, startLike } = style;
  const syntax = like?.syntax ?? "module";
  const { loaders, path: written, query } = split(like);
  const ending = like && { written: basename(written), name: basename(like.to ?? written) };
  const spellings = spellingsOf(target, ending, style.extension);
  if (PLATFORM_ENDING.test(target) && !namesOneVariant(written) && style.extension !== true) {
    spellings.unshift(...spellingsOf(`${moduleOf(target)}.ts`, undefined, false));
  }
  if (style.preferred !== undefined) {
    spellings.unshift({ path: style.preferred, isFolder: /(?:^|\/)\.{0,2}$/.test(written) });
  }
  const firstThatWorks = (candidates: Iterable<string>): string | undefined => {
    for (const path of candidates) {
      const specifier = loaders + escapedLike(path, like) + query;
      if (locate(project, file, { ...like, specifier }).to === target) return specifier;
    }
    return undefined;
  };

  if (like && syntax !== "module") {
    const based = firstThatWorks(fromOtherBases(project, file, spellings, like));
    if (based !== undefined) return based;
    if (written.startsWith("/"))
      return firstThatWorks(spellings.map((each) => relativeSpecifier(dirname(file), each)));
  }

  const start = startLike ?? like;
  const opening = split(start).path;
  const wasRelative = !start || start.isRelative === true || isRelativeSpecifier(opening);
  if (base === "alias" || (base === undefined && !wasRelative)) {
    const namesPackage = start?.packageName !== undefined;
    const aliased = firstThatWorks(
      aliasSpecifiersFor(project, file, target, spellings, {
        written: wasRelative ? "" : opening,
        namesPackage,
        mark: syntax !== "module" && /^~(?![/~])/.test(opening) ? "~" : "",
        isRequired: base === "alias",
      }),
    );
    if (aliased !== undefined || base === "alias") return aliased;
    // Reaching into another package by a relative path would not survive publishing.
    const resolver = resolverOf(project);
    if (namesPackage && resolver.packageOf(file)?.folder !== resolver.packageOf(target)?.folder)
      return undefined;
  }
  return firstThatWorks(
    spellings.map((spelling) =>
      relativeSpecifier(dirname(file), spelling, wasRelative && !startLike ? like && written : undefined),
    ),
  );
}

/** The same kind of specifier for a path where there is no file to check it against. */
export function respelled(file: string, path: string, like: Model): string {
  const { path: written, query } = split(like);
  const specifier = relativeSpecifier(
    dirname(file),
    { path, isFolder: /(?:^|\/)\.{0,2}$/.test(written) },
    written,
  );
  return escapedLike(specifier, like) + query;
}

function isUrl({ syntax = "module" }: WrittenPath): boolean {
  return syntax !== "module" && LOOKUPS[syntax].isUrl;
}

function escapedLike(path: string, like: Model | undefined): string {
  return like && (isUrl(like) || isEncodedModule(like)) ? asUrl(path, like.specifier) : path;
}

/** To Node, the specifier of an ES module is a URL. */
function isEncodedModule({ specifier, to }: Model): boolean {
  return /%[\da-f]{2}/i.test(specifier) && to !== undefined && !to.includes("%");
}

/** The spellings from the root of a site, a load path or a page, if `like` starts from one of those. */
function* fromOtherBases(project: Project, file: string, spellings: readonly Spelling[], like: Model) {
  const { syntax = "module" } = like;
  if (syntax === "module") return;
  const written = pathIn(like);
  const bases = basesOf(project, file, like);
  const candidates = LOOKUPS[syntax].candidates(written, file);
  const inUse = bases.find((base) => candidates.some((each) => joinPath(base, each) === like.to));
  if (written.startsWith("/")) {
    for (const root of [...servedFolders(project, file), ...(inUse === undefined ? [] : [inUse])]) {
      for (const { path } of spellings) if (isWithin(path, root)) yield `/${relativePath(root, path)}`;
    }
  } else if (inUse !== undefined && inUse !== dirname(file)) {
    // If the file is outside the load path, a path relative to the importing file is simpler.
    const reachable = spellings.filter(({ path }) => syntax !== "stylesheet" || isWithin(path, inUse));
    for (const spelling of reachable) yield relativeSpecifier(inUse, spelling, written);
  }
}

/** Splits a specifier such as `raw-loader!./a.txt?inline` into loaders, path and query. */
function split(like: Model | undefined): { loaders: string; path: string; query: string } {
  if (!like) return { loaders: "", path: "", query: "" };
  const { specifier, syntax = "module", to = "" } = like;
  if (syntax !== "module") {
    const query = isUrl(like) ? specifier.slice(withoutQuery(specifier).length) : "";
    return { loaders: "", path: pathIn(like), query };
  }
  // `!`, `?` and `#` are legal in a file's name.
  const rest = to.includes("!") ? specifier : withoutLoaders(specifier);
  const path = to.includes("?") ? rest : to.includes("#") ? rest.replace(/\?.*/s, "") : withoutQuery(rest);
  return {
    loaders: specifier.slice(0, specifier.length - rest.length),
    path: isEncodedModule(like) ? pathIn({ specifier: path, syntax: "url" }) : path,
    query: rest.slice(path.length),
  };
}

/** `written` gives the trailing slash, and whether the leading `./` may go. */
function relativeSpecifier(folder: string, { path, isFolder }: Spelling, written = "./x"): string {
  const way = isFolder
    ? relativePath(folder, path)
    : childPath(relativePath(folder, dirname(path)), basename(path));
  const lead = /^\.\.(?:\/|$)/.test(way) || !isRelativeSpecifier(written) ? "" : "./";
  return (way === "" ? "." : lead + way) + (isFolder && written.endsWith("/") ? "/" : "");
}
