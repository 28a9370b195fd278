// What the reader of any language gives: the places where a file names another.
import type { ImportForm } from "./import.ts";

/**
 * How much a reference counts. An `import` is an edge of the graph. A `load` keeps its target in use, but takes
 * no part in boundaries or cycles. A `setting` tells a tool where to look, and a `link` is followed by a reader
 * or a browser. A move rewrites all of those; a `mention` is only listed.
 */
export type Strength = "import" | "load" | "setting" | "link" | "mention";

/** How a path is looked up. Each but `module`, which is the resolver's, is a row of `paths/lookups.ts`. */
export type Syntax = "module" | "file" | "url" | "script" | "stylesheet" | "document" | "public" | "page";

/** What surrounds a path, and so how it is escaped. */
export type Quoting = "string" | "attribute" | "markdown" | "yaml";

/** Offsets in a file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A path in a file's text. The offsets are those of the specifier, inside any quotes. */
export interface Reference extends Span {
  readonly specifier: string;
  /** `module` unless given. */
  readonly syntax?: Syntax;
  /** `string` unless given. */
  readonly quoting?: Quoting;
  readonly form?: ImportForm;
  /** It may just as well be a route or a word, so it counts only if it names a file. */
  readonly tentative?: boolean;
  /** Set on a Sass `@use` without `as`, whose members go by the name of the file. */
  readonly givesNamespace?: boolean;
  /** A folder of the package that the path starts from, although no known setting says so. */
  readonly loadPath?: string;
}

/** What sort of reference something is. */
export interface Purpose {
  readonly strength: Strength;
  /** For messages, as in "loaded by a worker URL". */
  readonly via: string;
}

export type FoundReference = Reference & Purpose;

/** A glob, or a path that is put together when the program runs. */
export interface ComputedPath extends Purpose {
  /** As much of it as is written out; from the file's folder if it starts with a dot. */
  readonly prefix: string;
  /** Whether the prefix is all of it. */
  readonly whole: boolean;
  /** Set if it is given to `import` or `require`, so that a folder stands for its index. */
  readonly isModule?: boolean;
  /** Set if only its end is written out, as in `${dist}/server/index.js`. Without the leading slash. */
  readonly ending?: string;
  /** Of the expression. */
  readonly start: number;
  /** Which files it takes in the folder that the prefix ends in. Not set if that is unknown. */
  readonly selects?: Selection;
  /** Where that folder is written, if it can be replaced. */
  readonly folder?: Span;
  /** Set if the program sees the matches by their path as it is written, as with `import.meta.glob`. */
  readonly givesKeys?: boolean;
}

export interface Selection {
  /** From the folder. */
  readonly glob: string;
  /** What `./path/from/the/folder` must match as well. */
  readonly regex?: { readonly pattern: string; readonly flags: string };
  /** Globs as they are written, with their own folders. */
  readonly except?: readonly string[];
}

export interface WrittenPaths {
  readonly references: readonly FoundReference[];
  readonly computed: readonly ComputedPath[];
}

/** To spare a parse, a reader may leave out the weaker references with `loads`. */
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

/** A glob that is written, as it is, from `start` on. */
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

/** The paths of a piece of text, for the file in which that piece starts at `offset`. */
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
