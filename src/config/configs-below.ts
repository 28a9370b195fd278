import { join } from "node:path";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { roleOf } from "../model/project/roles.ts";
import { groupBy } from "../support/collections.ts";
import { pathFrom } from "../support/native-paths.ts";
import { basename, dirname } from "../support/paths.ts";
import type { Config } from "./config.ts";
import { configFilesOf, configsIn, type Discovery } from "./discover.ts";

/** A cheap filter, so that only a few files are tested against each config format. */
const MAY_BE_CONFIG =
  /\/\.?(?:espalier|alint|antlerrc|ls-lint|projectlintrc|domainlint|feature-lint|dlint-rules|stricture\/config|destiny|dependency-cruiser|eslint|oxlint)[\w.]*$/;

const KEPT_IN_PYTHON_PROJECTS = /\/(?:\.importlinter|setup\.cfg|pyproject\.toml)$/;

/**
 * The translators of these tools also read configs in subfolders, and add their own notice for a config that
 * they skip.
 */
const READ_SUBFOLDERS = new Set(["eslint", "oxlint"]);

/** A notice for each config of a package that a check at the root does not run. */
export async function configsBelow(project: Project, config: Config): Promise<Notice[]> {
  const { root } = project;
  const { files } = project.tree;
  const inPython = files.filter((path) => KEPT_IN_PYTHON_PROJECTS.test(path) && roleOf(path) === undefined);
  const paths = [...(await inWorkspacePackages(project)), ...inPython];
  if (paths.length === 0) return [];
  // After `migrate`, the root config has the rules of those tools. Their config files remain only for the tools
  // themselves.
  const toolsAtRoot = config.source === "default" ? [] : configsIn(root).foreign.map(({ tool }) => tool);
  const withoutCovered = (found: Discovery): Discovery => ({
    ...found,
    foreign: found.foreign.filter(({ tool }) => !(READ_SUBFOLDERS.has(tool) && toolsAtRoot.includes(tool))),
  });
  return (
    [...groupBy(paths.map(outermostEntry), dirname)]
      .map(([folder, entries]) =>
        configsIn(join(root, folder), new Set(entries.map((each) => basename(each)))),
      )
      // An espalier config hides all other configs in its folder.
      .flatMap((found) => found.native[0] ?? configFilesOf(withoutCovered(found)))
      .filter((file) => !config.files.includes(file))
      .map((file) => ({
        path: pathFrom(root, file),
        message:
          "the structure rules in this config are not checked here. To check them, run espalier in the config's folder",
      }))
  );
}

/** Stricture keeps its config in a folder of its own. */
function outermostEntry(path: string): string {
  return basename(dirname(path)) === ".stricture" ? dirname(path) : path;
}

async function inWorkspacePackages(project: Project): Promise<string[]> {
  const paths = project.tree.files.filter((path) => MAY_BE_CONFIG.test(path));
  if (paths.length === 0) return [];
  const { workspacePackages } = await import("../model/packages/workspaces.ts");
  const members = new Set(workspacePackages(project).map(({ folder }) => folder));
  return paths.filter((path) => members.has(dirname(outermostEntry(path))));
}
