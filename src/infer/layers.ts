import type { Arc } from "../imports/cycles/feedback-arcs.ts";
import { importGraph } from "../imports/graph.ts";
import { workspacePackages } from "../imports/resolve/workspaces.ts";
import type { Project } from "../project/project.ts";
import { getOrCreate, groupBy } from "../support/collections.ts";
import { escapeGlob } from "../support/glob.ts";
import { ancestors, basename, childPath, comparePaths, isWithin, relativePath } from "../support/paths.ts";
import { downward, findLayers } from "./layering.ts";
import { type Link, linksOf } from "./links.ts";
import { nearlyAlways, type Proposal, weigh } from "./proposal.ts";

/** Folders whose subfolders are, by custom, peers that keep out of each other. */
const FAMILY_NAMES = new Set([
  "features",
  "modules",
  "domains",
  "slices",
  "entities",
  "widgets",
  "pages",
  "plugins",
]);

/** A folder with a smaller share of the sources is a detail, not architecture. */
const LEAST_SHARE = 0.2;

/** The order among workspace packages, and among the subfolders of each large folder, outermost first. */
export function proposeLayers(project: Project): Proposal[] {
  const links = linksOf(project);
  const packages = new Set(workspacePackages(project).map(({ folder }) => folder));
  const packageOf = (path: string) => ancestors(path).find((folder) => packages.has(folder));
  const holdsPackages = new Set([...packages].flatMap(ancestors));
  return [
    proposeStack("package-layers", "", links, packageOf),
    ...largeFolders(importGraph(project).files)
      .filter((folder) => !holdsPackages.has(folder))
      .map((folder) => {
        const id =
          folder === "" ? "top-level-layers" : `${folder.toLowerCase().replace(/[^a-z0-9]+/g, "-")}-layers`;
        return proposeStack(id, folder, links, (path) => subfolderOf(folder, path));
      }),
  ].filter((proposal) => proposal !== undefined);
}

function largeFolders(files: readonly string[]): string[] {
  const sizes = new Map<string, number>();
  for (const folder of files.flatMap(ancestors)) sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
  const depth = (folder: string): number => ancestors(folder).length;
  return [...sizes.keys()]
    .filter((folder) => folder === "src" || sizes.get(folder)! >= files.length * LEAST_SHARE)
    .filter((folder) => !FAMILY_NAMES.has(basename(folder)))
    .sort((a, b) => depth(a) - depth(b) || comparePaths(a, b));
}

function subfolderOf(folder: string, path: string): string | undefined {
  const end = isWithin(path, folder) ? path.indexOf("/", folder.length + 1) : -1;
  return end < 0 ? undefined : path.slice(0, end);
}

function proposeStack(
  id: string,
  folder: string,
  links: readonly Link[],
  unitOf: (path: string) => string | undefined,
): Proposal | undefined {
  const arcs = arcsBetween(links, unitOf);
  const found = findLayers(arcs);
  const siblingImports = new Map(found.flat().flatMap((unit) => isolatedFamily(unit, links)));
  // A family is a layer of its own, above whatever shared its height.
  const layers = found.flatMap((layer) => {
    const rest = layer.filter((unit) => !siblingImports.has(unit));
    return [
      ...layer.filter((unit) => siblingImports.has(unit)).map((unit) => [unit]),
      ...(rest.length > 0 ? [rest] : []),
    ];
  });
  const tally = downward(arcs, layers);
  for (const count of siblingImports.values()) tally.total += count;
  if (layers.length < 2 || !nearlyAlways(tally)) return undefined;

  const within = folder.includes("/") || layers.some((layer) => layer.length > 4) ? folder : "";
  const globOf = (unit: string): string =>
    escapeGlob(relativePath(within, unit)) + (siblingImports.has(unit) ? "/*" : "");
  return {
    id,
    summary: `Imports point down this list${siblingImports.size > 0 ? ", and not between the matches of a *" : ""}`,
    ...weigh(tally, "import"),
    rule: {
      kind: "layers",
      ...(within !== "" && { within: escapeGlob(within) }),
      layers: layers.map((layer) => (layer.length === 1 ? globOf(layer[0]!) : layer.map(globOf))),
    },
  };
}

function arcsBetween(links: readonly Link[], unitOf: (path: string) => string | undefined): Arc[] {
  const known = new Map<string, string | undefined>();
  const unit = (path: string) => getOrCreate(known, path, () => unitOf(path));
  const crossing = links.filter(
    ({ from, to }) => unit(from) !== undefined && unit(to) !== undefined && unit(from) !== unit(to),
  );
  return [...groupBy(crossing, ({ from, to }) => `${unit(from)}\0${unit(to)}`).values()].map((group) => ({
    from: unit(group[0]!.from)!,
    to: unit(group[0]!.to)!,
    weight: group.length,
  }));
}

/** The unit with its number of imports between siblings, if it is a family that nearly never has one. */
function isolatedFamily(unit: string, links: readonly Link[]): [string, number][] {
  if (!FAMILY_NAMES.has(basename(unit))) return [];
  const memberOf = (path: string): string | undefined =>
    isWithin(path, unit) ? childPath(unit, relativePath(unit, path).split("/")[0]!) : undefined;
  const touching = links.filter(({ from, to }) => memberOf(from) !== memberOf(to));
  const sideways = touching.filter(({ from, to }) => isWithin(from, unit) && isWithin(to, unit)).length;
  return nearlyAlways({ kept: touching.length - sideways, total: touching.length }) ? [[unit, sideways]] : [];
}
