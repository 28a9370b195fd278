// The imports of many files as one array of numbers, which loads from disk or crosses to another thread several
// times faster than objects do.
import { importForms, type ScannedImport } from "../../languages/import.ts";

export interface PackedImports {
  readonly specifiers: readonly string[];
  /** For each file in turn and then once more, where its fields begin; after that, the fields. */
  readonly numbers: Uint32Array;
}

const FIELDS = 7;

export function pack(files: readonly (readonly ScannedImport[])[]): PackedImports {
  const specifiers = new Map<string, number>();
  let at = files.length + 1;
  const numbers = new Uint32Array(files.reduce((length, imports) => length + imports.length * FIELDS, at));
  numbers[0] = at;
  files.forEach((imports, file) => {
    for (const { specifier, form, typeOnly, keywordStart, start, end, line, column } of imports) {
      let index = specifiers.get(specifier);
      if (index === undefined) specifiers.set(specifier, (index = specifiers.size));
      numbers[at++] = index;
      numbers[at++] = (importForms.indexOf(form) << 1) | Number(typeOnly);
      numbers[at++] = keywordStart;
      numbers[at++] = start;
      numbers[at++] = end;
      numbers[at++] = line;
      numbers[at++] = column;
    }
    numbers[file + 1] = at;
  });
  return { specifiers: [...specifiers.keys()], numbers };
}

/** How many imports the files before this one have. */
export function importsBefore({ numbers }: PackedImports, file: number): number {
  return (numbers[file]! - numbers[0]!) / FIELDS;
}

export function unpack({ specifiers, numbers }: PackedImports, file: number): ScannedImport[] {
  const imports: ScannedImport[] = [];
  for (let at = numbers[file]!; at < numbers[file + 1]!; at += FIELDS) {
    imports.push({
      specifier: specifiers[numbers[at]!]!,
      form: importForms[numbers[at + 1]! >> 1]!,
      typeOnly: (numbers[at + 1]! & 1) === 1,
      keywordStart: numbers[at + 2]!,
      start: numbers[at + 3]!,
      end: numbers[at + 4]!,
      line: numbers[at + 5]!,
      column: numbers[at + 6]!,
    });
  }
  return imports;
}
