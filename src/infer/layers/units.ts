// Chooses the folders that a `layers` rule puts in order.
import type { Project } from "../../model/project/project.ts";
import type { Tree } from "../../model/project/tree.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import {
  ancestors,
  basename,
  childPath,
  dirname,
  isWithin,
  relativePath,
  stem,
} from "../../support/paths.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { anyOf } from "../globs.ts";
import { productOf } from "../product.ts";
import { LEAST_CASES } from "../proposal.ts";
import type { OuterProject } from "./projects.ts";

/** Folders whose subfolders, by convention, do not import each other. */
export const FAMILY_NAMES = new Set([
  "features",
  "modules",
  "domains",
  "slices",
  "entities",
  "widgets",
  "pages",
  "plugins",
]);

/** No layers are proposed inside a folder with a smaller share of the source files. */
export const LEAST_SHARE = 0.2;

/** Depending on a package is a deliberate choice, so fewer imports are enough as evidence. */
const LEAST_PACKAGE_IMPORTS = 3;

/** The folders that one `layers` rule puts in order. */
export interface Units {
  id: string;
  /** The folders that contain the units. With several homes, units with the same name count as one unit. */
  homes: readonly string[];
  /** A glob for the homes. */
  within: string;
  /** Both paths are relative to the home. */
  unitOf(path: string, home: string): string | undefined;
  /** Applications. They form the top layer, and may not import each other. */
  apps: readonly string[];
  /** The minimum number of imports that puts one unit above another. */
  least: number;
}

export interface Layer {
  units: string[];
  /** What may not import each other inside the layer: its units, or the children of its only unit. */
  apart?: "units" | "entries";
}

export function packageUnits(subprojects: readonly OuterProject[]): Units {
  const holders = new Set(subprojects.flatMap(({ folder }) => ancestors(folder)));
  return {
    id: "package-layers",
    homes: [""],
    within: "",
    unitOf: (path) => ancestors(path).findLast((folder) => !holders.has(folder)),
    apps: subprojects.filter(({ isApp }) => isApp).map(({ folder }) => folder),
    least: LEAST_PACKAGE_IMPORTS,
  };
}

export function subfolderUnits(tree: Tree, homes: readonly string[], within: string): Units {
  const words = within
    .replace(/\{.*\}/, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ["top-level"];
  return {
    id: `${words.join("-")}-layers`,
    homes,
    within,
    unitOf(path, home) {
      if (path.includes("/")) return path.slice(0, path.indexOf("/"));
      // The layer `model` also includes the file `model.ts` next to that folder.
      return tree.hasFolder(childPath(home, stem(path))) ? stem(path) : undefined;
    },
    apps: [],
    least: LEAST_CASES,
  };
}

/**
 * One set of units for the sources of each subproject, and one for every other large folder. Sibling
 * subprojects with similar subfolders share a set.
 */
export function folderUnits(project: Project, subprojects: readonly OuterProject[]): Units[] {
  const { tree } = project;
  const { files } = productOf(project);
  const sizes = new Map<string, number>();
  for (const folder of files.flatMap(ancestors)) sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
  const subfolders = groupBy([...sizes.keys()].filter(Boolean), dirname);
  const shapeOf = (home: string): string[] => (subfolders.get(home) ?? []).map(basename);
  const sourcesOf = (folder: string): string => (sizes.has(`${folder}/src`) ? `${folder}/src` : folder);

  const siblings = groupBy(
    subprojects.map(({ folder }) => folder),
    dirname,
  );
  const ofSubprojects = [...siblings].flatMap(([parent, folders]) =>
    byShape(folders, (folder) => shapeOf(sourcesOf(folder))).flatMap((alike) =>
      [...groupBy(alike, (folder) => relativePath(folder, sourcesOf(folder)))].map(([inner, sharing]) => {
        const isAll = sharing.length > 1 && sharing.length === folders.length;
        const outer = isAll ? childPath(escapeGlob(parent), "*") : anyOf(sharing.map(escapeGlob));
        return subfolderUnits(tree, sharing.map(sourcesOf), inner === "" ? outer : `${outer}/${inner}`);
      }),
    ),
  );

  const taken = ofSubprojects.flatMap(({ homes }) => homes);
  const large = [...sizes]
    .filter(([folder, size]) => folder === "src" || size >= files.length * LEAST_SHARE)
    .map(([folder]) => folder)
    .filter((folder) => ![folder, dirname(folder)].some((each) => FAMILY_NAMES.has(basename(each))))
    .filter((folder) => !taken.some((home) => isWithin(home, folder)));
  return [...ofSubprojects, ...large.map((folder) => subfolderUnits(tree, [folder], escapeGlob(folder)))];
}

/** Groups the folders that have most of their subfolders' names in common. */
function byShape(folders: readonly string[], shapeOf: (folder: string) => string[]): string[][] {
  const groups = new Map<string[], string[]>();
  for (const folder of folders) {
    const shape = shapeOf(folder);
    const known = [...groups.keys()].find((other) => {
      const common = shape.filter((name) => other.includes(name)).length;
      return common >= 2 && common * 3 >= Math.max(shape.length, other.length) * 2;
    });
    getOrCreate(groups, known ?? shape, () => []).push(folder);
  }
  return [...groups.values()];
}
