import { join } from "node:path";
import { findForeignConfigs } from "../compat/translators.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { roleOf } from "../model/project/roles.ts";
import { pathFrom } from "../support/native-paths.ts";
import { basename, dirname } from "../support/paths.ts";

const KEPT_IN_PACKAGES = /\/(?:eslint\.config\.|\.eslintrc|\.dependency-cruiser\.)[\w.]*$/;

const KEPT_IN_PYTHON_PROJECTS = /\/(?:\.importlinter|setup\.cfg|pyproject\.toml)$/;

/** For a root with no config: the packages whose own configs have rules that a run from here does not check. */
export async function configsBelow(project: Project): Promise<Notice[]> {
  const { files } = project.tree;
  const inPython = files.filter((path) => KEPT_IN_PYTHON_PROJECTS.test(path) && roleOf(path) === undefined);
  return [...(await inWorkspacePackages(project)), ...inPython]
    .flatMap((path) => findForeignConfigs(join(project.root, dirname(path)), new Set([basename(path)])))
    .map(({ file }) => ({
      path: pathFrom(project.root, file),
      message: "any rules on structure in it are checked only by a run in its own folder",
    }));
}

async function inWorkspacePackages(project: Project): Promise<string[]> {
  const paths = project.tree.files.filter((path) => KEPT_IN_PACKAGES.test(path));
  if (paths.length === 0) return [];
  const { workspacePackages } = await import("../model/packages/workspaces.ts");
  const members = new Set(workspacePackages(project).map(({ folder }) => folder));
  return paths.filter((path) => members.has(dirname(path)));
}
