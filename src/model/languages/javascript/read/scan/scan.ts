// Three readers, each for what the one before is unsure of: the header scan, the body scan, and the parser.
import type { Project } from "../../../../project/project.ts";
import { decode } from "../../../../../support/encoding.ts";
import { LineIndex } from "../../../../../support/positions.ts";
import { importsInMarkup } from "../../../markup/expressions.ts";
import { parseScript } from "../../syntax/parser.ts";
import { type Script, scriptOf } from "../script.ts";
import { isComponentFile } from "../../source-files.ts";
import { scanBody } from "./body.ts";
import { importsInTree } from "./from-tree.ts";
import { scanHeader } from "./header.ts";
import type { ScannedImport, WrittenImport } from "../../../import.ts";

/** Undefined, with a notice, if the file cannot be read. */
export function scanFile(project: Project, path: string): ScannedImport[] | undefined {
  const bytes = project.borrow(path);
  return bytes && scanImports(path, decode(bytes));
}

/** The imports of a source file, in order. Code that does not parse still gives its imports. */
export function scanImports(path: string, text: string): ScannedImport[] {
  const script = scriptOf(path, text);
  const imports = scanHeader(script.code) ?? scanFully(script);
  for (const { tagStart, start, end } of script.linked) {
    imports.push({
      specifier: text.slice(start, end),
      form: "import",
      typeOnly: false,
      keywordStart: tagStart,
      start,
      end,
    });
  }
  if (isComponentFile(path)) {
    imports.push(...importsInMarkup(path, text, script.code));
    imports.sort((a, b) => a.start - b.start);
  }

  const lines = new LineIndex(text.slice(0, imports.at(-1)?.start ?? 0));
  return imports.map(({ specifier, form, typeOnly, keywordStart, start, end }) => {
    const { line, column } = lines.position(start - 1);
    return { specifier: detached(specifier), form, typeOnly, keywordStart, start, end, line, column };
  });
}

function scanFully(script: Script): WrittenImport[] {
  const { imports, isSure } = scanBody(script);
  if (isSure) return imports;
  const { program, errors } = parseScript(script);
  return errors.length > 0 && program.body.length === 0 ? imports : importsInTree(program, script.code);
}

/** In V8 a slice keeps the whole string alive, which would be every source file of the project. */
function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
