import { toSlashes } from "../../support/paths.ts";
import { toGlob, toPattern, toSlashedRegex } from "../micromatch.ts";

/** A pattern matches at any depth, unless it starts with `/` or `./`. */
export function anchored(pattern: string, root: string): string {
  const absolute = `${toSlashes(root)}/`;
  if (pattern.startsWith(absolute)) return pattern.slice(absolute.length);
  if (/^\.?\//.test(pattern)) return pattern.replace(/^\.?\//, "");
  return /^\*\*(?:\/|$)/.test(pattern) ? pattern : `**/${pattern}`;
}

export function filesMatching(pattern: string, mode: "file" | "folder" | undefined, root: string): string {
  const whole = anchored(pattern, root).replace(/\/$/, "");
  return toPattern(mode === "folder" && !whole.endsWith("**") ? `${whole}/*` : whole);
}

/** The part of a pattern that names packages, if the pattern contains `node_modules`. */
export function packagesIn(pattern: string): string | undefined {
  return /(?:^|\/)node_modules\/(.+)$/.exec(pattern)?.[1];
}

/** Our package globs also match subpaths. So a pattern that must not match subpaths becomes a regex. */
export function packageSelector(pattern: string): string {
  if (pattern === "**") return "pkg:*";
  const withSubpaths = pattern.endsWith("/**") ? toGlob(pattern.slice(0, -3)) : undefined;
  if (withSubpaths !== undefined) return `pkg:${withSubpaths}`;
  return `pkg:${/^[\w@/-]+$/.test(pattern) ? `/^${pattern}$/` : toSlashedRegex(pattern)}`;
}
