import { LineIndex } from "../../support/positions.ts";
import { parseScript } from "../parser.ts";
import { type Script, scriptOf } from "../script.ts";
import type { ScannedImport, WrittenImport } from "../types.ts";
import { importsInTree } from "./from-tree.ts";
import { scanHeader } from "./header.ts";
import { scanLeniently } from "./lenient.ts";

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
    imports.sort((a, b) => a.start - b.start);
  }

  const lines = new LineIndex(text.slice(0, imports.at(-1)?.start ?? 0));
  return imports.map(({ specifier, form, typeOnly, keywordStart, start, end }) => {
    const { line, column } = lines.position(start - 1);
    return { specifier: detached(specifier), form, typeOnly, keywordStart, start, end, line, column };
  });
}

function scanFully(script: Script): WrittenImport[] {
  const { program, errors } = parseScript(script);
  return errors.length > 0 && program.body.length === 0
    ? scanLeniently(script.code)
    : importsInTree(program, script.code);
}

/** In V8 a slice keeps the whole string alive, which would be every source file of the project. */
function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
