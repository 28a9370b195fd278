// Builds a `FileFacts` from plain objects, for the readers that do not write the numbers directly.
import * as layout from "./fact-layout.ts";
import { FileFacts, type ImportedName } from "./file-facts.ts";
import { importForms, type ScannedImport } from "./import.ts";
import type { Span } from "./reference.ts";

export interface PlainImport extends ScannedImport {
  readonly names: readonly ImportedName[];
  /** If this is omitted, an import of `*` may use every member. */
  readonly members?: readonly string[];
  readonly isTypeStatement?: boolean;
  readonly isSurelyValue?: boolean;
  readonly isOptional?: boolean;
}

/** If `exports` or `calls` is omitted, the facts report it as unknown. Other omitted lists are empty. */
export interface PlainFacts extends Partial<
  Pick<
    FileFacts,
    "exports" | "calls" | "mayLink" | "directiveComments" | "docComments" | "declaredModules" | "speltStrings"
  >
> {
  readonly imports: readonly PlainImport[];
}

const flag = (isSet: boolean | undefined, value: number): number => (isSet ? value : 0);
const offsets = ({ start, end }: Span): number[] => [start, end];

/** Writes the sections and the fields of each record in the order of `fact-layout.ts`. */
export function packFacts(plain: PlainFacts): FileFacts {
  let strings = "";
  const stringEnds: number[] = [];
  const string = (text: string | undefined): number =>
    text === undefined ? layout.ABSENT : stringEnds.push((strings += text).length) - 1;

  const names: number[] = [];
  const members: number[] = [];
  const imports = plain.imports.flatMap((each) => {
    for (const { imported, local, typeOnly } of each.names)
      names.push(string(imported), string(local), flag(typeOnly, layout.TYPE_ONLY));
    for (const member of each.members ?? []) members.push(string(member));
    const head = [string(each.specifier), importForms.indexOf(each.form), importFlags(each)];
    const place = [each.keywordStart, ...offsets(each), each.line, each.column];
    return [...head, ...place, names.length, members.length];
  });
  const exports = (plain.exports ?? []).flatMap(({ name, local, span, source, ...each }) => [
    string(name),
    string(local),
    flag(each.typeOnly, layout.TYPE_ONLY) |
      flag(each.system === "commonjs", layout.COMMONJS) |
      flag(each.forwarded, layout.FORWARDED),
    ...offsets(span),
    source?.start ?? layout.ABSENT,
    string(source?.imported),
  ]);
  const calls = (plain.calls ?? []).flatMap((call) => [
    string(call.callee),
    string(call.argument),
    ...offsets(call),
    flag(call.isFromOwnFile, layout.FROM_OWN_FILE),
  ]);
  const comments = [plain.directiveComments, plain.docComments].map((spans = []) => spans.flatMap(offsets));
  const modules = (plain.declaredModules ?? []).map(string);
  const spelt = (plain.speltStrings ?? []).flatMap(({ text, start, flags }) => [string(text), start, flags]);

  const sections = [imports, names, members, exports, calls, ...comments, modules, spelt, stringEnds];
  let end = layout.HEADER_SIZE;
  const starts = sections.map(({ length }) => (end += length) - length);
  const flags =
    flag(!plain.exports, layout.UNSURE_OF_EXPORTS) |
    flag(!plain.calls, layout.UNSURE_OF_LOADS) |
    flag(plain.mayLink, layout.MAY_LINK);
  return new FileFacts(Int32Array.from([flags].concat(starts, ...sections)), strings);
}

function importFlags({
  typeOnly,
  isTypeStatement,
  isSurelyValue,
  isOptional,
  names,
  members,
}: PlainImport): number {
  return (
    flag(typeOnly, layout.TYPE_ONLY) |
    flag(isTypeStatement, layout.TYPE_STATEMENT) |
    flag(isSurelyValue, layout.SURELY_VALUE) |
    flag(isOptional, layout.OPTIONAL) |
    flag(!members && names.some(({ imported }) => imported === "*"), layout.TAKES_ALL)
  );
}

/** The opposite of `packFacts`, except that every export then counts as mentioned. */
export function unpackFacts(facts: FileFacts): PlainFacts {
  const { exports, calls, mayLink, directiveComments, docComments, declaredModules, speltStrings } = facts;
  const imports = facts.imports.map((found, index) => ({
    ...found,
    names: facts.namesAt(index),
    members: facts.membersAt(index),
    isTypeStatement: facts.isTypeStatementAt(index),
    isSurelyValue: facts.isSurelyValueAt(index),
  }));
  return { imports, exports, calls, mayLink, directiveComments, docComments, declaredModules, speltStrings };
}
