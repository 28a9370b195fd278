// Git's ignore syntax. The `ignore` package doubles the time of a walk, because it tests every parent of every path
// again, although a walk has already tested the parents. The tests compare the results with git itself.
import { globToSource } from "../../support/patterns/glob.ts";
import { ancestors, basename } from "../../support/paths.ts";

interface Pattern {
  negated: boolean;
  foldersOnly: boolean;
  /**
   * If true, the pattern is tested on the path relative to the ignore file's folder. Otherwise it is tested on the
   * name.
   */
  anchored: boolean;
  regex: RegExp;
}

interface IgnoreOptions {
  /** Converts a path relative to the root into a path relative to the ignore file's folder. */
  localPath: (path: string) => string;
  ignoreCase?: boolean;
  overridden?: IgnoreRules;
}

/** The patterns of one ignore file, on top of those that it overrides. */
export class IgnoreRules {
  /** In reverse order, because the last match decides. */
  readonly #patterns: Pattern[];
  /**
   * All name patterns as one regex, and all path patterns as another. Most entries match neither, and need no other
   * test.
   */
  readonly #anyName: RegExp | undefined;
  readonly #anyPath: RegExp | undefined;
  readonly #localPath: (path: string) => string;
  readonly #overridden: IgnoreRules | undefined;

  constructor(lines: readonly string[], { localPath, ignoreCase, overridden }: IgnoreOptions) {
    const flags = ignoreCase ? "isu" : "su";
    this.#localPath = localPath;
    this.#overridden = overridden;
    this.#patterns = lines.flatMap((line) => parseLine(line, flags) ?? []).reverse();
    this.#anyName = union(this.#patterns.filter(({ anchored }) => !anchored));
    this.#anyPath = union(this.#patterns.filter(({ anchored }) => anchored));
  }

  /**
   * Whether an entry is ignored. Its parent folders must be known not to be ignored. Undefined if no pattern matches.
   */
  ignores(path: string, name: string, isFolder: boolean): boolean | undefined {
    if (this.#anyName?.test(name) || this.#anyPath?.test(this.#localPath(path))) {
      const local = this.#localPath(path);
      for (const { negated, foldersOnly, anchored, regex } of this.#patterns) {
        if ((isFolder || !foldersOnly) && regex.test(anchored ? local : name)) return !negated;
      }
    }
    return this.#overridden?.ignores(path, name, isFolder);
  }

  /** Whether a file, or any folder above it, is ignored. */
  ignoresFile(file: string): boolean {
    const paths = [file, ...ancestors(file).slice(0, -1)];
    return paths.some((path) => this.ignores(path, basename(path), path !== file));
  }
}

/** The rules of a config's `ignore`. */
export function configuredRules(patterns: readonly string[]): IgnoreRules {
  const lines = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
  return new IgnoreRules(lines, { localPath: (path) => path });
}

function union(patterns: readonly Pattern[]): RegExp | undefined {
  const sources = patterns.map(({ regex }) => regex.source.slice(1, -1));
  return patterns[0] && new RegExp(`^(?:${sources.join("|")})$`, patterns[0].regex.flags);
}

function parseLine(line: string, flags: string): Pattern | undefined {
  if (line.startsWith("#")) return undefined;
  let glob = line.replace(/(\\.)| +$/gs, "$1");
  const negated = glob.startsWith("!");
  if (negated) glob = glob.slice(1);
  const foldersOnly = glob.endsWith("/");
  if (foldersOnly) glob = glob.slice(0, -1);
  // `**/a` means `a`, and a name is tested several times faster than a path.
  glob = glob.replace(/^\*\*\/(?=[^/]+$)/, "");
  const anchored = glob.includes("/");
  if (glob.startsWith("/")) glob = glob.slice(1);
  if (glob === "") return undefined;

  try {
    const regex = new RegExp(`^${globToSource(glob, { gitignore: true })}$`, flags);
    return { negated, foldersOnly, anchored, regex };
  } catch {
    // Git takes a malformed pattern to match nothing.
    return undefined;
  }
}
