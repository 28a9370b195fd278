import { type ParsedFile, positionsIn } from "../../kind/parsed-file.ts";
import { writtenExportsOf } from "../../model/languages/javascript/read/exports/record.ts";
import type { WrittenExport } from "../../model/languages/javascript/read/exports/written-export.ts";
import { isComponentFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";

/** The exports that a rule about style judges. None of Vue, Svelte and Astro files: their framework decides those. */
export function esExports(
  project: Project,
  path: string,
): { exports: WrittenExport[]; at: ParsedFile["at"] } | undefined {
  const exports = isComponentFile(path) ? undefined : writtenExportsOf(project, path);
  return (
    exports && { exports: exports.filter(({ system }) => system === "es"), at: positionsIn(project, path) }
  );
}
