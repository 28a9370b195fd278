// Finds the matches of globs without testing every path. The paths with a glob's literal prefix are one range of a
// sorted list.
import { getOrCreate } from "../collections.ts";
import { matchGlobs, type PathTest } from "./glob.ts";
import { basename, comparePaths } from "../paths.ts";
import { pathsStartingWith, rangeOf } from "../sorted-paths.ts";

/** Sorting by name costs about as much as this many scans of the whole list. */
const SCANS_BEFORE_SORTING = 4;
const MOST_COMPILED = 1000;

/**
 * Narrows a list in `comparePaths` order to a part that contains every path that the globs match, and everything below
 * those paths.
 */
export function candidatesFor(globs: readonly string[], sorted: readonly string[]): readonly string[] {
  const [first = "", ...others] = globs.filter((glob) => !glob.startsWith("!")).map(plainStart);
  let shared = first;
  for (const start of others) while (!start.startsWith(shared)) shared = shared.slice(0, -1);
  return pathsStartingWith(sorted, shared);
}

/** The leading text that has only one Unicode form. It stops before a letter that has an accent. */
function plainStart(glob: string): string {
  return /^(?:[\w@.() +/-](?![^\0-\x7f]))*/.exec(undecorated(glob))![0];
}

/** For matching many globs against one list, as a rule that runs for each folder does. */
export class GlobIndex {
  readonly #paths: readonly string[];
  readonly #endings = new Map<string, PathTest>();
  #byName: string[] | undefined;
  #scanned = 0;

  /** The paths are in `comparePaths` order. */
  constructor(paths: readonly string[]) {
    this.#paths = paths;
  }

  matching(globs: readonly string[], matches: PathTest = this.matcher(globs)): string[] {
    const included = globs.filter((glob) => !glob.startsWith("!"));
    if (included.length === 0) return this.#paths.filter((path) => matches(path));
    const found = included.flatMap((glob) =>
      [...new Set([glob, glob.normalize("NFC"), glob.normalize("NFD")])].flatMap((form) =>
        this.#candidates(undecorated(form)).filter((path) => matches(path)),
      ),
    );
    return [...new Set(found)].sort(comparePaths);
  }

  /** Like `matchGlobs`, but globs that differ only in their leading folders share one compiled regex. */
  matcher(globs: readonly string[]): PathTest {
    const included = globs.filter((glob) => !glob.startsWith("!")).map((glob) => this.#test(glob));
    const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => this.#test(glob.slice(1)));
    return (path) =>
      (included.length === 0 || included.some((test) => test(path))) && !excluded.some((test) => test(path));
  }

  #test(written: string): PathTest {
    const glob = undecorated(written);
    // An accent matches in both of its Unicode forms, which comparing text would miss.
    const start = /^(?:\\[ -~]|[^*?[{\\\x7f-\uffff])*/.exec(glob)![0];
    const literal = literalStart(start);
    if (start === glob) return (path) => path === literal;
    const folder = literal.slice(0, literal.lastIndexOf("/") + 1);
    // A dummy folder keeps the first character of the ending from being read as `!` or `./`.
    const ending = `_/${glob.slice(start.lastIndexOf("/") + 1)}`;
    if (this.#endings.size > MOST_COMPILED) this.#endings.clear();
    const matches = getOrCreate(this.#endings, ending, () => matchGlobs(ending));
    return (path) => path.startsWith(folder) && matches(`_/${path.slice(folder.length)}`);
  }

  /** The paths that start as the glob does, or else those whose name starts as its last segment does. */
  #candidates(glob: string): readonly string[] {
    const byPath = startingWith(this.#paths, glob, (path) => path);
    const name = basename(glob);
    // After a `/` inside braces or brackets, the rest is not a whole segment.
    const isSegment = !/^[^{[]*[}\]]/.test(name.replace(/\\./g, ""));
    if (byPath.end - byPath.start > 16 && isSegment && literalStart(name) !== "") {
      this.#scanned += byPath.end - byPath.start;
      if (this.#scanned > SCANS_BEFORE_SORTING * this.#paths.length) {
        this.#byName ??= this.#paths.toSorted((a, b) => comparePaths(basename(a), basename(b)));
        const { start, end } = startingWith(this.#byName, name, basename);
        if (end - start < byPath.end - byPath.start) return this.#byName.slice(start, end);
      }
    }
    return this.#paths.slice(byPath.start, byPath.end);
  }
}

const undecorated = (glob: string): string => glob.replace(/^(?:\.?\/)+|\/+$/g, "");

const LITERAL_START = /^(?:\\.|[^*?[{\\])*/s;

function isLiteral(glob: string): boolean {
  return LITERAL_START.exec(glob)![0] === glob;
}

function literalStart(glob: string): string {
  return LITERAL_START.exec(glob)![0].replace(/\\(.)/gs, "$1");
}

/** The range of a sorted list whose keys start with the glob's literal start, or equal a wholly literal glob. */
function startingWith(sorted: readonly string[], glob: string, keyOf: (path: string) => string) {
  const prefix = literalStart(glob);
  const length = isLiteral(glob) ? undefined : prefix.length;
  return rangeOf(sorted, (path) => comparePaths(keyOf(path).slice(0, length), prefix));
}
