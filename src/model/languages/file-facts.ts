// Everything that one pass over a source file finds. It is stored as numbers, and objects are created only on request.
import * as layout from "./fact-layout.ts";
import { type ImportForm, importForms, type ScannedImport } from "./import.ts";
import type { WrittenExport } from "./written-export.ts";
import type { Span } from "./reference.ts";

export interface ImportedName {
  /** The name in the imported file: `default` for its default export, `*` for all of it. */
  readonly imported: string;
  /**
   * The name in the importing file: the local binding, or the name of the re-export. Undefined if there is no such
   * name.
   */
  readonly local: string | undefined;
  readonly typeOnly: boolean;
}

/** A call that may load a file, or a key such as `templateUrl`. The span is that of the argument's text. */
export interface WrittenCall extends Span {
  /** The full dotted name, such as `jest.mock`. */
  readonly callee: string;
  /** The first argument. Undefined unless it is a single string. */
  readonly argument: string | undefined;
  /** Set for `new URL("a", import.meta.url)`, and for `join(__dirname, "a", "b")`, whose argument is `a/b`. */
  readonly isFromOwnFile: boolean;
}

/** A string in the code that may be a path, a glob or a command. A part that is known only at run time is `*`. */
export interface SpeltString {
  readonly text: string;
  readonly start: number;
  /** What it may name: `NAMES_SCRIPT`, `NAMES_HANDLER` and `NAMES_FOLDER`. */
  readonly flags: number;
}

/** Offsets are UTF-16 positions in the file's decoded text. Imports and exports are in the order of the text. */
export class FileFacts {
  readonly numbers: Int32Array;
  readonly strings: string;

  constructor(numbers: Int32Array, strings: string) {
    this.numbers = numbers;
    this.strings = strings;
  }

  get importCount(): number {
    return (this.numbers[layout.NAMES]! - this.numbers[layout.IMPORTS]!) / layout.IMPORT_SIZE;
  }

  specifierAt(index: number): string {
    return this.#string(this.#ofImport(index, layout.IMPORT_SPECIFIER))!;
  }

