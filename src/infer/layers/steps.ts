// The imports between the folders that are put in order.
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { ancestors, relativePath } from "../../support/paths.ts";
import { type Link, productOf } from "../product.ts";
import type { Units } from "./units.ts";

/** An import inside one of `Units.homes`. `from` and `to` are the units of its two files. */
export interface UnitImport {
  link: Link;
  from: string;
  to: string;
  /** The import connects two children of the same unit, such as two features. */
  isSideways: boolean;
}

export function stepsOf(project: Project, units: Units): UnitImport[] {
  const { files, links } = productOf(project);
  const homes = new Set(units.homes);
  const places = new Map<string, { home: string; unit: string; entry: string } | undefined>();
  const placeOf = (path: string) =>
    getOrCreate(places, path, () => {
      const home = ancestors(path).find((folder) => homes.has(folder));
      if (home === undefined) return undefined;
      const inner = relativePath(home, path);
      const unit = units.unitOf(inner, home);
      return unit === undefined
        ? undefined
        : { home, unit, entry: inner.slice(unit.length + 1).split("/")[0]! };
    });
  // A folder that has only styles, images or scripts is not part of the order.
  const withCode = new Set(files.map((file) => placeOf(file)?.unit));
  return links.flatMap((link) => {
    const from = placeOf(link.from);
    const to = from && placeOf(link.to);
    if (!from || from.home !== to?.home || !withCode.has(from.unit) || !withCode.has(to.unit)) return [];
    if (from.unit === to.unit && from.entry === to.entry) return [];
    return { link, from: from.unit, to: to.unit, isSideways: from.unit === to.unit };
  });
}
