import type { Derivation, Project } from "../project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";

const SETTINGS_FILE =
  /(?:^|\/)(?:(?:package|lerna|[jt]sconfig[^/]*)\.json|(?:package|pnpm-workspace)\.yaml|deno\.jsonc?)$/;

/** Whether the name is that of a manifest, a tsconfig or a list of workspaces. */
export function isSettingsFile(path: string): boolean {
  return (
    (path.endsWith(".json") || path.endsWith(".yaml") || path.endsWith(".jsonc")) && SETTINGS_FILE.test(path)
  );
}

const byFolder: Derivation<ReadonlyMap<string, readonly string[]>> = {
  compute: ({ tree }) => groupBy(tree.files.filter(isSettingsFile), dirname),
  update: (previous, project, { treeChanged }) => (treeChanged ? byFolder.compute(project) : previous),
};

/** The settings files by folder. They are few, so one pass costs less than asking the tree about every folder. */
export function settingsFiles(project: Project): ReadonlyMap<string, readonly string[]> {
  return project.derive(byFolder);
}
