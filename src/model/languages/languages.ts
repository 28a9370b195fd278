import { getOrCreate } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { go } from "./go/go.ts";
import { javascript } from "./javascript/javascript.ts";
import type { Language } from "./language.ts";
import type { Mover } from "./mover.ts";
import type { Project } from "../project/project.ts";
import type { Tree } from "../project/tree.ts";
import type { FileFacts, ImportedName } from "./file-facts.ts";
import type { Import } from "./import.ts";
import { python } from "./python/python.ts";
import { readSource } from "./source-facts.ts";

/** The languages whose imports are read. The first is also used for a path that no language owns, such as a folder. */
export const LANGUAGES: readonly Language[] = [javascript, python, go];

/** Undefined for a file that is not part of the import graph. */
export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find((language) => language.owns(path));
}

/** Whether a file is code whose imports are read. */
export function isSource(path: string): boolean {
  const language = languageOf(path);
  return language !== undefined && !language.isDocument?.(path);
}

/** Undefined if no language owns the file. Also undefined, with a notice, if the file cannot be read. */
export function factsOf(project: Project, path: string): FileFacts | undefined {
  const language = project.tree.hasFile(path) ? languageOf(path) : undefined;
  return language && readSource(project, language.facts, path);
}

/** The imported names of an import, in any language. A hypothetical import, which is not in the file, has `*`. */
export function namesTakenBy(project: Project, { from, start, typeOnly }: Import): ImportedName[] {
  const facts = factsOf(project, from);
  const index = facts?.indexAt(start);
  return index === undefined ? [{ imported: "*", local: undefined, typeOnly }] : facts!.namesAt(index);
}

/** Whether a file of the tree is part of the import graph and belongs to this language. */
export function isFileOf(language: Language, tree: Tree, path: string): boolean {
  return language.owns(path) && !language.leavesOut?.(tree, path);
}

const sources = new WeakMap<Tree, Map<Language, string[]>>();

/** The source files of one language, without documents such as MDX pages. */
export function sourcesIn(tree: Tree, language: Language): readonly string[] {
  if (!sources.has(tree)) sources.set(tree, new Map());
  return getOrCreate(sources.get(tree)!, language, () =>
    tree.files.filter((path) => isFileOf(language, tree, path) && !language.isDocument?.(path)),
  );
}

/**
 * The paths by which some source files are imported, each with one file that represents it. Usually each file is its
 * own path. In Go the paths are folders, and the files that cannot be imported are left out.
 */
export function importedUnits(project: Project, files: readonly string[]): Map<string, string> {
  const units = new Map<string, string>();
  for (const file of files) {
    const isImported = languageOf(file)?.isImportedWithFolder?.(project, file);
    if (isImported !== false) getOrCreate(units, isImported ? dirname(file) : file, () => file);
  }
  return units;
}

/** The languages that a project has code in. No file is read. */
export function languagesIn(tree: Tree): Language[] {
  return LANGUAGES.filter((language) => sourcesIn(tree, language).length > 0);
}

/**
 * The languages in the import graph of a snapshot. A check leaves out the languages that none of its rules applies to.
 */
export function languagesRead(project: Project): readonly Language[] {
  const ids = project.options.languagesToRead?.(project);
  return ids ? LANGUAGES.filter(({ id }) => ids.includes(id)) : LANGUAGES;
}

export function loadMovers(): Promise<Mover[]> {
  return Promise.all(LANGUAGES.flatMap((language) => language.mover?.() ?? []));
}
