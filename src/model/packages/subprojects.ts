// The projects of a monorepo, with their tags: folders with a project.json, and the members of its workspaces.
import { getOrCreate, isRecord } from "../../support/collections.ts";
import { basename, childPath, comparePaths, dirname, isWithin } from "../../support/paths.ts";
import { isInstalledFile } from "../languages/javascript/source-files.ts";
import type { Derivation, Project } from "../project/project.ts";
import { readJsonObject, strings } from "./json.ts";
import { workspacePackages } from "./workspaces.ts";

type Json = Readonly<Record<string, unknown>>;

export interface Subproject {
  name: string;
  folder: string;
  /** Its project.json, or else its package.json. */
  file: string;
  tags: readonly string[];
  type: "library" | "application" | "e2e";
  /** The tasks that it declares, as targets or scripts. */
  targets: readonly string[];
  /** Names or tags of projects that it depends on without an import; `!` takes one back. */
  implicitDependencies: readonly string[];
  manifest: Json;
}

export interface Subprojects {
  all: readonly Subproject[];
  /** The innermost project around a file or folder. */
  holding(path: string): Subproject | undefined;
  /** The folders that nx.json sets aside for each type. */
  layout: { libraries: string; applications: string };
}

const DESCRIPTIONS = new Set([
  "project.json",
  "package.json",
  "nx.json",
  "pnpm-workspace.yaml",
  "lerna.json",
]);

const asRecord = (value: unknown): Json => (isRecord(value) ? value : {});

const subprojects: Derivation<Subprojects> = {
  compute(project) {
    const written = asRecord(readIfThere(project, "nx.json").workspaceLayout);
    const [libraries, applications] = [strings(written.libsDir)[0], strings(written.appsDir)[0]];
    const folders = new Set([
      ...project.tree.files
        .filter((file) => basename(file) === "project.json" && !isInstalledFile(file))
        .map(dirname),
      ...workspacePackages(project).flatMap(({ folder, workspace }) => (workspace === "" ? [folder] : [])),
      ...(readIfThere(project, "package.json").nx === undefined ? [] : [""]),
    ]);
    const all = [...folders]
      .sort(comparePaths)
      .map((folder) => describeSubproject(project, folder, { libraries, applications }));
    const known = new Map<string, Subproject | undefined>([
      ["", undefined],
      ...all.map((each) => [each.folder, each] as const),
    ]);
    const holding = (path: string): Subproject | undefined =>
      path.startsWith("..") ? undefined : getOrCreate(known, path, () => holding(dirname(path)));
    return { all, holding, layout: { libraries: libraries ?? "libs", applications: applications ?? "apps" } };
  },
  update: (previous, project, { edited, treeChanged }) =>
    treeChanged || [...edited].some((path) => DESCRIPTIONS.has(basename(path)))
      ? subprojects.compute(project)
      : previous,
};

export function subprojectsOf(project: Project): Subprojects {
  return project.derive(subprojects);
}

export function readIfThere(project: Project, path: string): Json {
  return project.tree.hasFile(path) ? readJsonObject(project, path) : {};
}

export function describeSubproject(
  project: Project,
  folder: string,
  layout: Partial<Subprojects["layout"]>,
): Subproject {
  const has = (name: string): boolean => project.tree.hasFile(childPath(folder, name));
  const own = readIfThere(project, childPath(folder, "project.json"));
  const manifest = readIfThere(project, childPath(folder, "package.json"));
  const nx = asRecord(manifest.nx);
  const name = strings([own.name, nx.name, manifest.name])[0] ?? basename(folder);
  const npmTags = has("package.json")
    ? [manifest.private ? "private" : "public", ...strings(manifest.keywords)]
    : [];
  const scripts = Array.isArray(nx.includedScripts)
    ? strings(nx.includedScripts)
    : Object.keys(asRecord(manifest.scripts));

  const isApplication = (): boolean => {
    const declared = own.projectType ?? nx.projectType;
    if (declared !== undefined) return declared === "application";
    if (has("package.json") && layout.applications !== layout.libraries) {
      if (layout.applications !== undefined && isWithin(folder, layout.applications)) return true;
      if (layout.libraries !== undefined && isWithin(folder, layout.libraries)) return false;
    }
    if (has("tsconfig.lib.json")) return false;
    const offersNothing = ["exports", "main", "module", "bin"].every(
      (field) => manifest[field] === undefined,
    );
    return has("tsconfig.app.json") || (has("package.json") && offersNothing);
  };
  return {
    name,
    folder,
    file: childPath(folder, has("project.json") ? "project.json" : "package.json"),
    tags: [...strings(own.tags), ...strings(nx.tags), ...npmTags.map((tag) => `npm:${tag}`)],
    type: !isApplication() ? "library" : /(?:^|-)e2e$/.test(name) ? "e2e" : "application",
    targets: [...Object.keys(asRecord(own.targets)), ...Object.keys(asRecord(nx.targets)), ...scripts],
    implicitDependencies: strings(own.implicitDependencies ?? nx.implicitDependencies),
    manifest,
  };
}
