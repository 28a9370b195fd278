import type { Project } from "../../model/project/project.ts";
import { ancestors, childPath, commonFolder, dirname, isWithin, relativePath } from "../../support/paths.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { plural } from "../../support/text.ts";
import { anyOf, oneOrAll } from "../globs.ts";
import { placeOf, productOf, testExemption } from "../product.ts";
import {
  type Inferred,
  LEAST_CASES,
  type LeftOut,
  mostly,
  type Proposal,
  tallyOf,
  weigh,
} from "../proposal.ts";
import { bestOrder, type Order } from "./order.ts";
import { stepsOf, type UnitImport } from "./steps.ts";
import { type OuterProject, outerProjects } from "./projects.ts";
import { sliceOrder, sliceUnits } from "./slices.ts";
import { folderUnits, type Layer, LEAST_SHARE, packageUnits, type Units } from "./units.ts";

/**
 * An order is proposed only if it checks this many imports for each of its folders. The best order and the
 * order of `src` are exempt.
 */
const LEAST_IMPORTS_EACH = 5;

/** No layers are proposed inside a package with a smaller share of the files. */
const LEAST_SHARE_OF_MONOREPO = 0.05;

/** A longer list is hard to read, and each new folder would have to be added to it. */
const MOST_IN_LAYER = 12;

/** Proposes layers between packages and applications, inside vertical slices, and inside each large folder. */
export function proposeLayers(project: Project): Inferred[] {
  const subprojects = outerProjects(project);
  const { files } = productOf(project);
  const shareOf = (folders: readonly string[]): number =>
    files.filter((file) => folders.some((folder) => isWithin(file, folder))).length / files.length;
  // A few small tools next to the main product do not make a monorepo.
  const isMonorepo =
    subprojects.length > 1 && shareOf(subprojects.map(({ folder }) => folder)) >= LEAST_SHARE;
  const ofPackages = isMonorepo ? proposeForPackages(project, subprojects) : [];
  const ofSlices = sliceUnits(project).flatMap((units) => {
    const order = sliceOrder(stepsOf(project, units));
    return order ? proposalOf(project, units, order) : [];
  });
  const candidates = folderUnits(project, isMonorepo ? subprojects : [])
    .filter((units) => !isMonorepo || shareOf(units.homes) >= LEAST_SHARE_OF_MONOREPO)
    .map((units) => {
      const steps = stepsOf(project, units);
      return { units, steps, order: bestOrder(steps, units) };
    });
  const ofFolders = candidates
    .filter(({ order }) => holds(order) && isShort(order.layers))
    .map(({ units, steps, order }) => ({ units, order, isWeak: isWeak(order, steps) }))
    .sort((a, b) => b.order.following.length - a.order.following.length)
    .filter(
      ({ units, isWeak }, index) =>
        !isWeak || units.within === "src" || (index === 0 && (!isMonorepo || units.within.endsWith("/src"))),
    )
    .map(({ units, order }) => proposalOf(project, units, order));
  const crossings = ({ steps }: { steps: UnitImport[] }): number =>
    steps.filter(({ isSideways }) => !isSideways).length;
  const [busiest] = candidates
    .filter((each) => crossings(each) >= LEAST_CASES)
    .sort((a, b) => crossings(b) - crossings(a));
  const isUnordered = busiest !== undefined && ofFolders.length + ofSlices.length === 0;
  const leftOut = isUnordered ? [unorderedFolders(busiest.units)] : [];
  return [...ofPackages, ...ofFolders.slice(0, 1), ...ofSlices, ...ofFolders.slice(1), ...leftOut];
}

