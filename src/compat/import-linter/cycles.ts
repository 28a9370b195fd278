import { unwrapped } from "../unwrapped.ts";
import type { ContractType } from "./contract.ts";
import { isInside } from "./modules.ts";
import { acyclicSiblingsSchema, DEFAULT_DEPTH } from "./schema.ts";
import { groupBy } from "../../support/collections.ts";

export const acyclicSiblings: ContractType = ({ read, place, modules }) => {
  const { ancestors, depth, skip_descendants: skipped } = read(acyclicSiblingsSchema);
  modules.requireAll(ancestors, place.at("ancestors"));
  const levelsOf = (glob: string): string[] =>
    depth >= DEFAULT_DEPTH
      ? [glob, `${glob}/**`]
      : Array.from({ length: depth + 1 }, (_, level) => glob + "/*".repeat(level));
  // An ancestor is checked even if it is inside a skipped package, so it needs a rule without that exception.
  const skipsFor = (ancestor: string): string[] =>
    skipped.filter((skip) => !modules.matching(skip).some(({ name }) => isInside(ancestor, name)));
  return [...groupBy(ancestors, (ancestor) => skipsFor(ancestor).join()).values()].flatMap((alike) => {
    const folders = alike.flatMap((name) => modules.pathGlobs(name)).flatMap(levelsOf);
    if (folders.length === 0) return [];
    const exceptions = skipsFor(alike[0]!)
      .flatMap((name) => modules.pathGlobs(name))
      .flatMap((glob) => [`!${glob}`, `!${glob}/**`]);
    return { kind: "no_cycles", siblings_in: unwrapped([...folders, ...exceptions]) };
  });
};
