// Globs match a whole path. `*` and `?` stop at `/` and match dotfiles. `**`, as a whole segment, matches any number of
// folders. `[a-z]`, `{a,b}` and `\` work as usual. Parentheses, `+`, `@` and `!` are plain characters. This is written
// by hand because boundaries need `<name>` captures. The tests compare it with picomatch.
import { UserError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { escapeRegex } from "../text.ts";

export type PathTest = (path: string) => boolean;

export interface GlobSyntax {
  /** `<name>` matches within one segment and becomes a named group. */
  captures?: boolean;
  /** As in ignore files: braces are plain, and brackets are only ever a class. */
  gitignore?: boolean;
}

/** Makes text from a real path, such as `[id]`, literal inside a glob. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[\]{},<>]|^!/g, "\\$&");
}

export function hasWildcard(glob: string): boolean {
  return /[*?[{]/.test(glob.replace(/\\./g, ""));
}

export function globToRegex(glob: string, syntax: GlobSyntax = {}): RegExp {
  try {
    return new RegExp(`^${globToSource(withoutDecoration(glob), syntax)}$`, "su");
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError(
      `the glob \`${glob}\` has a backward range, such as \`[z-a]\`, or uses the same capture name twice`,
      { cause },
    );
  }
}

/**
 * One test for many globs. A glob that starts with `!` excludes paths. If there are only such globs, everything else
 * matches.
 */
export function matchGlobs(globs: string | readonly string[]): PathTest {
  const all = typeof globs === "string" ? [globs] : globs;
  const included = all.filter((glob) => !glob.startsWith("!"));
  const excluded = all.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  if (excluded.length === 0) return matchAny(included);
  const isExcluded = matchAny(excluded);
  if (included.length === 0) return (path) => !isExcluded(path);
  const isIncluded = matchAny(included);
  return (path) => isIncluded(path) && !isExcluded(path);
}

function matchAny(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  if (globs.some((glob) => glob === "**" || glob === "**/*")) return () => true;
  const prefix = globs.length === 1 ? /^(\w[\w/-]*\w\/)\*\*$/.exec(globs[0]!)?.[1] : undefined;
  if (prefix !== undefined) return (path) => path.startsWith(prefix);
  const regex = new RegExp(globs.map((glob) => globToRegex(glob).source).join("|"), "su");
  return (path) => regex.test(path);
}

/** `./src/` and `/src` mean `src`, and `{./a,./b}` means `{a,b}`. */
function withoutDecoration(glob: string): string {
  const bare = glob.replace(/^(?:\.?\/)+/, "").replace(/(?<=.)\/+$/, "");
  return bare.startsWith("{") ? bare.replace(/(?<=(?:^|(?<!\\),)\{*)(?:\.\/)+/g, "") : bare;
}

/** The unanchored source of a regex for the `su` flags. */
export function globToSource(pattern: string, syntax: GlobSyntax = {}): string {
  const glob = syntax.gitignore ? pattern : pattern.normalize("NFC");
  let source = "";
  let braces = 0;
  const isEdge = (char: string | undefined, inBraces: string): boolean =>
    char === undefined || char === "/" || (braces > 0 && inBraces.includes(char));

  for (let i = 0; i < glob.length; i++) {
    const char = glob[i]!;
    const capture = char === "<" && syntax.captures ? /^<([A-Za-z_]\w*)>/.exec(glob.slice(i)) : null;
    const bracket = char === "[" ? /^\[([!^]?)(\]?(?:\[:\w+:\]|\\.|[^\]])*)\]/su.exec(glob.slice(i)) : null;
    if (capture) {
      source += `(?<${capture[1]}>[^/]+)`;
      i += capture[0].length - 1;
    } else if (bracket?.[2]) {
      const characters = `(?!/)[${bracket[1] ? "^" : ""}${classMembers(bracket[2])}]`;
      // Route folders have names like `[id]`, and people paste them into globs.
      source += syntax.gitignore ? characters : `(?:${characters}|${escapeRegex(bracket[0])})`;
      i += bracket[0].length - 1;
    } else if (char === "*") {
      const start = i;
      while (glob[i + 1] === "*") i++;
      if (i === start || !isEdge(glob[start - 1], "{,") || !isEdge(glob[i + 1], ",}")) source += "[^/]*";
      else if (glob[i + 1] !== "/") source += ".+";
      else {
        if (!source.endsWith(ANY_FOLDERS)) source += ANY_FOLDERS;
        i++;
      }
    } else if (char === "?") source += "[^/]";
    else if (char === "{" && !syntax.gitignore) {
      if (++braces > LIMITS.braceDepth) {
        throw new UserError(`the braces of a glob are nested more than ${LIMITS.braceDepth} levels deep`);
      }
      source += "(?:";
    } else if (char === "," && braces > 0) source += "|";
    else if (char === "}" && braces > 0) {
      braces--;
      source += ")";
    } else source += literal(char === "\\" ? (glob[++i] ?? "\\") : char, syntax);
  }
  if (braces > 0) throw new UserError(`the glob \`${pattern}\` opens a \`{\` that it never closes`);
  return source;
}

const ANY_FOLDERS = "(?:.*/)?";

/** Disks differ in how they store accents, so an accented letter matches in both Unicode forms. */
function literal(char: string, syntax: GlobSyntax): string {
  if (char < "\u00c0" || syntax.gitignore) return escapeRegex(char);
  const decomposed = char.normalize("NFD");
  return decomposed === char ? char : `(?:${char}|${decomposed})`;
}

const NAMED_CLASSES: Record<string, string> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  punct: "!-/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  xdigit: "0-9a-fA-F",
};

function classMembers(members: string): string {
  return members.replace(/\[:(\w+):\]|\\(.)|[[\]^]/gsu, (match, name?: string, escaped?: string) => {
    if (name !== undefined) return NAMED_CLASSES[name] ?? "";
    return escaped === "-" ? "\\-" : escapeRegex(escaped ?? match);
  });
}
