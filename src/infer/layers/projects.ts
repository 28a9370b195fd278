import { describeSubproject } from "../../model/packages/subprojects.ts";
import type { Project } from "../../model/project/project.ts";
import { ancestors, basename, dirname, isWithin } from "../../support/paths.ts";
import { productOf } from "../product.ts";
import { LEAST_CASES } from "../proposal.ts";
import { isPackageFolder, packagesOf } from "../../model/packages/packages.ts";

/** A package of shared settings is not imported by code either, but it is not an application. */
const SETTINGS = /config|eslint|prettier|tooling/;
const APP_FOLDERS = new Set(["apps", "applications"]);

export interface OuterProject {
  folder: string;
  isApp: boolean;
}

/**
 * The outermost packages and applications below the root that contain product code, with or without a manifest.
 */
export function outerProjects(project: Project): OuterProject[] {
  const { files, links } = productOf(project);
  const workspaces = new Set(["", ...packagesOf(project).members.map(({ workspace }) => workspace)]);
  const isListedApp = (folder: string): boolean =>
    APP_FOLDERS.has(basename(dirname(folder))) && workspaces.has(dirname(dirname(folder)));
  const isProject = (folder: string): boolean =>
    !workspaces.has(folder) && (isListedApp(folder) || isPackageFolder(project, folder));
  const folders = new Set(
    [...new Set(files.map(dirname))].flatMap((own) => [own, ...ancestors(own)].findLast(isProject) ?? []),
  );

  const uses = new Map<string, number>();
  for (const { from, to } of links) {
    for (let entered = dirname(to); !isWithin(from, entered); entered = dirname(entered)) {
      if (folders.has(entered)) uses.set(entered, (uses.get(entered) ?? 0) + 1);
    }
  }
  return [...folders].map((folder) => ({
    folder,
    isApp: isListedApp(folder)
      ? (uses.get(folder) ?? 0) < LEAST_CASES
      : !uses.has(folder) && isApplication(project, folder),
  }));
}

function isApplication(project: Project, folder: string): boolean {
  return !SETTINGS.test(folder) && describeSubproject(project, folder, {}).type !== "library";
}
