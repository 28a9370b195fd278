import type { ImportedName } from "../languages/file-facts.ts";
import type { Import } from "../languages/import.ts";
import { languageOf, namesTakenBy } from "../languages/languages.ts";
import { linkedFile } from "../languages/linked-file.ts";
import type { Project } from "../project/project.ts";

export interface NamedImport {
  readonly edge: Import;
  readonly names: readonly ImportedName[];
}

/** The edges of one file in any language, each with its imported names. This does not build the graph. */
export function namedImportsOf(project: Project, file: string): NamedImport[] {
  const language = project.tree.hasFile(file) ? languageOf(file) : undefined;
  const edges = language ? linkedFile(project, language, file).edges : [];
  return edges.map((edge) => ({ edge, names: namesTakenBy(project, edge) }));
}
