// What one file exports, as it spells it. Every rule and query about exports starts here.
import { getOrCreate } from "../../../../../support/collections.ts";
import { escapeRegex } from "../../../../../support/text.ts";
import { perFile } from "../../../../project/derivation.ts";
import type { Project } from "../../../../project/project.ts";
import { storedFact } from "../../../../project/stored-facts.ts";
import { isSourceFile } from "../../source-files.ts";
import { syntaxTree } from "../../syntax/syntax.ts";
import { topLevelBindings } from "./bindings.ts";
import { commonJsExportsIn } from "./commonjs.ts";
import { esExportsIn } from "./es.ts";
import type { WrittenExport } from "./written-export.ts";

const records = perFile<readonly WrittenExport[] | undefined>();

/**
 * In source order. A name can repeat: overloads, or a type and a value. Undefined for what is no source file
 * and, with a notice, for one that does not parse.
 */
export function writtenExportsOf(project: Project, path: string): readonly WrittenExport[] | undefined {
  return getOrCreate(project.derive(records), path, () =>
    storedFact(project, "exports", path, () => {
      const tree = isSourceFile(path) && project.tree.hasFile(path) ? syntaxTree(project, path) : undefined;
      if (!tree) return undefined;
      const { body } = tree.program;
      const bindings = topLevelBindings(body);
      return body.flatMap((statement) => [
        ...esExportsIn(statement, bindings),
        ...commonJsExportsIn(statement, bindings),
      ]);
    }),
  );
}

/** False if the file certainly spells no such export. A search of its text is far quicker than a parse. */
export function mayExport(project: Project, path: string, name: string): boolean {
  return project.derive(records).has(path) || (project.text(path)?.includes(name) ?? false);
}

const VALUE_KEYWORD = String.raw`(?:\w+ )*(?:const|let|function\*?|class|enum)`;
const DEFAULT_NAME = /^export default (?:(?:abstract |async )?(?:class|function)\b|([\w$]+);?$)/m;

/** True if a line of the file declares and exports a value of that name. False says nothing. */
export function plainlyExportsValue(project: Project, path: string, name: string): boolean {
  const text = project.text(path) ?? "";
  const declares = (start: string, declared: string): boolean =>
    new RegExp(
      String.raw`^${start}${VALUE_KEYWORD} ${escapeRegex(declared)}(?![\w$])(?! = require\b)`,
      "m",
    ).test(text);
  if (name !== "default") return declares("export (?!default )", name);
  const match = DEFAULT_NAME.exec(text);
  return match !== null && (match[1] === undefined || declares("", match[1]));
}
