import { groupBy } from "../../support/collections.ts";
import { ancestors, commonFolder, dirname, isWithin } from "../../support/paths.ts";
import type { NameCase } from "../../support/patterns/name-case.ts";
import { LEAST_CASES, mostly, nearlyAlways, tallyOf } from "../proposal.ts";
import { CASES, judgeNames, type Name } from "./survey.ts";

/** A subfolder gets its own convention if it has this many names as evidence, or `LARGE_SHARE` of all names. */
const MANY_NAMES = 25;
const LARGE_SHARE = 1 / 8;

/** If `src` has this share of the names, the other names mostly belong to tool files. */
const MOST_NAMES = 0.8;

const MANY_SIBLINGS = 10;
const SOURCE_ROOT = /^$|(?:^|\/)(?:src|lib|app)$/;

export interface Convention {
  folder: string;
  /** One case, or one case plus PascalCase. */
  cases: NameCase[];
  /** Subfolders that use another case. */
  enclaves?: string[];
}

/** The folder that a rule about these names should cover. */
export function homeOf(names: readonly Name[]): string {
  const paths = names.flatMap(({ path, sampleFolder }) => (sampleFolder === undefined ? path : []));
  const inSrc = paths.filter((path) => path.startsWith("src/"));
  return inSrc.length >= paths.length * MOST_NAMES ? "src" : commonFolder(paths);
}

/** The outermost folders whose names all use one case. */
export function findConventions(all: readonly Name[], top: string): Convention[] {
  const names = all.filter(({ path }) => isWithin(path, top));
  const found = withoutChance(inSubfolders(names, top), names);
  const dominant = bestFit(names, CASES, mostly);
  if (dominant && found.every(({ cases }) => cases[0] === dominant))
    return [{ folder: top, cases: [dominant] }];
  if (isSettled(names, found)) return found;

  // One case may apply everywhere except in some folders that use another case.
  for (const nameCase of CASES) {
    const enclaves = found.filter(({ cases }) => cases[0] !== nameCase);
    if (enclaves.length === 0 || !bestFit(outside(names, enclaves), [nameCase])) continue;
    return [{ folder: top, cases: [nameCase], enclaves: enclaves.map(({ folder }) => folder) }, ...enclaves];
  }
  // When the other names are mixed, a small folder with only one case is probably chance.
  return found.filter(
    ({ folder }) => weightOf(names.filter(({ path }) => isWithin(path, folder))) >= MANY_NAMES,
  );
}

/**
 * Among many packages or components, some use one case by chance, so those are dropped. The folders directly in
 * `src` are kept, because each has its own purpose.
 */
function withoutChance(found: readonly Convention[], names: readonly Name[]): Convention[] {
  const siblings = groupBy(new Set(names.flatMap(({ path }) => ancestors(path))), dirname);
  const covered = groupBy(found, ({ folder }) => dirname(folder));
  return found.filter(({ folder }) => {
    const parent = dirname(folder);
    const count = siblings.get(parent)?.length ?? 0;
    const isAll = names.every(({ path }) => isWithin(path, folder));
    return (
      isAll || SOURCE_ROOT.test(parent) || count < MANY_SIBLINGS || covered.get(parent)!.length * 2 > count
    );
  });
}

/** Whether the conventions cover nearly all the names that show a case. */
export function isSettled(names: readonly Name[], conventions: readonly Convention[]): boolean {
  return weightOf(outside(names, conventions)) <= weightOf(names) * 0.1;
}

/**
 * Finds a mix of PascalCase (for classes and components) and one other case. No other mix counts as a
 * convention.
 */
export function mixedConvention(all: readonly Name[]): Convention | undefined {
  const folder = homeOf(all);
  const names = all.filter(({ path }) => isWithin(path, folder));
  const isUsed = (nameCase: NameCase): boolean =>
    judgeNames(names, [nameCase]).following.length >= weightOf(names) * LARGE_SHARE;
  const cases = CASES.filter((nameCase) => nameCase !== "PascalCase")
    .map((nameCase): NameCase[] => [nameCase, "PascalCase"])
    .find((pair) => pair.every(isUsed) && mostly(tallyOf(judgeNames(names, pair))));
  return cases && weightOf(names) >= MANY_NAMES ? { folder, cases } : undefined;
}

function inSubfolders(names: readonly Name[], top: string): Convention[] {
  const least = Math.max(LEAST_CASES, Math.min(MANY_NAMES, weightOf(names) * LARGE_SHARE));
  const found: Convention[] = [];
  const pending: [string, readonly Name[]][] = [[top, names]];
  const small: typeof pending = [];
  for (const [folder, held] of pending) {
    const nameCase = bestFit(held, CASES);
    if (nameCase) {
      found.push({ folder, cases: [nameCase] });
      continue;
    }
    const subfolderOf = ({ path }: Name): string =>
      path.slice(0, Math.max(path.indexOf("/", folder.length + 1), 0));
    for (const [subfolder, own] of groupBy(held, subfolderOf)) {
      if (subfolder !== "") (weightOf(own) >= least ? pending : small).push([subfolder, own]);
    }
  }
  // A folder with too few names takes the convention of a sibling folder, if its names agree.
  const agreeing = small.flatMap(([folder, held]) => {
    const beside = found.find(
      (other) => dirname(other.folder) === dirname(folder) && agrees(held, other.cases),
    );
    return beside ? { folder, cases: beside.cases } : [];
  });
  return [...found, ...agreeing];
}

function weightOf(names: readonly Name[]): number {
  return names.filter(({ isEvidence, sampleFolder }) => isEvidence && sampleFolder === undefined).length;
}

function outside(names: readonly Name[], conventions: readonly Convention[]): Name[] {
  return names.filter(
    ({ path }) => !conventions.some(({ folder }) => path !== folder && isWithin(path, folder)),
  );
}

/** Whether some of the names follow the cases, and none breaks them. */
export function agrees(names: readonly Name[], cases: readonly NameCase[]): boolean {
  const { following, breaking } = judgeNames(names, cases);
  return following.length > 0 && breaking.length === 0;
}

function bestFit(names: readonly Name[], choices: NameCase[], isEnough = nearlyAlways): NameCase | undefined {
  return choices.find((nameCase) => isEnough(tallyOf(judgeNames(names, [nameCase]))));
}