  formAt(index: number): ImportForm {
    return importForms[this.#ofImport(index, layout.IMPORT_FORM)]!;
  }

  /** The offset of the specifier, inside its quotes. */
  startAt(index: number): number {
    return this.#ofImport(index, layout.IMPORT_START);
  }

  isTypeOnlyAt(index: number): boolean {
    return this.#importHas(index, layout.TYPE_ONLY);
  }

  /** True for `import type { A }` and `export type { A }`, and false for `import { type A }`. */
  isTypeStatementAt(index: number): boolean {
    return this.#importHas(index, layout.TYPE_STATEMENT);
  }

  /** True if one of the statement's names is certainly used as a value. False means that only the parser can tell. */
  isSurelyValueAt(index: number): boolean {
    return this.#importHas(index, layout.SURELY_VALUE);
  }

  /** True if the code around the import handles its failure, as `except ImportError` does. */
  isOptionalAt(index: number): boolean {
    return this.#importHas(index, layout.OPTIONAL);
  }

  /** The index of the import whose specifier starts at an offset. */
  indexAt(start: number): number | undefined {
    let [low, high] = [0, this.importCount];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.startAt(middle) === start) return middle;
      if (this.startAt(middle) < start) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  importAt(index: number): ScannedImport {
    return {
      specifier: this.specifierAt(index),
      form: this.formAt(index),
      typeOnly: this.isTypeOnlyAt(index),
      keywordStart: this.#ofImport(index, layout.IMPORT_KEYWORD_START),
      start: this.startAt(index),
      end: this.#ofImport(index, layout.IMPORT_END),
      line: this.#ofImport(index, layout.IMPORT_LINE),
      column: this.#ofImport(index, layout.IMPORT_COLUMN),
    };
  }

  get imports(): ScannedImport[] {
    return Array.from({ length: this.importCount }, (_, index) => this.importAt(index));
  }

  /** The imported names. `import "x"` has none, and `require` and `import()` have `*`. */
  namesAt(index: number): ImportedName[] {
    return this.#partsOfImport(index, layout.NAMES, layout.IMPORT_NAMES_END, layout.NAME_SIZE, (at) => ({
      imported: this.#stringAt(at + layout.NAME_IMPORTED)!,
      local: this.#stringAt(at + layout.NAME_LOCAL),
      typeOnly: this.#has(at + layout.NAME_FLAGS, layout.TYPE_ONLY),
    }));
  }

  /**
   * The members that the file uses through the name `*` of an import, such as `a` in `ns.a`. Undefined if the file may
   * use any member. Empty if the import has no `*`.
   */
  membersAt(index: number): string[] | undefined {
    if (this.#importHas(index, layout.TAKES_ALL)) return undefined;
    const read = (at: number): string => this.#stringAt(at)!;
    return [...new Set(this.#partsOfImport(index, layout.MEMBERS, layout.IMPORT_MEMBERS_END, 1, read))];
  }

  /** Undefined if the lexer is unsure, so that the file must be parsed. */
  get exports(): WrittenExport[] | undefined {
    if (this.#has(layout.FILE_FLAGS, layout.UNSURE_OF_EXPORTS)) return undefined;
    return this.#section(layout.EXPORTS, layout.EXPORT_SIZE, (at) => {
      const local = this.#stringAt(at + layout.EXPORT_LOCAL);
      const imported = this.#stringAt(at + layout.EXPORT_IMPORTED);
      const start = this.numbers[at + layout.EXPORT_SOURCE_START]!;
      return {
        name: this.#stringAt(at + layout.EXPORT_NAME)!,
        ...(local !== undefined && { local }),
        ...(imported !== undefined && { source: { start, imported } }),
        typeOnly: this.#has(at + layout.EXPORT_FLAGS, layout.TYPE_ONLY),
        system: this.#has(at + layout.EXPORT_FLAGS, layout.COMMONJS) ? "commonjs" : "es",
        forwarded: this.#has(at + layout.EXPORT_FLAGS, layout.FORWARDED),
        span: this.#spanAt(at + layout.EXPORT_START),
      };
    });
  }

  /**
   * Takes an index into `exports`. False if the file certainly only declares and exports the name, and never uses it.
   */
  isExportMentionedAt(index: number): boolean {
    if (this.#has(layout.FILE_FLAGS, layout.UNSURE_OF_EXPORTS)) return true;
    const at = this.numbers[layout.EXPORTS]! + index * layout.EXPORT_SIZE;
    return !this.#has(at + layout.EXPORT_FLAGS, layout.UNMENTIONED);
  }

  /**
   * The calls that may load a file. Undefined if the file may also load one in a way that only the parser can detect.
   */
  get calls(): WrittenCall[] | undefined {
    if (this.#has(layout.FILE_FLAGS, layout.UNSURE_OF_LOADS)) return undefined;
    return this.#section(layout.CALLS, layout.CALL_SIZE, (at) => ({
      callee: this.#stringAt(at + layout.CALL_CALLEE)!,
      argument: this.#stringAt(at + layout.CALL_ARGUMENT),
      isFromOwnFile: this.#has(at + layout.CALL_FLAGS, layout.FROM_OWN_FILE),
      ...this.#spanAt(at + layout.CALL_START),
    }));
  }

  /** False if no string of the file is a path from the root of a site, such as `/logo.svg`. */
  get mayLink(): boolean {
    return this.#has(layout.FILE_FLAGS, layout.MAY_LINK);
  }

  /** The comments that contain `espalier-ignore-`, `eslint-disable` or `eslint-enable`, with their delimiters. */
  get directiveComments(): Span[] {
    return this.#section(layout.DIRECTIVE_COMMENTS, layout.COMMENT_SIZE, (at) => this.#spanAt(at));
  }

  get hasDirectiveComments(): boolean {
    return this.numbers[layout.DIRECTIVE_COMMENTS] !== this.numbers[layout.DIRECTIVE_COMMENTS + 1];
  }

  /** The JSDoc and triple-slash comments that may name a file. */
  get docComments(): Span[] {
    return this.#section(layout.DOC_COMMENTS, layout.COMMENT_SIZE, (at) => this.#spanAt(at));
  }

  /** The names in `declare module "name"`. */
  get declaredModules(): string[] {
    return this.#section(layout.DECLARED_MODULES, 1, (at) => this.#stringAt(at)!);
  }

  get speltStrings(): SpeltString[] {
    return this.#section(layout.SPELT_STRINGS, layout.SPELT_SIZE, (at) => ({
      text: this.#stringAt(at + layout.SPELT_TEXT)!,
      start: this.numbers[at + layout.SPELT_START]!,
      flags: this.numbers[at + layout.SPELT_FLAGS]!,
    }));
  }

  #ofImport(index: number, field: number): number {
    return this.numbers[layout.HEADER_SIZE + index * layout.IMPORT_SIZE + field]!;
  }

  #importHas(index: number, flag: number): boolean {
    return (this.#ofImport(index, layout.IMPORT_FLAGS) & flag) !== 0;
  }

  #partsOfImport<T>(index: number, section: number, end: number, size: number, read: (at: number) => T): T[] {
    const base = this.numbers[section]!;
    const first = index === 0 ? 0 : this.#ofImport(index - 1, end);
    return records(base + first, base + this.#ofImport(index, end), size, read);
  }

  #section<T>(section: number, size: number, read: (at: number) => T): T[] {
    return records(this.numbers[section]!, this.numbers[section + 1]!, size, read);
  }

  #has(at: number, flag: number): boolean {
    return (this.numbers[at]! & flag) !== 0;
  }

  #spanAt(at: number): Span {
    return { start: this.numbers[at]!, end: this.numbers[at + 1]! };
  }

  #stringAt(at: number): string | undefined {
    return this.#string(this.numbers[at]!);
  }

  #string(index: number): string | undefined {
    if (index === layout.ABSENT) return undefined;
    const at = this.numbers[layout.STRING_ENDS]! + index;
    return this.strings.slice(index === 0 ? 0 : this.numbers[at - 1], this.numbers[at]);
  }
}

function records<T>(start: number, end: number, size: number, read: (at: number) => T): T[] {
  const found: T[] = [];
  for (let at = start; at < end; at += size) found.push(read(at));
  return found;
}
