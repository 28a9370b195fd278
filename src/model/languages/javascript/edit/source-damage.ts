import { isSafeIn } from "../../../../support/encoding.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { scanImports } from "../read/scan/scan.ts";
import { parseSource } from "../syntax/syntax.ts";
import type { Project } from "../../../project/project.ts";
import type { Revision } from "../../mover.ts";
import { isSourceFile } from "../source-files.ts";

/** Whitespace around a line break does not affect the syntax, except after a backslash. */
const LINE_BREAK = /(?<![\\\s])\s*[\r\n]\s*/g;

/** What an edit breaks in a source file: its syntax, or an import that it wrote. */
export function damageToSource(
  project: Project,
  path: string,
  { old, text, edits }: Revision,
): string | undefined {
  if (!isSourceFile(path) || withoutLayout(old) === withoutLayout(text)) return undefined;
  const imports = scanImports(path, old);
  const ends = new Map(imports.map(({ start, end }) => [start, end]));
  // Plain text between a specifier's quotes cannot change the syntax.
  const isHarmless = edits?.every(
    (edit) => ends.get(edit.start) === edit.end && !/["'`\\$<\r\n]/.test(edit.text),
  );
  const errors = isHarmless ? [] : parseSource(path, text).errors;
  if (errors.length > 0 && errors.length > parseSource(path, old).errors.length) {
    return `${path} would no longer parse: ${errors[0]?.message}`;
  }
  const known = new Set(imports.map(({ specifier }) => specifier));
  const added = scanImports(path, text).filter(({ specifier }) => !known.has(specifier));
  const garbled = added.find(
    ({ start, end }) => !isSafeIn(() => project.bytes(path), text.slice(start, end)),
  );
  if (garbled) return `${path} is not UTF-8, so it cannot import \`${garbled.specifier}\``;
  const broken = added.find(
    ({ specifier, form }) => resolverOf(project).resolve(path, specifier, form).target === "unresolved",
  );
  return broken && `${path} would import \`${broken.specifier}\`, which does not resolve`;
}

function withoutLayout(text: string): string {
  return text.trimEnd().replace(LINE_BREAK, "\n");
}
