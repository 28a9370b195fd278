// Folders whose code is not the product's own: fixtures, examples, templates and copies of other projects.
import { importGraph } from "../model/graph/graph.ts";
import { foundByName } from "../model/languages/javascript/frameworks/named-files.ts";
import { isSource } from "../model/languages/languages.ts";
import { packagesOf } from "../model/packages/packages.ts";
import type { Derivation, Project } from "../model/project/project.ts";
import { FILE_ROLES, roleOf } from "../model/project/roles.ts";
import { ancestors, basename, isWithin, relativePath } from "../support/paths.ts";
import { escapeGlob } from "../support/patterns/glob.ts";

export type SampleSort = "fixture" | "example" | "template" | "vendored";

const NAMES: Record<SampleSort, readonly string[]> = {
  fixture: FILE_ROLES.fixture.folders,
  example: FILE_ROLES.example.folders,
  template: ["template", "templates", "boilerplate", "blueprints", "skeleton", "starters"],
  vendored: ["vendor", "vendored", "third_party", "third-party"],
};
const SORTS = new Map(
  Object.entries(NAMES).flatMap(([sort, names]) => names.map((name) => [name, sort as SampleSort])),
);

const AMONG_SOURCES = /(?:^|\/)(?:src|app|lib|components|pages|routes|features|modules)\//;

export interface Sample {
  sort: SampleSort;
  /**
   * Matches the folder. It also matches every other folder of that name, unless a feature has that name too.
   */
  glob: string;
}

const samples: Derivation<Map<string, Sample>> = {
  compute(project) {
    const named = project.tree.folders.filter((folder) => SORTS.has(basename(folder)));
    const features = new Set(named.filter((folder) => isFeature(project, folder)));
    const ambiguous = new Set([...features].map(basename));
    const sampleAt = (folder: string, name = basename(folder)): Sample => ({
      sort: SORTS.get(name)!,
      glob: ambiguous.has(name) ? escapeGlob(folder) : `**/${name}`,
    });
    return new Map(
      named.filter((folder) => !features.has(folder)).map((folder) => [folder, sampleAt(folder)]),
    );
  },
};

/** The outermost folder of samples that contains a path. */
export function sampleOf(project: Project, path: string): Sample | undefined {
  const byFolder = project.derive(samples);
  return byFolder.get(ancestors(path).findLast((folder) => byFolder.has(folder)) ?? "");
}

/** The name is not enough: a folder `demo` is a feature if the product imports it, or if it has a route. */
function isFeature(project: Project, folder: string): boolean {
  const sort = SORTS.get(basename(folder));
  if (sort === "fixture" || ["fixture", "test"].includes(roleOf(`${folder}/`) ?? "")) return false;
  const home = packagesOf(project).folderOf(`${folder}/`);
  if (home === folder) return false;
  const isAmongSources = AMONG_SOURCES.test(relativePath(home, folder));
  if (sort === "vendored") return isAmongSources;
  const graph = importGraph(project);
  const sources = graph.files.filter((file) => isWithin(file, folder) && isSource(file));
  // For a language whose imports are not read, only the location can decide.
  if (sources.length === 0) return isAmongSources;
  const isProduct = (file: string): boolean =>
    !isWithin(file, folder) && isSource(file) && roleOf(file) === undefined;
  return sources.some(
    (file) =>
      packagesOf(project).folderOf(file) === home &&
      (graph.importersOf(file).some(({ from }) => isProduct(from)) ||
        (isAmongSources && foundByName(project, file)?.kind === "route")),
  );
}

/** A glob for the outermost test folder that contains a path. */
export function testFolderOf(path: string): string | undefined {
  const name = ancestors(path)
    .map(basename)
    .findLast((each) => FILE_ROLES.test.folders.includes(each));
  return name && `**/${name}`;
}
