// A single vertical slice has too few imports to show an order, but folder names such as `domain` imply one.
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

/**
 * The folder names support the order too, so more exceptions are accepted than for an order based only on
 * imports.
 */
const MOST_EXCEPTIONS = 0.15;

/** Finds sibling folders of which several have a `domain` folder. Their subfolders are the units. */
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

/**
 * Three layers if the imports agree: other folders, then application, then domain. Otherwise two: other
 * folders, then domain.
 */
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
