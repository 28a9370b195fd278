import { globIndexes } from "../project/find-paths.ts";
import type { Project } from "../project/project.ts";
import type { EntryPoint } from "./usage.ts";

export function entriesMatching(project: Project, globs: readonly string[], reason: string): EntryPoint[] {
  const files = globs.length > 0 ? globIndexes(project).files.matching(globs) : [];
  return files.map((file) => ({ file, reason }));
}

/** The entry points that the config lists in `entry_points`, in any language. */
export function declaredEntries(project: Project): EntryPoint[] {
  return entriesMatching(project, project.options.declared?.entryPoints ?? [], "listed in `entry_points`");
}
