import { javascript } from "./javascript/javascript.ts";
import type { Language } from "./language.ts";
import type { Mover } from "./mover.ts";
import type { Project } from "../project/project.ts";
import type { FileFacts } from "./file-facts.ts";
import { readSource } from "./source-facts.ts";

/** The languages whose imports are read. The first also answers for a path that none of them owns, such as a folder. */
export const LANGUAGES: readonly Language[] = [javascript];

/** Undefined for a file that has no place in the import graph. */
export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find((language) => language.owns(path));
}

/** Whether a file is code whose imports are read. */
export function isSource(path: string): boolean {
  const language = languageOf(path);
  return language !== undefined && !language.isDocument?.(path);
}

/** Undefined for a file of no such language and, with a notice, for one that cannot be read. */
export function factsOf(project: Project, path: string): FileFacts | undefined {
  const language = project.tree.hasFile(path) ? languageOf(path) : undefined;
  return language && readSource(project, language.facts, path);
}

export function loadMovers(): Promise<Mover[]> {
  return Promise.all(LANGUAGES.map((language) => language.mover()));
}
