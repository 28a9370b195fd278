// The projects of a monorepo as Nx sees them: folders with a project.json, and the members of the root's workspace.
import { isRecord } from "../../support/collections.ts";
import { basename, childPath, comparePaths, isWithin } from "../../support/paths.ts";
import type { Derivation, Project } from "../project/project.ts";
import { isNpmManifest } from "./ecosystems/javascript.ts";
import { readIfThere, strings } from "./json.ts";
import type { Manifest, Package } from "./package.ts";
import { PackageSet, packagesOf } from "./packages.ts";

/** `manifestPath` is its project.json, if it has one. `manifest` and `dependencies` are those of its package.json. */
export interface Subproject extends Package {
  readonly tags: readonly string[];
  readonly type: "library" | "application" | "e2e";
  /** The tasks that it declares, as targets or scripts. */
  readonly targets: readonly string[];
  /** Names or tags of projects that it depends on without an import. A leading `!` removes a dependency. */
  readonly implicitDependencies: readonly string[];
}

/** The folders that nx.json assigns to each type of project. */
interface Layout {
  libraries?: string;
  applications?: string;
}

const asRecord = (value: unknown): Manifest => (isRecord(value) ? value : {});

export function layoutOf(project: Project): Layout {
  const { libsDir, appsDir } = asRecord(readIfThere(project, "nx.json").workspaceLayout);
  return { libraries: strings(libsDir)[0], applications: strings(appsDir)[0] };
}

const subprojects: Derivation<PackageSet<Subproject>> = {
  compute(project) {
    const members = packagesOf(project).all.filter(
      ({ folder, workspace, manifest }) => workspace === "" || (folder === "" && manifest.nx !== undefined),
    );
    const folders = new Set([...packagesOf(project, "nx").all, ...members].map(({ folder }) => folder));
    const layout = layoutOf(project);
    return new PackageSet(
      [...folders].sort(comparePaths).map((folder) => describeSubproject(project, folder, layout)),
    );
  },
  update(previous, project, { edited, treeChanged }) {
    const inputs = ["nx.json", ...packagesOf(project).files, ...packagesOf(project, "nx").files];
    return treeChanged || inputs.some((path) => edited.has(path)) ? subprojects.compute(project) : previous;
  },
};

export function subprojectsOf(project: Project): PackageSet<Subproject> {
  return project.derive(subprojects);
}

export function describeSubproject(project: Project, folder: string, layout: Layout): Subproject {
  const has = (name: string): boolean => project.tree.hasFile(childPath(folder, name));
  const [described, packaged] = [packagesOf(project, "nx").at(folder), packagesOf(project).at(folder)];
  const [own, manifest] = [described?.manifest ?? {}, packaged?.manifest ?? {}];
  const isNpm = packaged !== undefined && isNpmManifest(packaged.manifestPath);
  const nx = asRecord(manifest.nx);
  const name = strings([own.name, nx.name, manifest.name])[0] ?? basename(folder);
  const npmTags = isNpm ? [manifest.private ? "private" : "public", ...strings(manifest.keywords)] : [];
  const scripts = Array.isArray(nx.includedScripts)
    ? strings(nx.includedScripts)
    : Object.keys(asRecord(manifest.scripts));

  const isApplication = (): boolean => {
    const declared = own.projectType ?? nx.projectType;
    if (declared !== undefined) return declared === "application";
    if (isNpm && layout.applications !== layout.libraries) {
      if (layout.applications !== undefined && isWithin(folder, layout.applications)) return true;
      if (layout.libraries !== undefined && isWithin(folder, layout.libraries)) return false;
    }
    if (has("tsconfig.lib.json")) return false;
    const offersNothing = ["exports", "main", "module", "bin"].every(
      (field) => manifest[field] === undefined,
    );
    return has("tsconfig.app.json") || (isNpm && offersNothing);
  };
  return {
    ecosystem: "nx",
    folder,
    manifestPath: (described ?? packaged)?.manifestPath ?? childPath(folder, "project.json"),
    manifest,
    name,
    dependencies: packaged?.dependencies ?? {},
    tags: [...strings(own.tags), ...strings(nx.tags), ...npmTags.map((tag) => `npm:${tag}`)],
    type: !isApplication() ? "library" : /(?:^|-)e2e$/.test(name) ? "e2e" : "application",
    targets: [...Object.keys(asRecord(own.targets)), ...Object.keys(asRecord(nx.targets)), ...scripts],
    implicitDependencies: strings(own.implicitDependencies ?? nx.implicitDependencies),
  };
}
