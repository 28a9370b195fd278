import type { Import } from "../model/languages/import.ts";
import { brokenImports } from "../model/graph/unresolved.ts";
import { usageOf } from "../model/references/usage.ts";
import { isSourceFile } from "../model/languages/javascript/source-files.ts";
import { groupBy } from "../support/collections.ts";
import { escapeGlob } from "../support/patterns/glob.ts";
import { placeOf, productOf } from "./product.ts";
import { runtimeCycles } from "../model/graph/cycles/running.ts";
import { importGraph } from "../model/graph/graph.ts";
import type { Project } from "../model/project/project.ts";
import { grouped, plural } from "../support/text.ts";
import { anyOf, oneOrAll, outsideFolders, roleFolderOf } from "./globs.ts";
import { LEAST_CASES, nearlyAlways, type Proposal, weigh } from "./proposal.ts";
import { placesOf, tryRule } from "./trial.ts";
import { packagesOf } from "../model/packages/packages.ts";
import { dependencyNames } from "../model/packages/package.ts";
import { ancestors, isWithin } from "../support/paths.ts";

/** Where a larger share of the files looks unused, something loads them that espalier does not know. */
const MOST_UNUSED = 0.15;

export async function proposeGraphHealth(project: Project): Promise<Proposal[]> {
  if (importGraph(project).files.length === 0) return [];
  return [noCycles(project), ...resolvedImports(project), ...(await usedFiles(project))];
}

/** Always: a project that has cycles needs the rule the most. */
function noCycles(project: Project): Proposal {
  const groups = runtimeCycles(project);
  const files = plural(importGraph(project).files.length, "file");
  const breaking = groups.flatMap(({ members }) => members);
  return {
    id: "no_cycles",
    confidence: "high",
    summary: groups.length === 0 ? "Files are in no import cycle" : "No file joins an import cycle",
    evidence:
      groups.length === 0 ? `all ${files}` : `${grouped(breaking.length)} of ${files} are in one today`,
    files: { following: [], breaking },
    rule: { kind: "no_cycles" },
  };
}

function resolvedImports(project: Project): Proposal[] {
  const kind = "no_unresolved_imports";
  const { own, exclusions } = withoutSamples(brokenImports(project), ({ from }) => from);
  const hoisted = hoistedImports(project, own);
  const breaking = own.filter((edge) => !hoisted.includes(edge)).map(placeOf);
  const ignore = hoisted.map(({ specifier, packageName }) =>
    specifier === packageName ? specifier : `${packageName}/*`,
  );
  const total = importGraph(project).importCount;
  const tally = { kept: total - breaking.length, total };
  if (!nearlyAlways(tally)) return [];
  return [
    {
      id: kind,
      summary: `Imports lead somewhere${hoisted.length > 0 ? ", or to a dependency of another package" : ""}`,
      ...weigh(tally, "import"),
      files: { following: [], breaking },
      rule: {
        kind,
        ...(exclusions.length > 0 && { paths: oneOrAll(exclusions) }),
        ...(hoisted.length > 0 && { ignore: [...new Set(ignore)].sort() }),
      },
    },
  ];
}

/** Imports that work because another member of the workspace declares the package, where that is a habit. */
function hoistedImports(project: Project, broken: readonly Import[]): Import[] {
  const declared = new Set(
    packagesOf(project).members.flatMap((member) => dependencyNames(member, ["production", "dev"])),
  );
  const hoisted = broken.filter(({ packageName = "" }) => declared.has(packageName));
  return hoisted.length < LEAST_CASES ? [] : hoisted;
}

/** For the packages whose entries are known, and account for most of their files. */
async function usedFiles(project: Project): Promise<Proposal[]> {
  const packageOf = (path: string): string => packagesOf(project).folderOf(path);
  const usage = await usageOf(project);
  const entries = usage.entryPoints().flatMap(({ file, isSupport }) => (isSupport ? [] : file));
  if (entries.length === 0) return [];
  const inUse = usage.filesInUse();
  inUse.add(entries);
  const kind = "no_orphans";
  const { own, exclusions } = withoutSamples(placesOf([await tryRule(project, { kind })]), (path) => path);
  const unused = groupBy(own, packageOf);
  const sources = groupBy(importGraph(project).files.filter(isSourceFile), packageOf);
  const products = groupBy(productOf(project).files, packageOf);
  const known = [...products]
    .filter(
      ([folder, files]) =>
        inUse.hasAnyOf(files) && (unused.get(folder)?.length ?? 0) <= files.length * MOST_UNUSED,
    )
    .map(([folder]) => folder);
  const total = known.reduce((sum, folder) => sum + products.get(folder)!.length, 0);
  if (total < LEAST_CASES) return [];

  const breaking = known.flatMap((folder) => unused.get(folder) ?? []);
  const others = new Map([...sources].filter(([folder]) => !known.includes(folder)));
  const paths = [...packageGlobs(known, others), ...exclusions];
  return [
    {
      id: kind,
      summary: "An entry point reaches each file",
      ...weigh({ kept: total - breaking.length, total }, "file"),
      files: { following: [], breaking },
      rule: { kind, ...(paths.length > 0 && { paths: oneOrAll([...new Set(paths)]) }) },
    },
  ];
}

/** Globs that select some packages, and not the files of the others. */
function packageGlobs(chosen: readonly string[], others: ReadonlyMap<string, readonly string[]>): string[] {
  const below = (folders: readonly string[]): string[] =>
    folders.length === 0 ? [] : [`${anyOf(folders.map(escapeGlob))}/**`];
  // A package around a chosen one, as the root is, cannot be excluded: the globs must start inside it.
  const around = [...others.keys()].filter((folder) => chosen.some((inner) => isWithin(inner, folder)));
  const taken = new Set(around.flatMap((folder) => others.get(folder)!).flatMap(ancestors));
  const starts = chosen.map((folder) => ancestors(folder).findLast((above) => !taken.has(above)) ?? folder);
  const excluded = [...others.keys()].filter(
    (folder) => !around.includes(folder) && starts.some((start) => isWithin(folder, start)),
  );
  const sampleOf = (folder: string): string | undefined => sampleFolderOf(`${folder}/package.json`);
  return [
    ...(around.length === 0 ? [] : below(starts.filter(Boolean))),
    ...below(excluded.filter((folder) => sampleOf(folder) === undefined)).map((glob) => `!${glob}`),
    ...outsideFolders(excluded.flatMap((folder) => sampleOf(folder) ?? [])),
  ];
}

function sampleFolderOf(path: string): string | undefined {
  return roleFolderOf(path, "fixture", "example", "test");
}

/** Fixtures and examples break rules on purpose, and the next one will too. */
function withoutSamples<Item>(
  all: readonly Item[],
  pathOf: (item: Item) => string,
): { own: Item[]; exclusions: string[] } {
  return {
    own: all.filter((item) => sampleFolderOf(pathOf(item)) === undefined),
    exclusions: outsideFolders(all.flatMap((item) => sampleFolderOf(pathOf(item)) ?? [])),
  };
}
