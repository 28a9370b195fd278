// How each syntax of path is resolved to a file. Imports are not here, because the resolver handles them.
import { basename, childPath, dirname, extname, joinPath } from "../../../support/paths.ts";
import { stylePaths } from "../javascript/frameworks/named-files.ts";
import type { Reference, Syntax } from "../reference.ts";
import type { Project } from "../../project/project.ts";
import { documentRoots, packageFolderOf, pageFolders, servedFolders, siteRoots } from "./bases.ts";

type Folders = (project: Project, file: string, reference: Pick<Reference, "loadPath">) => string[];

export interface Lookup {
  /** Whether it has percent escapes, and may end in a query or a fragment. */
  readonly isUrl: boolean;
  /** The folders that a path starts from, in the order in which they are tried. */
  readonly bases: Folders;
  /** The same for a path that starts with a slash. */
  readonly roots: Folders;
  /** The file paths that a written path may mean. */
  readonly candidates: (path: string, file: string) => string[];
  /** Whether to also try the resolver's aliases and packages for this path. */
  readonly isBundled: (path: string) => boolean;
}

const STYLE_EXTENSIONS = [".scss", ".sass", ".less", ".styl", ".css"];

const ownFolder: Folders = (_project, file) => [dirname(file)];
const looksAliased = (path: string): boolean => /^[~@$#]/.test(path) && extname(path) !== "";

const URL: Lookup = {
  isUrl: true,
  bases: ownFolder,
  roots: siteRoots,
  candidates: (path) => [path],
  isBundled: (path) => extname(path) !== "" && !path.startsWith("/"),
};

export const LOOKUPS: Readonly<Record<Exclude<Syntax, "module">, Lookup>> = {
  url: URL,
  file: { ...URL, isUrl: false, roots: documentRoots, isBundled: looksAliased },
  /** A bundler treats `<script src>` as an import, so the extension may be left out. */
  script: { ...URL, isBundled: (path) => /^[.~@$#/]/.test(path) || extname(path) !== "" },
  stylesheet: {
    ...URL,
    bases: (project, file, { loadPath }) => [
      dirname(file),
      ...stylePaths(project, file),
      ...(loadPath === undefined ? [] : [joinPath(packageFolderOf(project, file), loadPath)]),
    ],
    candidates: stylesheetsNamedBy,
  },
  /** Site generators let a link leave out the page's extension, or use `.html` in place of `.md`. */
  document: {
    ...URL,
    roots: documentRoots,
    candidates: (path) =>
      path.startsWith("/") || path.endsWith("/")
        ? [path]
        : [path, ...[".md", ".mdx"].map((extension) => path.replace(/\.html$/, "") + extension)],
    isBundled: looksAliased,
  },
  /** No bundler processes this URL, so it can refer only to a static file. */
  public: { ...URL, bases: () => [], roots: servedFolders, isBundled: () => false },
  /**
   * `new Worker("a.js")` is relative to the page in a browser, to the package in Node, and to the file in
   * some bundlers.
   */
  page: {
    ...URL,
    bases: (project, file) => [
      ...pageFolders(project, file),
      ...servedFolders(project, file),
      packageFolderOf(project, file),
      dirname(file),
    ],
    isBundled: () => false,
  },
};

/** Sass and Less leave out the extension, the underscore of a partial, and `index`. */
function stylesheetsNamedBy(path: string, file: string): string[] {
  const partial = path.slice(0, path.length - basename(path).length) + `_${basename(path)}`;
  if (STYLE_EXTENSIONS.includes(extname(path))) return [path, partial];
  const own = extname(file);
  const extensions = STYLE_EXTENSIONS.toSorted((a, b) => Number(b === own) - Number(a === own));
  const bases = [path, partial, childPath(path, "index"), childPath(path, "_index")];
  return [...bases.flatMap((base) => extensions.map((extension) => base + extension)), path];
}
