// Git's ignore syntax. The `ignore` package doubles the time of a walk, because it re-tests every parent of
// every path; a walk has already cleared the parents. The tests hold this against git itself.
import { globToSource } from "../support/glob.ts";

interface Pattern {
  negated: boolean;
  foldersOnly: boolean;
  /** Tested on the path from the ignore file's folder; other patterns are tested on the name. */
  anchored: boolean;
  regex: RegExp;
}

/** The patterns of one ignore file, on top of those that it overrides. */
export class IgnoreRules {
  readonly #patterns: Pattern[] = [];
  /** Matches every name that some pattern could match, and clears most entries in one test. */
  readonly #suspectNames: RegExp;
  readonly #localPath: (path: string) => string;
  readonly #overridden: IgnoreRules | undefined;

  /** `localPath` turns a path from the root into one from the ignore file's folder. */
  constructor(lines: readonly string[], localPath: (path: string) => string, overridden?: IgnoreRules) {
    this.#localPath = localPath;
    this.#overridden = overridden;
    const names: string[] = [];
    for (const line of lines) {
      const parsed = parseLine(line);
      if (!parsed) continue;
      this.#patterns.unshift(parsed.pattern);
      names.push(parsed.nameSource);
    }
    this.#suspectNames = new RegExp(`^(?:${names.join("|")})$`, "su");
  }

  /** Judges one entry whose parent folders are known not to be ignored. */
  ignores(path: string, name: string, isFolder: boolean): boolean {
    if (this.#suspectNames.test(name)) {
      const local = this.#localPath(path);
      for (const { negated, foldersOnly, anchored, regex } of this.#patterns) {
        if ((isFolder || !foldersOnly) && regex.test(anchored ? local : name)) return !negated;
      }
    }
    return this.#overridden?.ignores(path, name, isFolder) ?? false;
  }
}

function parseLine(line: string): { pattern: Pattern; nameSource: string } | undefined {
  if (line.startsWith("#")) return undefined;
  let glob = line.replace(/(\\.)| +$/gs, "$1");
  const negated = glob.startsWith("!");
  if (negated) glob = glob.slice(1);
  const foldersOnly = glob.endsWith("/");
  if (foldersOnly) glob = glob.slice(0, -1);
  const anchored = glob.includes("/");
  if (glob.startsWith("/")) glob = glob.slice(1);
  if (glob === "") return undefined;

  try {
    const regex = new RegExp(`^${globToSource(glob, { gitignore: true })}$`, "su");
    const nameSource = globToSource(glob.slice(glob.lastIndexOf("/") + 1), { gitignore: true });
    return { pattern: { negated, foldersOnly, anchored, regex }, nameSource };
  } catch {
    // Git takes a malformed pattern to match nothing.
    return undefined;
  }
}
