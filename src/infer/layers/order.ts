import type { Arc } from "../../model/graph/cycles/feedback-arcs.ts";
import { basename } from "../../support/paths.ts";
import { findLayers, ranksOf, summed } from "../layering.ts";
import type { Link } from "../product.ts";
import { nearlyAlways } from "../proposal.ts";
import { withoutAccidents } from "./customs.ts";
import type { UnitImport } from "./steps.ts";
import { FAMILY_NAMES, type Layer, type Units } from "./units.ts";

/** One import that breaks an order cancels this many imports that follow it. */
const COST_OF_EXCEPTION = 10;
/** An exemption adds a line to the config, so it must improve the score by more than this. */
const COST_OF_EXEMPTION = 2 * COST_OF_EXCEPTION;

const LOADED_BY_NAME = new Set(["pages", "plugins"]);

type Exemptions = { type_imports?: "ignore"; dynamic_imports?: "ignore" };

const EXEMPTIONS: Exemptions[] = [
  {},
  { type_imports: "ignore" },
  { dynamic_imports: "ignore" },
  { type_imports: "ignore", dynamic_imports: "ignore" },
];

export interface Order {
  layers: Layer[];
  exemptions: Exemptions;
  following: Link[];
  breaking: Link[];
}

/**
 * The intended order that the most imports follow. Type-only or dynamic imports are exempted if that gives a
 * clearly better order.
 */
export function bestOrder(steps: readonly UnitImport[], units: Units): Order {
  const orders = EXEMPTIONS.map((exemptions) => {
    const counted = steps.filter(({ link }) => !isExempt(link, exemptions));
    return judged(withoutAccidents(layersOf(counted, steps, units), counted), steps, exemptions);
  });
  const worth = ({ layers, breaking, exemptions }: Order): number =>
    judged(layers, steps).following.length -
    breaking.length * COST_OF_EXCEPTION -
    Object.keys(exemptions).length * COST_OF_EXEMPTION;
  return orders.reduce((best, order) => (worth(order) > worth(best) ? order : best));
}

/** Splits the imports into those that follow and those that break the order, as the rule will. */
export function judged(layers: Layer[], steps: readonly UnitImport[], exemptions: Exemptions = {}): Order {
  const rank = ranksOf(layers.map(({ units }) => units));
  const order: Order = { layers, exemptions, following: [], breaking: [] };
  for (const { link, from, to, isSideways } of steps) {
    const [own, other] = [rank.get(from), rank.get(to)];
    if (own === undefined || other === undefined || isExempt(link, exemptions)) continue;
    if (own < other) order.following.push(link);
    else if (own > other || layers[own]!.apart === (isSideways ? "entries" : "units"))
      order.breaking.push(link);
  }
  return order;
}

function isExempt({ typeOnly, dynamic }: Link, { type_imports, dynamic_imports }: Exemptions): boolean {
  return (typeOnly && type_imports === "ignore") || (dynamic && dynamic_imports === "ignore");
}

function layersOf(
  counted: readonly UnitImport[],
  all: readonly UnitImport[],
  { apps, least }: Units,
): Layer[] {
  const appSet = new Set(apps);
  const arcsOf = (steps: readonly UnitImport[]): Arc[] =>
    summed(steps.filter(({ to }) => !appSet.has(to)).map(({ from, to }) => ({ from, to, weight: 1 })));
  const found = findLayers(arcsOf(counted), least).map((layer) => layer.filter((unit) => !appSet.has(unit)));
  // In a repository with applications, a package that nothing uses yet is a library like the others.
  if (apps.length > 0 && found.length > 1) {
    const fromTop = counted.filter(({ from, to }) => found[0]!.includes(from) && found[1]!.includes(to));
    if (fromTop.length < least) found.splice(0, 2, found.slice(0, 2).flat());
  }
  // A folder that has only exempt imports still needs a layer.
  const placed = new Set([...apps, ...found.flat()]);
  for (const { from, to } of arcsOf(all)) {
    if (!placed.has(from)) found[0]?.push(from);
    if (!placed.has(to)) found.at(-1)?.push(to);
    placed.add(from).add(to);
  }

  const layers = found.flatMap((units, index) => withFamiliesApart(units.sort(), index === 0, counted));
  return [{ units: [...apps], apart: "units" as const }, ...layers].filter(({ units }) => units.length > 0);
}

/** A folder such as `features`, whose children almost never import each other, becomes its own layer. */
function withFamiliesApart(units: readonly string[], isTop: boolean, steps: readonly UnitImport[]): Layer[] {
  const imports = (from: string, to: string): boolean =>
    steps.some((step) => step.from === from && step.to === to);
  const families = units.filter((unit) => {
    if (!FAMILY_NAMES.has(basename(unit))) return false;
    const touching = steps.filter(({ from, to }) => from === unit || to === unit);
    const outward = touching.filter(({ isSideways }) => !isSideways);
    // Routes and plugins that only a framework loads are not treated as modules.
    if (LOADED_BY_NAME.has(basename(unit)) && !outward.some(({ to }) => to === unit)) return false;
    const isTangled = units.some((peer) => peer !== unit && imports(peer, unit));
    return !isTangled && nearlyAlways({ kept: outward.length, total: touching.length });
  });
  const rest = units.filter((unit) => !families.includes(unit));
  const apart = families.map((unit): Layer => ({ units: [unit], apart: "entries" }));
  const isUsed = rest.some((unit) => families.some((family) => imports(family, unit)));
  return isTop && !isUsed ? [{ units: rest }, ...apart] : [...apart, { units: rest }];
}
