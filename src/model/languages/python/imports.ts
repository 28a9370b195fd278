import type { Project } from "../../project/project.ts";
import type { Import } from "../import.ts";
import type { ImportReader } from "../language.ts";
import { linkedFile } from "../linked-file.ts";
import { pythonFacts } from "./read/facts.ts";
import { resolverOf } from "./resolve/resolver.ts";
import { isPythonFile } from "./source-files.ts";

export const pythonReader: ImportReader = {
  facts: pythonFacts,
  resolver: resolverOf,
  resolvesByNames: true,
  hasBareSpecifiers: true,
};

/** The same edges as the graph has for the file. This also works when the graph leaves Python out. */
export function importsOf(project: Project, path: string): readonly Import[] {
  return isPythonFile(path) && project.tree.hasFile(path)
    ? linkedFile(project, pythonReader, path).edges
    : [];
}
