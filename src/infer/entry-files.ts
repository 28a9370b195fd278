import { FAMILY_NAMES } from "./layers/units.ts";
import { isIndexFile } from "../model/project/roles.ts";
import type { Project } from "../model/project/project.ts";
import { getOrCreate, groupBy } from "../support/collections.ts";
import { ancestors, basename, childPath, comparePaths, dirname, isWithin } from "../support/paths.ts";
import { escapeGlob } from "../support/patterns/glob.ts";
import { oneOrAll } from "./globs.ts";
import { type Link, placeOf, productOf, testExemption } from "./product.ts";
import { nearlyAlways, type Proposal, tallyOf, weigh } from "./proposal.ts";

const MOST_FAMILIES = 3;
const LEAST_MEMBERS = 3;

/** A folder with a smaller share of the source files is not worth adding to the config. */
const LEAST_SHARE_OF_FILES = 0.05;

/**
 * The rule applies to every subfolder, so this share of the subfolders must be imported through their index
 * file.
 */
const LEAST_SHARE_ENTERED = 0.75;

/** Fewer imports than this do not show a convention, unless the folder has a name such as `features`. */
const LEAST_IMPORTS = 20;

interface Family {
  following: Link[];
  breaking: Link[];
  entered: Set<string>;
}

/** Finds the folders whose subfolders are nearly always imported through their index file. */
export function proposeEntryFiles(project: Project): Proposal[] {
  const { files, links } = productOf(project);
  const families = new Map<string, Family>();
  for (const link of links) {
    const { from, to } = link;
    for (let folder = dirname(to); !isWithin(from, folder); folder = dirname(folder)) {
      const family = getOrCreate(families, dirname(folder), (): Family => ({
        following: [],
        breaking: [],
        entered: new Set(),
      }));
      const isEntry = folder === dirname(to) && isIndexFile(to, "script");
      (isEntry ? family.following : family.breaking).push(link);
      if (isEntry) family.entered.add(folder);
    }
  }
  const members = groupBy(new Set(files.flatMap(ancestors)), dirname);
  const isClosed = (folder: string, { entered, following }: Family): boolean =>
    (FAMILY_NAMES.has(basename(folder)) || following.length >= LEAST_IMPORTS) &&
    entered.size >= Math.max(LEAST_MEMBERS, (members.get(folder)?.length ?? 0) * LEAST_SHARE_ENTERED) &&
    files.filter((file) => isWithin(file, folder)).length >= files.length * LEAST_SHARE_OF_FILES;
  const chosen = [...families]
    .filter(([folder, family]) => isClosed(folder, family) && nearlyAlways(tallyOf(family)))
    .sort(([a, left], [b, right]) => right.following.length - left.following.length || comparePaths(a, b))
    .slice(0, MOST_FAMILIES);
  if (chosen.length === 0) return [];

  const placesOf = (key: "following" | "breaking"): string[] =>
    chosen.flatMap(([, family]) => family[key].map(placeOf));
  const places = { following: placesOf("following"), breaking: placesOf("breaking") };
  const modules = chosen.map(([folder]) => childPath(escapeGlob(folder), "*")).sort(comparePaths);
  return [
    {
      id: "entry-files",
      summary: "Other code imports these folders only through their index file",
      ...weigh(tallyOf(places), "import"),
      files: places,
      rule: { kind: "no_internal_imports", modules: oneOrAll(modules), ...testExemption(project) },
    },
  ];
}
