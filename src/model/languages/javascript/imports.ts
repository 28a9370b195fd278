// The facts and the imports of one script, for the parts of this language that do not need the whole graph.
import type { Derivation, Project } from "../../project/project.ts";
import type { FileFacts, ImportedName } from "../file-facts.ts";
import type { Import } from "../import.ts";
import type { ImportReader } from "../language.ts";
import { linkedFile } from "../linked-file.ts";
import { readSource, sourceFacts } from "../source-facts.ts";
import { readScript } from "./read/read-script.ts";
import { resolverOf } from "./resolve/resolver.ts";
import { hasImports } from "./source-files.ts";

export const scriptReader: ImportReader = { facts: sourceFacts("scripts", readScript), resolver: resolverOf };

/** Undefined if the file is not a script. Also undefined, with a notice, if the file cannot be read. */
export function scriptFactsOf(project: Project, path: string): FileFacts | undefined {
  const known = project.derive(askedFacts);
  let facts = known.get(path);
  if (!facts && isScript(project, path) && (facts = readSource(project, scriptReader.facts, path)))
    known.set(path, facts);
  return facts;
}

/** A check asks for the facts of each file about ten times. */
const askedFacts: Derivation<Map<string, FileFacts>> = { compute: () => new Map() };

function isScript({ tree }: Project, path: string): boolean {
  return hasImports(path) && tree.hasFile(path);
}

/** The same edges as the graph has for the file. */
export function importsOf(project: Project, path: string): readonly Import[] {
  return isScript(project, path) ? linkedFile(project, scriptReader, path).edges : [];
}

/**
 * The facts of an edge's file, and the edge's index in them. Undefined for a hypothetical edge, which is not in the
 * file.
 */
export function placeInFacts(project: Project, { from, start }: Import): [FileFacts, number] | undefined {
  const facts = scriptFactsOf(project, from);
  const index = facts?.indexAt(start);
  return index === undefined ? undefined : [facts!, index];
}

/** The imported names. `import "x"` has none, and `require` and `import()` have `*`. */
export function importedNames(project: Project, edge: Import): ImportedName[] {
  const [facts, index] = placeInFacts(project, edge) ?? [];
  return facts ? facts.namesAt(index!) : [{ imported: "*", local: undefined, typeOnly: edge.typeOnly }];
}
