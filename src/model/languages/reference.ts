// The types that the reader of any language returns: the places where a file refers to another file.
import type { ImportForm } from "./import.ts";

/**
 * How strongly a reference ties two files together. An `import` is an edge of the graph. A `load` marks its target as
 * used, but does not count for boundaries or cycles. A `setting` tells a tool where to look, and a `link` is followed
 * by a reader or a browser. A move rewrites all of those. A `mention` is only reported.
 */
export type Strength = "import" | "load" | "setting" | "link" | "mention";

/** How a path is looked up. The resolver handles `module`. Each other syntax is a row in `paths/lookups.ts`. */
export type Syntax = "module" | "file" | "url" | "script" | "stylesheet" | "document" | "public" | "page";

/** What surrounds a path. This decides how the path is escaped. */
export type Quoting = "string" | "attribute" | "markdown" | "yaml";

/** Offsets in a file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A path in a file's text. The offsets are those of the specifier, inside any quotes. */
export interface Reference extends Span {
  readonly specifier: string;
  /** The default is `module`. */
  readonly syntax?: Syntax;
  /** The default is `string`. */
  readonly quoting?: Quoting;
  readonly form?: ImportForm;
  /** The text could also be a route or an ordinary word, so it counts only if it matches a file. */
  readonly tentative?: boolean;
  /** Set on a Sass `@use` without `as`. The name of the file is then the namespace of its members. */
  readonly givesNamespace?: boolean;
  /** A folder of the package that the path is relative to, although no known setting lists that folder. */
  readonly loadPath?: string;
}

/** The type of a reference. */
export interface Purpose {
  readonly strength: Strength;
  /** For messages, as in "loaded by a worker URL". */
  readonly via: string;
}

export type FoundReference = Reference & Purpose;

/** A glob, or a path that is built at run time. */
export interface ComputedPath extends Purpose {
  /** The constant start of the path. If it starts with a dot, it is relative to the folder of the file. */
  readonly prefix: string;
  /** Whether `prefix` is the whole path. */
  readonly whole: boolean;
  /** Set if the path is passed to `import` or `require`, so that a folder means its index file. */
  readonly isModule?: boolean;
  /** Set if only the end of the path is constant, as in `${dist}/server/index.js`. It has no leading slash. */
  readonly ending?: string;
  /** The offset of the expression. */
  readonly start: number;
  /** Which files the path matches in the last folder of `prefix`. Not set if that is unknown. */
  readonly selects?: Selection;
  /** Where that folder is written, if it can be replaced. */
  readonly folder?: Span;
  /** Set if the program receives the matched paths as keys, as with `import.meta.glob`. */
  readonly givesKeys?: boolean;
}

export interface Selection {
  /** Relative to the folder. */
  readonly glob: string;
  /** A regex that `./path/from/the/folder` must also match. */
  readonly regex?: { readonly pattern: string; readonly flags: string };
  /** Globs to exclude, as they are written. Each starts with its own folder. */
  readonly except?: readonly string[];
}

export interface WrittenPaths {
  readonly references: readonly FoundReference[];
  readonly computed: readonly ComputedPath[];
}

/** With `loads`, a reader may skip the references that are weaker than a load, to avoid parsing the file. */
export type Wanted = "all" | "loads";

export const NO_PATHS: WrittenPaths = { references: [], computed: [] };

const EXTERNAL_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/|#|$)/i;

export function isExternalUrl(url: string): boolean {
  return EXTERNAL_URL.test(url);
}

/** The folder that a glob starts with, with its slash, and the rest. */
export function splitGlob(glob: string): { folder: string; rest: string } {
  const wildcard = glob.search(/[*?[{]|\([^/)]*\|/);
  const folder = glob.slice(0, glob.lastIndexOf("/", wildcard === -1 ? glob.length : wildcard) + 1);
  return { folder, rest: glob.slice(folder.length) };
}

/** Describes a glob that is written, without escapes, at the offset `start`. */
export function globAt(glob: string, start: number, purpose: Purpose): ComputedPath {
  const { folder, rest } = splitGlob(glob);
  return {
    ...purpose,
    prefix: folder,
    whole: false,
    start,
    selects: { glob: rest },
    folder: { start, end: start + folder.length },
  };
}

export function mergePaths(all: readonly WrittenPaths[]): WrittenPaths {
  return {
    references: all.flatMap(({ references }) => references),
    computed: all.flatMap(({ computed }) => computed),
  };
}

/** Converts offsets in a piece of text to offsets in the file where that piece starts at `offset`. */
export function shiftPaths({ references, computed }: WrittenPaths, offset: number): WrittenPaths {
  const shifted = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  return {
    references: references.map((reference) => ({ ...reference, ...shifted(reference) })),
    computed: computed.map((path) => ({
      ...path,
      start: path.start + offset,
      folder: path.folder && shifted(path.folder),
    })),
  };
}
