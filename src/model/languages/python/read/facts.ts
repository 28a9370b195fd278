// The facts of a Python file. `import a, b` is two imports, and `from a import b, c` is one import with two names.
import { decode } from "../../../../support/encoding.ts";
import { LineIndex } from "../../../../support/positions.ts";
import type { Doubt } from "../../../project/facts.ts";
import type { Project } from "../../../project/project.ts";
import type { FileFacts, WrittenCall } from "../../file-facts.ts";
import { packFacts, type PlainImport } from "../../pack-facts.ts";
import { readSource, sourceFacts } from "../../source-facts.ts";
import { isPythonFile, isStub } from "../source-files.ts";
import { scan } from "./scan.ts";

export const pythonFacts = sourceFacts("python", readPython);

/** The strings that may name a module, and the `MARKS` of `holders.ts`. Empty for a file that is not Python. */
export function callsIn(project: Project, path: string): WrittenCall[] {
  const isRead = isPythonFile(path) && project.tree.hasFile(path);
  return (isRead ? readSource(project, pythonFacts, path)?.calls : undefined) ?? [];
}

function readPython(path: string, bytes: Buffer, doubt: Doubt): FileFacts {
  const text = decode(bytes);
  const { statements, calls, directiveComments, unclosedString } = scan(text);
  if (unclosedString !== undefined) {
    const { line } = new LineIndex(text).position(unclosedString);
    doubt(
      "a triple-quoted string is never closed, so espalier may read the imports of this file incorrectly",
      line,
    );
  }
  const lines = new LineIndex(text.slice(0, statements.at(-1)?.end ?? 0));
  const imports = statements.flatMap(({ source, items, ...statement }) => {
    const typeOnly = statement.typeOnly || isStub(path);
    const nameOf = (imported: string, local: string) => ({ imported, local, typeOnly });
    return (source ? [source] : items).map(({ name, start, end }, index): PlainImport => ({
      specifier: name,
      form: statement.isDeferred ? "dynamic" : "import",
      typeOnly,
      isOptional: statement.isOptional,
      keywordStart: statement.start,
      start,
      end,
      ...lines.position(start),
      names: source
        ? items.map((item) => nameOf(item.name, item.alias ?? item.name))
        : [nameOf("*", items[index]!.alias ?? name)],
    }));
  });
  return packFacts({ imports, exports: [], calls, directiveComments });
}
