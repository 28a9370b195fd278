// Collects the facts, and joins them into the numbers and strings of a `FileFacts`.
import * as layout from "../../../../fact-layout";
import { allocate, allocateZeros, List } from "./memory";
import { Char, find, offsetOf, sourceStart, unitsBetween } from "./source";
import { lastToken, Token } from "./tokens";
import { NO_WORD, Word, wordOf } from "./words";

export const imports = allocateZeros<List>();
export const names = allocateZeros<List>();
export const members = allocateZeros<List>();
export const exported = allocateZeros<List>();
export const calls = allocateZeros<List>();
export const directiveComments = allocateZeros<List>();
export const docComments = allocateZeros<List>();
export const declaredModules = allocateZeros<List>();
export const speltStrings = allocateZeros<List>();
const stringEnds = allocateZeros<List>();
const strings = allocateZeros<List>();

/** Where the last token started when the first doubt came up. Zero if there has been none. */
export let firstDoubt: usize = 0;
let fileFlags = 0;
let stringUnits = 0;

export function startOutput(): void {
  fileFlags = stringUnits = 0;
  firstDoubt = 0;
}

export function flagFile(flags: i32): void {
  fileFlags |= flags;
}

/** The tokens or the imports may be wrong. They are still the best guess if the parser rejects the file. */
export function doubt(): void {
  if (firstDoubt === 0) firstDoubt = lastToken.exists ? lastToken.start : sourceStart;
  flagFile(layout.UNSURE_OF_IMPORTS | layout.UNSURE_OF_EXPORTS | layout.UNSURE_OF_LOADS | layout.MAY_LINK);
}

export function doubtExports(): void {
  flagFile(layout.UNSURE_OF_EXPORTS);
}

export function doubtLoads(): void {
  flagFile(layout.UNSURE_OF_LOADS);
}

/** A name, or the text of a string. Escapes are left to the parser. */
export function textOf(token: Token): Word {
  if (!token.isLiteralText) return token.word;
  if (find(Char.Backslash, token.start, token.end) < token.end) doubt();
  return wordOf(token.start + 1, token.end - 1);
}

/** The index of a word in the strings of the output. */
export function stringOf(word: Word): i32 {
  if (word === NO_WORD) return layout.ABSENT;
  if (word.written === 0) {
    memory.copy(strings.extend(word.size), word.start, word.size);
    stringEnds.push((stringUnits += unitsBetween(word.start, word.start + word.size)));
    word.written = stringEnds.length;
  }
  return word.written - 1;
}

export function addSpan(list: List, start: usize, end: usize): void {
  list.push(offsetOf(start));
  list.push(offsetOf(end));
}

function addSection(numbers: List, section: i32, list: List): void {
  store<i32>(numbers.start + (section << 2), numbers.length);
  memory.copy(numbers.extend(list.size), list.start, list.size);
}

/** The address of four numbers: where the numbers start and end, and where the UTF-8 of the strings does. */
export function finishOutput(): usize {
  const numbers = allocateZeros<List>();
  numbers.addRecord(layout.HEADER_SIZE).set(layout.FILE_FLAGS, fileFlags);
  addSection(numbers, layout.IMPORTS, imports);
  addSection(numbers, layout.NAMES, names);
  addSection(numbers, layout.MEMBERS, members);
  addSection(numbers, layout.EXPORTS, exported);
  addSection(numbers, layout.CALLS, calls);
  addSection(numbers, layout.DIRECTIVE_COMMENTS, directiveComments);
  addSection(numbers, layout.DOC_COMMENTS, docComments);
  addSection(numbers, layout.DECLARED_MODULES, declaredModules);
  addSection(numbers, layout.SPELT_STRINGS, speltStrings);
  addSection(numbers, layout.STRING_ENDS, stringEnds);
  const result = allocate(16);
  store<usize>(result, numbers.start);
  store<usize>(result + 4, numbers.start + numbers.size);
  store<usize>(result + 8, strings.start);
  store<usize>(result + 12, strings.start + strings.size);
  return result;
}
