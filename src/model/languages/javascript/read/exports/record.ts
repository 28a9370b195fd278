// The exports of one file, as they are written. Every rule and query about exports starts here.
import type { Project } from "../../../../project/project.ts";
import { isSourceFile } from "../../source-files.ts";
import { syntaxTree } from "../../syntax/syntax.ts";
import { topLevelBindings } from "./bindings.ts";
import { commonJsExportsIn } from "./commonjs.ts";
import { esExportsIn } from "./es.ts";
import type { WrittenExport } from "../../../written-export.ts";
import { type Fact, factOf } from "../../../../project/facts.ts";
import { scriptFactsOf } from "../../imports.ts";

const parsedExports: Fact<WrittenExport[]> = {
  name: "parsed exports",
  find(project, path) {
    const body = syntaxTree(project, path)?.program.body;
    const bindings = body && topLevelBindings(body);
    return body?.flatMap((statement) => [
      ...esExportsIn(statement, bindings!),
      ...commonJsExportsIn(statement, bindings!),
    ]);
  },
};

/**
 * In source order. A name can repeat, as with overloads, or a type and a value. Undefined if the file is not a source
 * file. Also undefined, with a notice, if it does not parse.
 */
export function writtenExportsOf(project: Project, path: string): readonly WrittenExport[] | undefined {
  const facts = isSourceFile(path) ? scriptFactsOf(project, path) : undefined;
  return facts && (facts.exports ?? factOf(project, parsedExports, path));
}
