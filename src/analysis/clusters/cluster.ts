// A cluster is many findings that probably have one cause, which espalier cannot see. It is reported as one
// notice.
import * as v from "valibot";
import { described } from "../../kind/options.ts";
import { languageOf } from "../../model/languages/languages.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { matchFolders } from "../../support/patterns/folder-glob.ts";

/** Fewer findings than this are quick to review one by one. */
export const LEAST_IN_CLUSTER = 10;

export function isNearlyAll(count: number, total: number): boolean {
  return count >= total * 0.8;
}

export const clustersOption = {
  clusters: described(
    "With `notice`, a [cluster](frameworks.md#clusters) of findings that probably have one cause becomes one notice. With `report`, each finding is reported.",
    v.optional(v.picklist(["notice", "report"]), "notice"),
  ),
};

/** The files or imports of one language in one package. Each such part is searched for clusters separately. */
export interface PackagePart<Item> {
  readonly folder: string;
  readonly items: readonly Item[];
}

export function packageFolderOf(project: Project, file: string): string {
  return languageOf(file)?.packageFolderOf?.(project, file) ?? packagesOf(project).folderOf(file);
}

export function byPackage<Item>(
  project: Project,
  items: readonly Item[],
  fileOf: (item: Item) => string,
): PackagePart<Item>[] {
  return [...groupBy(items, (item) => languageOf(fileOf(item))).values()].flatMap((inLanguage) =>
    [...groupBy(inLanguage, (item) => packageFolderOf(project, fileOf(item)))].map(([folder, inPackage]) => ({
      folder,
      items: inPackage,
    })),
  );
}

const BEFORE_WILDCARD = /^(?!!)(?:[^*{]|\{[^*{}]*\})+?(?=\/[^/]*\*)/;

/**
 * Whether one of the globs names the folder explicitly, as `src/jobs/**` and `src/{jobs,mail}/*.ts` name
 * `src/jobs`.
 */
export function namesFolder(globs: readonly string[], folder: string): boolean {
  return globs.some((glob) => {
    const start = BEFORE_WILDCARD.exec(glob)?.[0];
    return start !== undefined && matchFolders(start)(folder);
  });
}

/** A list as it is written in YAML, JSON or a script. */
export function listText(values: readonly string[]): string {
  return `[${values.map((value) => JSON.stringify(value)).join(", ")}]`;
}
