// The names between `import` or `export` and `from`.
import { allocateZeros } from "./memory";
import { textOf } from "./output";
import { Kind, NO_TOKEN, Token } from "./tokens";
import { ALL, AS, DEFAULT, FROM, known, NO_WORD, TYPE, TYPEOF, Word } from "./words";

const DEFER = known("defer");
const SOURCE = known("source");

/** `a`, `* as a`, or in braces `type a as b`. */
@unmanaged
class Entry {
  first: Token;
  last: Token;
  /** The name before `as`. */
  original: Word;
  /** The name after `as`, or else the same. */
  alias: Word;
  isType: bool;
  next: Entry;
}

/** The end of the entries. */
export const NO_ENTRY = changetype<Entry>(0);

@unmanaged
export class Clause {
  /** Whether `type` marks the whole clause. */
  isType: bool;
  entries: Entry;
  lastEntry: Entry;
  /** The specifier after `from`, if there is one. */
  source: Token;

  add(first: Token, last: Token, original: Word, alias: Word, isType: bool): Token {
    const entry = allocateZeros<Entry>();
    entry.first = first;
    entry.last = last;
    entry.original = original;
    entry.alias = alias;
    entry.isType = isType || this.isType;
    if (this.lastEntry !== NO_ENTRY) this.lastEntry.next = entry;
    else this.entries = entry;
    this.lastEntry = entry;
    return last.next;
  }
}

export function isPhase(word: Word): bool {
  return word === DEFER || word === SOURCE;
}

/** Flow has `typeof` as well as `type`. */
function isTypeMark(token: Token): bool {
  return token.is(TYPE) || token.is(TYPEOF);
}

function isFrom(token: Token): bool {
  return token.is(FROM) && token.next.kind === Kind.String;
}

/** Reads what follows the keyword. Null if that is not a clause. */
export function readClause(keyword: Token): Clause | null {
  const clause = allocateZeros<Clause>();
  let token = keyword.next;
  // In `import type from "a"` and `import type, { b } from "a"`, the word is a name.
  if ((isTypeMark(token) || isPhase(token.word)) && token.next.kind !== Kind.Comma && !isFrom(token.next)) {
    clause.isType = isTypeMark(token);
    token = token.next;
  }
  if (token.kind === Kind.Name) {
    token = clause.add(token, token, DEFAULT, token.word, false);
    if (token.kind === Kind.Comma) token = token.next;
  }
  if (token.kind === Kind.Star) {
    const last = token.next.is(AS) ? token.next.next : token;
    token = clause.add(token, last, ALL, last === token ? NO_WORD : textOf(last), false);
  } else if (token.kind === Kind.Brace) {
    if (!readBraces(clause, token)) return null;
    token = token.after;
  }
  clause.source = isFrom(token) ? token.next : NO_TOKEN;
  return clause;
}

function readBraces(clause: Clause, brace: Token): bool {
  for (let first = brace.next; first !== brace.partner;) {
    let end = first;
    let count = 0;
    for (; end.kind === Kind.Name || end.kind === Kind.String; end = end.next) count++;
    // `type as x` renames something called `type`; `type as` marks `as` as a type.
    const isType = count % 2 === 0;
    if (count === 0 || count > 4 || (isType && !isTypeMark(first))) return false;
    if (end.kind !== Kind.Comma && end !== brace.partner) return false;
    clause.add(first, end.previous, textOf(isType ? first.next : first), textOf(end.previous), isType);
    first = end.kind === Kind.Comma ? end.next : end;
  }
  return true;
}
