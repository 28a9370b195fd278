// Vertical slices are each too small to show an order, but their folders' names promise one.
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { ancestors, basename, childPath, dirname } from "../../support/paths.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { productOf } from "../product.ts";
import { LEAST_CASES } from "../proposal.ts";
import { judged, type Order } from "./order.ts";
import type { UnitImport } from "./steps.ts";
import { subfolderUnits, type Units } from "./units.ts";

const DOMAIN = "domain";
const APPLICATION = ["application", "use-cases", "usecases"];

/** The names speak for the order too, so it bears more exceptions than one that rests on imports alone. */
const MOST_EXCEPTIONS = 0.15;

/** The subfolders of each folder in which several have a domain of their own. */
export function sliceUnits(project: Project): Units[] {
  const folders = [...new Set(productOf(project).files.flatMap(ancestors))];
  const slices = folders.filter((folder) => basename(folder) === DOMAIN).map(dirname);
  return [...groupBy(slices.filter(Boolean), dirname)]
    .filter(([, siblings]) => siblings.length > 1)
    .map(([parent]) => {
      const within = childPath(escapeGlob(parent), "*");
      const units = subfolderUnits(project.tree, project.tree.foldersIn(parent), within);
      return { ...units, id: units.id.replace(/layers$/, "slices") };
    });
}

/** Everything else over the application over the domain, as far as the imports bear it out. */
export function sliceOrder(steps: readonly UnitImport[]): Order | undefined {
  const crossing = steps.filter(({ isSideways }) => !isSideways);
  const names = [...new Set(crossing.flatMap(({ from, to }) => [from, to]))].sort();
  if (!names.includes(DOMAIN)) return undefined;
  const outer = names.filter((name) => name !== DOMAIN);
  const application = outer.filter((name) => APPLICATION.includes(name));
  const candidates = [
    [outer.filter((name) => !application.includes(name)), application, [DOMAIN]],
    [outer, [DOMAIN]],
  ];
  return candidates
    .map((layers) =>
      judged(
        layers.filter((units) => units.length > 0).map((units) => ({ units })),
        steps,
      ),
    )
    .find(
      ({ following, breaking }) =>
        following.length >= LEAST_CASES && breaking.length <= following.length * MOST_EXCEPTIONS,
    );
}
