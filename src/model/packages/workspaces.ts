import type { Derivation, Project } from "../project/project.ts";
import { isRecord } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { ancestors, basename, childPath, comparePaths, relativePath } from "../../support/paths.ts";
import { isInstalledFile } from "../languages/javascript/source-files.ts";
import { readJsonObject, strings } from "./json.ts";
import { DENO_CONFIGS, isSettingsFile, settingsFiles } from "./settings-files.ts";
import { manifestPath, readManifest, readYamlObject } from "./manifests.ts";

export interface WorkspacePackage {
  /** The folder's name, where the manifest gives none. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The folder that declares the workspace. A repository can hold several. */
  readonly workspace: string;
}

interface Workspaces {
  readonly members: readonly WorkspacePackage[];
  /** The packages that declare a workspace. Members can depend on them too. */
  readonly roots: readonly WorkspacePackage[];
}

const workspaces: Derivation<Workspaces> = {
  compute(project) {
    const manifests = new Map<string, Record<string, unknown>>();
    const memberTests = new Map<string, PathTest>();
    for (const folder of settingsFiles(project).keys()) {
      if (isInstalledFile(`${folder}/`)) continue;
      const path = manifestPath(project, folder);
      if (path !== undefined) manifests.set(folder, readManifest(project, path));
      const test = membership(project, folder, manifests.get(folder));
      if (test) memberTests.set(folder, test);
    }
    const members: WorkspacePackage[] = [];
    const roots: WorkspacePackage[] = [];
    for (const [folder, manifest] of [...manifests].sort(([a], [b]) => comparePaths(a, b))) {
      const name = typeof manifest.name === "string" ? manifest.name : basename(folder);
      const workspace = ancestors(folder).find((above) =>
        memberTests.get(above)?.(relativePath(above, folder)),
      );
      if (workspace !== undefined) members.push({ name, folder, manifest, workspace });
      if (memberTests.has(folder)) roots.push({ name, folder, manifest, workspace: folder });
    }
    return { members, roots };
  },
  update: (previous, project, { edited }) =>
    [...edited].some(isSettingsFile) ? workspaces.compute(project) : previous,
};

/** The members of npm, Yarn, Bun, pnpm, Lerna and Deno workspaces, by folder. The workspace's own root is not one. */
export function workspacePackages(project: Project): readonly WorkspacePackage[] {
  return project.derive(workspaces).members;
}

export function workspaceRoots(project: Project): readonly WorkspacePackage[] {
  return project.derive(workspaces).roots;
}

const UNLISTED = "the workspace's packages could not be listed";

/** pnpm's list, or else that of package.json, or else Lerna's. Deno's adds to any of them. */
function membership(
  project: Project,
  folder: string,
  manifest?: Record<string, unknown>,
): PathTest | undefined {
  const present = settingsFiles(project).get(folder) ?? [];
  const read = (name: string): Record<string, unknown> => {
    const path = childPath(folder, name);
    if (!present.includes(path)) return {};
    return name.endsWith(".yaml") ? readYamlObject(project, path, UNLISTED) : readJsonObject(project, path);
  };
  const listed = read("pnpm-workspace.yaml").packages ?? manifest?.workspaces ?? read("lerna.json").packages;
  const lists = [listed, ...DENO_CONFIGS.map((name) => read(name).workspace)];
  const globs = lists.flatMap((list) => strings(isRecord(list) ? (list.packages ?? list.members) : list));
  try {
    return globs.some((glob) => !glob.startsWith("!")) ? matchGlobs(globs.flatMap(withOwnFolder)) : undefined;
  } catch (error) {
    project.notice({ path: folder, message: `${UNLISTED}: ${describeError(error)}` });
    return undefined;
  }
}

/** Package managers match the path of the manifest, so `libs/**` also takes in a package in `libs` itself. */
function withOwnFolder(glob: string): string[] {
  return glob.endsWith("/**") ? [glob, glob.slice(0, -3)] : [glob];
}
