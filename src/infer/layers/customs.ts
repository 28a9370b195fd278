// Any code without cycles can be put in order. The order counts as intended layers only if the folder names, or
// very many imports, support it.
import { basename } from "../../support/paths.ts";
import type { UnitImport } from "./steps.ts";
import type { Layer } from "./units.ts";

/** Common folder names, from the highest layer (entry points) to the lowest (shared utilities). */
const CUSTOMARY_ORDER = [
  "app apps page route router screen view scene controller handler resolver command cmd cli bin job presentation",
  "feature module widget container layout section organism action",
  "component ui molecule atom",
  "hook composable context provider middleware",
  "store state service api query usecase use-case application",
  "model db database repository data domain entity core",
  "util utility helper lib type constant const config enum shared common base",
];
const RANKS = new Map(
  CUSTOMARY_ORDER.flatMap((names, rank) =>
    names
      .split(" ")
      .flatMap((name) => [name, `${name}s`, name.replace(/y$/, "ies")].map((each) => [each, rank])),
  ),
);
const [TOP, BOTTOM] = [0, CUSTOMARY_ORDER.length - 1];

/**
 * This many imports of each folder in a layer, with none in the other direction, show an intended order
 * whatever the folder names are.
 */
const MANY_IMPORTS = 25;
/** With more folders than this, some pair of folders reaches `MANY_IMPORTS` by chance. */
const FEW_UNITS = 8;

const rankOf = (unit: string): number | undefined => RANKS.get(basename(unit).toLowerCase());
const unitsOf = (layers: readonly Layer[]): string[] => layers.flatMap(({ units }) => units);
const ranksIn = (units: readonly string[]): number[] => units.flatMap((unit) => rankOf(unit) ?? []);

/** Merges neighbouring layers whose order looks accidental. */
export function withoutAccidents(found: readonly Layer[], steps: readonly UnitImport[]): Layer[] {
  const crossing = steps.filter(({ isSideways }) => !isSideways);
  const layers = withUnitsLowered(found, crossing);
  const result: Layer[] = [];
  layers.forEach((layer, index) => {
    if (index === 0 || isMeant(layers.slice(0, index), layers.slice(index), crossing)) result.push(layer);
    else result.push({ units: [...result.pop()!.units, ...layer.units].sort() });
  });
  return result;
}

/**
 * A rarely imported folder ends up too high. Moves it down to the usual layer for its name, as far as its own
 * imports allow.
 */
function withUnitsLowered(found: readonly Layer[], steps: readonly UnitImport[]): Layer[] {
  const layers = found.map((layer) => ({ ...layer, units: [...layer.units] }));
  /**
   * For a layer: the lowered folders that use it too much to join it, and so become a new layer just above it.
   */
  const above = new Map<Layer, Layer>();
  layers.forEach((layer, index) => {
    const next = layers.slice(index + 1).find(({ apart }) => !apart);
    if (layer.apart || !next) return;
    const passed = layers.slice(index, layers.indexOf(next));
    const ranksBelow = ranksIn(unitsOf(layers.slice(index + 1)));
    const belongsLower = (rank: number | undefined): boolean =>
      rank === undefined
        ? ranksIn(layer.units).includes(TOP)
        : rank !== TOP && ranksBelow.some((below) => below < rank || (below === BOTTOM && rank === BOTTOM));
    const lowered = new Set(layer.units.filter((unit) => belongsLower(rankOf(unit))));
    for (let size = Infinity; lowered.size < size;) {
      size = lowered.size;
      const staying = new Set(unitsOf(passed).filter((unit) => !lowered.has(unit)));
      for (const { from, to } of steps) if (staying.has(to)) lowered.delete(from);
    }
    layer.units = layer.units.filter((unit) => !lowered.has(unit));
    const restsOnNext = (unit: string): boolean =>
      rankOf(unit) === undefined &&
      steps.filter(({ from, to }) => from === unit && next.units.includes(to)).length >= MANY_IMPORTS &&
      !steps.some(({ from, to }) => to === unit && next.units.includes(from));
    if ([...lowered].every(restsOnNext)) above.set(next, { units: [...lowered] });
    else next.units = [...next.units, ...lowered].sort();
  });
  return layers
    .flatMap((layer) => [above.get(layer) ?? [], layer].flat())
    .filter(({ units }) => units.length > 0);
}

/** Whether the maintainers would say that nothing in the lower layers may import from the upper ones. */
function isMeant(upper: readonly Layer[], lower: readonly Layer[], steps: readonly UnitImport[]): boolean {
  if (upper.at(-1)!.apart === "units") return true;
  const [above, below] = [unitsOf(upper), unitsOf(lower)];
  if (Math.max(...ranksIn(above)) > Math.min(...ranksIn(below))) return false;
  const isNamedFamily = ({ units, apart }: Layer): boolean =>
    apart !== undefined && ranksIn(units).length > 0;
  if ([upper.at(-1)!, lower[0]!].some(isNamedFamily)) return true;
  if (above.every((unit) => rankOf(unit) === TOP) || below.every((unit) => rankOf(unit) === BOTTOM))
    return true;

  const down = steps.filter(({ from, to }) => above.includes(from) && lower[0]!.units.includes(to));
  const isMostlyNamed = ({ units }: Layer): boolean => ranksIn(units).length * 2 > units.length;
  const direct = down.filter(({ from }) => upper.at(-1)!.units.includes(from));
  const customary = direct.filter(({ from, to }) => (rankOf(from) ?? BOTTOM) < (rankOf(to) ?? TOP));
  if (customary.length * 2 > direct.length && isMostlyNamed(lower[0]!)) return true;
  return (
    above.length + below.length <= FEW_UNITS &&
    lower[0]!.units.every((unit) => down.filter(({ to }) => to === unit).length >= MANY_IMPORTS) &&
    !steps.some(({ from, to }) => below.includes(from) && above.includes(to))
  );
}
