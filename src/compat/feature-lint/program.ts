import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../model/project/project.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { isWithin } from "../../support/paths.ts";
import { withContents } from "../micromatch.ts";

/** feature-lint checks only the files that tsconfig.json includes. Empty if that is everything below `root`. */
export function programGlobs(project: Project, root: string): string[] {
  if (!project.tree.hasFile("tsconfig.json")) return [];
  const { include, exclude } = resolverOf(project).tsconfigAt("tsconfig.json").patterns;
  const isWhole = include.some((pattern) => isWithin(root, pattern.replace(/(?:^|\/)\*\*(?:\/\*)?$/, "")));
  const canMatter = (pattern: string): boolean => {
    const base = pattern.replace(/(?:^|\/)[^/]*[*?].*/s, "");
    return isWithin(base, root) || isWithin(root, base);
  };
  const globs = (patterns: readonly string[]): string[] =>
    patterns.filter(canMatter).flatMap((pattern) => withContents(pattern.replace(/[^*?]+/g, escapeGlob)));
  return [...(isWhole ? [] : globs(include)), ...globs(exclude).map((glob) => `!${glob}`)];
}
