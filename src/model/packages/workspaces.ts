import type { Project } from "../project/project.ts";
import type { Package } from "./package.ts";
import { packagesOf } from "./packages.ts";

/** The members of JavaScript's workspaces, by folder. */
export function workspacePackages(project: Project): readonly Package[] {
  return packagesOf(project).members;
}
