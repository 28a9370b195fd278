// Splits a pattern into its literal prefix and the rest. `src/ui/*.ts` gives `src/ui` and `*.ts`.
import { UserError } from "../../../support/errors.ts";
import { escapeGlob, globToSource } from "../../../support/patterns/glob.ts";
import {
  ancestors,
  childPath,
  extname,
  isAboveRoot,
  isWithin,
  joinPath,
  relativePath,
} from "../../../support/paths.ts";
import { escapeRegex } from "../../../support/text.ts";
import type { Tree } from "../../project/tree.ts";
import type { PatternSyntax, PathSetting } from "./setting.ts";
import { fileMeantBy } from "../../languages/paths/meant.ts";

interface Grammar {
  wildcard: RegExp;
  /**
   * A list of alternatives, as in `{a,b}`. The groups are the opening bracket, the items and the closing
   * bracket.
   */
  choice?: { pattern: RegExp; separator: string };
  /** Characters that are special unless they are escaped. A tool may know more wildcards than we do. */
  reserved: RegExp;
  /** Characters that are special only at the start or the end of the whole pattern. */
  marker?: RegExp;
  /** Not set if the syntax has no escapes that every tool knows. */
  escape?: (name: string) => string;
}

const BRACES = { pattern: /^(\{)([^{}]+)(\})(?=[/.]|$)/, separator: "," };

export const GRAMMARS: Record<PatternSyntax, Grammar> = {
  star: { wildcard: /[*?]/, reserved: /[*?\\]/, marker: /^(?:\$\{|\w:)/ },
  glob: {
    wildcard: /[*?[{<]/,
    reserved: /[*?[{<]/,
    marker: /^(?:!|\w+:)/,
    choice: BRACES,
    escape: escapeGlob,
  },
  ignore: {
    wildcard: /[*?[]/,
    reserved: /[*?[]/,
    marker: /^!/,
    escape: (name) => name.replace(/[\\*?[\]]|^[!# ]| $/g, "\\$&"),
  },
  tool: {
    wildcard: /[*?[{(]|\$\d/,
    reserved: /[*?[\]{}(),|"\\]|\$\d/,
    marker: /^(?:[!#~<\s]|\w+:)|[!\s]$/,
    choice: BRACES,
  },
  shell: { wildcard: /[*?[{$]/, reserved: /[^\p{L}\w.@+-]/u, marker: /^-/, choice: BRACES },
  regex: {
    reserved: /[*?[{(|+$^]/,
    wildcard: /[*?[{(|+$]|(?<!\w)\./,
    choice: { pattern: /^(\((?:\?:)?)([^()[\]]+)(\))(?=\/|\$?$)/, separator: "|" },
    escape: escapeRegex,
  },
};

type Dialect = Pick<PathSetting, "syntax" | "reserved">;

/** Escapes a file or folder name for use in a pattern. Undefined if the syntax cannot express that name. */
export function segmentFor(name: string, { syntax, reserved }: Dialect): string | undefined {
  const grammar = GRAMMARS[syntax];
  const segment = grammar.escape?.(name) ?? name;
  const active = grammar.escape ? segment.replace(/\\\W/g, "") : segment;
  const isLiteral = !grammar.reserved.test(active) && !reserved?.test(name) && !/\p{Cc}/u.test(name);
  return isLiteral && unescaped(segment, syntax) === name ? segment : undefined;
}

/** Whether a pattern starts or ends in a way that gives it another meaning, as a leading `!` does. */
export function hasMarker(pattern: string, syntax: PatternSyntax): boolean {
  return GRAMMARS[syntax].marker?.test(pattern) ?? false;
}

export interface SplitPattern {
  /** The literal prefix, as a path from the root. */
  target: string;
  /** The segments of the literal prefix, as written. */
  head: string[];
  /** From the first segment with a wildcard. */
  tail: string;
}

export function splitPattern(tree: Tree, base: string, pattern: string, syntax: PatternSyntax): SplitPattern {
  const segments = pattern.split("/");
  let target = base;
  let count = 0;
  for (const segment of segments) {
    const next = joinPath(target, unescaped(segment, syntax));
    const isWild = GRAMMARS[syntax].wildcard.test(segment.replace(/\\\W/g, ""));
    // A route folder such as `[id]` or `(shop)` looks like a wildcard, but is a real name.
    if (isWild && !tree.hasFolder(next) && !tree.hasFile(next)) break;
    target = next;
    count++;
  }
  return { target, head: segments.slice(0, count), tail: segments.slice(count).join("/") };
}

export function unescaped(segment: string, syntax: PatternSyntax): string {
  if (syntax === "star") return segment;
  // Git LFS writes a space as a class.
  const plain = syntax === "regex" ? segment.replaceAll("[.]", ".") : segment.replaceAll("[[:space:]]", " ");
  return plain.replace(/\\(\W)/g, "$1");
}

/** The test for a path from the root. Undefined if we cannot tell what the pattern matches. */
export function matcherOf(
  tree: Tree,
  base: string,
  pattern: string,
  { syntax, isFloating }: Pick<PathSetting, "syntax" | "isFloating">,
): ((path: string) => boolean) | undefined {
  const { target, tail } = splitPattern(tree, base, isFloating ? `**/${pattern}` : pattern, syntax);
  if (isAboveRoot(target) || (syntax === "tool" && /\(|\$\d/.test(tail))) return undefined;
  try {
    if (syntax === "regex") {
      // `$1` refers to a group of another pattern, so it can be any name.
      const regex = new RegExp(`^${pattern.replace(/\$\d/g, "[^/]+")}`);
      return (path) => regex.test(relativePath(base, path));
    }
    const glob = tail === "" ? escapeGlob(target) : childPath(escapeGlob(target), tail.replace(/\/$/, ""));
    const regex = new RegExp(`^${globToSource(glob || "**", { captures: syntax === "glob" })}$`, "su");
    return (path) => regex.test(path);
  } catch (error) {
    if (error instanceof UserError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * Whether the literal prefix is an existing file or folder, or a likely future file in an existing folder.
 */
export function namesSomething(tree: Tree, base: string, pattern: string, syntax: PatternSyntax): boolean {
  const { target } = splitPattern(tree, base, pattern, syntax);
  if (tree.hasFolder(target) || fileMeantBy(tree, target) !== undefined) return true;
  const folder = ancestors(target).find((each) => tree.hasFolder(each)) ?? "";
  if (folder === base || !isWithin(folder, base)) return false;
  // `test/unit` could be prose or a package name, unless the config contains only paths.
  const isAboutPaths = syntax !== "tool" && syntax !== "shell";
  return isAboutPaths || extname(target) !== "" || relativePath(base, folder).includes("/");
}
