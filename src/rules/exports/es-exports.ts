import { type ParsedFile, positionsIn } from "../../kind/parsed-file.ts";
import { writtenExportsOf } from "../../model/languages/javascript/read/exports/record.ts";
import type { WrittenExport } from "../../model/languages/written-export.ts";
import { isComponentFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";

/**
 * The exports that style rules check. Vue, Svelte and Astro files have none, because their framework dictates
 * their exports.
 */
export function esExports(
  project: Project,
  path: string,
): { exports: WrittenExport[]; at: ParsedFile["at"] } | undefined {
  const exports = isComponentFile(path) ? undefined : writtenExportsOf(project, path);
  return (
    exports && { exports: exports.filter(({ system }) => system === "es"), at: positionsIn(project, path) }
  );
}