function unorderedFolders({ id, within }: Units): LeftOut {
  return {
    id,
    reason: `the imports between the folders of ${within === "" ? "the root" : `\`${within}\``} do not follow a clear order`,
    remedy: "If you want an order, write it as a `layers` rule. `espalier graph` shows the current imports.",
  };
}

function isShort(layers: readonly Layer[]): boolean {
  return layers.every(({ units, apart }) => apart !== undefined || units.length <= MOST_IN_LAYER);
}

function holds(order: Order): boolean {
  return order.layers.length > 1 && mostly(tallyOf(order));
}

/** If most imports stay inside one layer, the order of the other imports is probably accidental. */
function isWeak({ layers, following }: Order, steps: readonly UnitImport[]): boolean {
  const crossing = steps.filter(({ isSideways }) => !isSideways).length;
  return (
    following.length <
    Math.max(crossing / 2, layers.flatMap(({ units }) => units).length * LEAST_IMPORTS_EACH)
  );
}

function proposeForPackages(project: Project, subprojects: readonly OuterProject[]): Inferred[] {
  const units = packageUnits(subprojects);
  const steps = stepsOf(project, units);
  const order = bestOrder(steps, units);
  const folders = subprojects.map(({ folder }) => folder);
  const layers = withIdlePackages(order.layers, folders).map((layer) => ({
    ...layer,
    units: wholeFolders(layer.units, folders),
  }));
  // This needs no evidence: applications should never import each other.
  const isWanted = units.apps.length > 1 || holds(order);
  if (!isWanted || !isShort(layers) || (units.apps.length === 0 && folders.length > MOST_IN_LAYER)) {
    const reason =
      "the packages do not follow a clear order, and their manifests already list their dependencies";
    return [
      {
        id: units.id,
        reason,
        remedy: "If some packages must never import others, write that as a `layers` rule.",
      },
    ];
  }
  const proposal = proposalOf(project, units, { ...order, layers }, new Set(folders.flatMap(ancestors)));
  if (order.following.length >= LEAST_CASES) return [proposal];
  return [{ ...proposal, evidence: `${plural(units.apps.length, "application")}` }];
}

/** If all libraries are in one layer, adds the libraries that nothing imports yet to that layer. */
function withIdlePackages(layers: readonly Layer[], packages: readonly string[]): readonly Layer[] {
  const [apps, libraries, ...lower] = layers;
  if (apps?.apart !== "units" || !libraries || lower.length > 0) return layers;
  const parents = new Set(libraries.units.map(dirname));
  const idle = packages.filter((folder) => parents.has(dirname(folder)) && !apps.units.includes(folder));
  return [apps, { ...libraries, units: [...new Set([...libraries.units, ...idle])].sort() }];
}

/**
 * Writes `libs` instead of listing its packages if they are all in one layer, so that new packages are covered
 * too.
 */
function wholeFolders(units: readonly string[], packages: readonly string[]): string[] {
  const whole = (unit: string): string | undefined =>
    ancestors(unit).findLast((folder) => {
      const held = packages.filter((each) => isWithin(each, folder));
      return folder !== "" && held.length > 1 && held.every((each) => units.includes(each));
    });
  return [...new Set(units.map((unit) => whole(unit) ?? unit))];
}

/** `holders` are folders such as `libs` that were written instead of the packages in them. */
function proposalOf(project: Project, units: Units, order: Order, holders = new Set<string>()): Proposal {
  const { layers, exemptions, following, breaking } = order;
  const isWide = layers.some((layer) => layer.units.length > 4);
  // A short parent folder is repeated in each layer. A long one is written once, in `within`.
  const isSpeltOut = units.homes.length === 1 && !units.within.includes("/") && !isWide;
  const shared = isWide ? commonFolder(layers.flatMap((layer) => layer.units)) : "";
  const within = isSpeltOut ? "" : shared === "" ? units.within : childPath(units.within, escapeGlob(shared));
  const globOf = (unit: string): string =>
    childPath(isSpeltOut ? units.within : "", escapeGlob(relativePath(shared, unit)));
  const written = ({ units: members, apart }: Layer): string | readonly string[] => {
    if (!apart) return oneOrAll(members.map(globOf));
    return anyOf(
      members.map((unit) => globOf(unit) + (apart === "entries" || holders.has(unit) ? "/*" : "")),
    );
  };
  return {
    id: units.id,
    summary: summaryOf(layers, units),
    ...weigh(tallyOf(order), "import"),
    files: { following: following.map(placeOf), breaking: breaking.map(placeOf) },
    rule: {
      kind: "layers",
      ...(within !== "" && { within }),
      layers: layers.map(written),
      ...exemptions,
      ...testExemption(project),
    },
  };
}

function summaryOf(layers: readonly Layer[], { apps }: Units): string {
  if (layers.length === 1) return "Applications do not import each other";
  if (apps.length > 1) return "Imports only go down this list, and applications do not import each other";
  const hasFamily = layers.some(({ apart }) => apart === "entries");
  return `Imports only go down this list${hasFamily ? ", and folders matched by * do not import each other" : ""}`;
}
