// Builds the `paths` of a rule that applies to only a part of the repository.
import type { Project } from "../../model/project/project.ts";
import { ancestors, isWithin } from "../../support/paths.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { anyOf, extensionsGlob, oneOrAll, outsideFolders } from "../globs.ts";
import { sampleOf, testFolderOf } from "../samples.ts";

export function pathsOption(globs: readonly string[]): { paths?: string | readonly string[] } {
  return globs.length > 0 ? { paths: oneOrAll([...new Set(globs)]) } : {};
}

export function excusedFolderOf(project: Project, path: string): string | undefined {
  return sampleOf(project, path)?.glob ?? testFolderOf(path);
}

/**
 * Fixtures, examples and templates break rules on purpose. Their folders are excluded as a whole, so that new
 * files in them pass too.
 */
export function withoutSamples<Item>(
  project: Project,
  all: readonly Item[],
  pathOf: (item: Item) => string,
): { own: Item[]; exclusions: string[] } {
  return {
    own: all.filter((item) => excusedFolderOf(project, pathOf(item)) === undefined),
    exclusions: outsideFolders(all.flatMap((item) => excusedFolderOf(project, pathOf(item)) ?? [])),
  };
}

/**
 * Combines the globs of each language into one list. A glob ends in `**`. If it would also match the files of
 * another language, the extensions of its own language are appended.
 */
export function globsForLanguages(
  languages: readonly { sources: readonly string[]; globs: readonly string[] }[],
): string[] {
  const isExclusion = (glob: string): boolean => glob.startsWith("!");
  const needsStarts = languages.some(({ globs }) => !globs.every(isExclusion));
  const all = languages.flatMap(({ sources, globs }) => {
    const foreign = languages.flatMap((each) => (each.sources === sources ? [] : each.sources));
    const whole = needsStarts && globs.every(isExclusion) ? ["**", ...globs] : globs;
    if (needsStarts && globs.includes("!**")) return [];
    return (globs.includes("!**") ? ["!**"] : whole).map((glob) =>
      foreign.some(matchGlobs(glob.replace(/^!/, ""))) ? `${glob}/${extensionsGlob(sources)}` : glob,
    );
  });
  return [...all.filter((glob) => !isExclusion(glob)), ...all.filter(isExclusion)];
}

/** Globs that select some packages, and not the files of the others. */
export function packageGlobs(
  project: Project,
  chosen: readonly string[],
  others: ReadonlyMap<string, readonly string[]>,
): string[] {
  const below = (folders: readonly string[]): string[] =>
    folders.length === 0 ? [] : [`${anyOf(folders.map(escapeGlob))}/**`];
  // A package that contains a chosen package, such as the root, cannot be excluded with `!`. The globs must
  // start inside that outer package.
  const around = [...others.keys()].filter((folder) => chosen.some((inner) => isWithin(inner, folder)));
  const taken = new Set(around.flatMap((folder) => others.get(folder)!).flatMap(ancestors));
  const starts = chosen.map((folder) => ancestors(folder).findLast((above) => !taken.has(above)) ?? folder);
  const excluded = [...others.keys()].filter(
    (folder) => !around.includes(folder) && starts.some((start) => isWithin(folder, start)),
  );
  const excusedAs = (folder: string): string | undefined => excusedFolderOf(project, `${folder}/`);
  return [
    ...(around.length === 0 ? [] : below(starts.filter(Boolean))),
    ...below(excluded.filter((folder) => excusedAs(folder) === undefined)).map((glob) => `!${glob}`),
    ...outsideFolders(excluded.flatMap((folder) => excusedAs(folder) ?? [])),
  ];
}
