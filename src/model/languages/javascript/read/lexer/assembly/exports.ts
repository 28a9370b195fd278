// Reads the `export` statements. After an unusual form, the parser must find the file's exports.
import * as layout from "../../../../fact-layout";
import { Binding, bindingFrom, bindingOf, bindingOfValue, OWN_TYPE, OWN_VALUE } from "./bindings";
import { Clause, NO_ENTRY, readClause } from "./clauses";
import { argumentsAfter, calleeOf, endOfExpression, endsExpression, lastOfDottedName } from "./expressions";
import { doubtExports, exported, stringOf } from "./output";
import { byteAt, isLowerCase, offsetOf } from "./source";
import { hasMarkup, Kind, lastUseOf, NO_TOKEN, Token } from "./tokens";
import { ALL, AS, CLASS, CONST, DEFAULT, ENUM, FUNCTION, known, NO_WORD, Role, Word } from "./words";

const INTERFACE = known("interface");
const MEMO = known("memo");
const FORWARD_REF = known("forwardRef");
const OBSERVER = known("observer");
const WITH = known("with");

export function addExport(
  name: Word,
  local: Word,
  binding: Binding,
  flags: i32,
  start: usize,
  end: usize,
): void {
  const record = exported.addRecord(layout.EXPORT_SIZE);
  record.set(layout.EXPORT_NAME, stringOf(name));
  record.set(layout.EXPORT_LOCAL, stringOf(local));
  record.set(layout.EXPORT_FLAGS, flags | (binding.isType ? layout.TYPE_ONLY : 0));
  record.set(layout.EXPORT_START, offsetOf(start));
  record.set(layout.EXPORT_END, offsetOf(end));
  record.set(
    layout.EXPORT_SOURCE_START,
    binding.source.exists ? offsetOf(binding.source.start + 1) : layout.ABSENT,
  );
  record.set(layout.EXPORT_IMPORTED, stringOf(binding.imported));
}

/** `needed` is how many times the name must appear in the file just to declare and export it. */
function mentionFlag(word: Word, needed: i32): i32 {
  // Markup can write a name in other forms, such as `user-card` and `$store`.
  if (hasMarkup()) return 0;
  for (let use = lastUseOf(word); use.exists; use = use.earlierUse) {
    if (use.kind !== Kind.Member && --needed < 0) return 0;
  }
  return layout.UNMENTIONED;
}

export function readExport(keyword: Token): void {
  const next = keyword.next;
  const opener = next.has(Role.DeclaresType) ? next.next : next;
  if (next.is(DEFAULT)) return readDefault(keyword, next.next);
  if (next.kind === Kind.Assign) return readAssignment(keyword, next.next);
  // `export as namespace A` names a global variable.
  if (next.is(AS)) return;
  if (opener.kind !== Kind.Brace && opener.kind !== Kind.Star) return readDeclaration(pastModifiers(next));
  const clause = readClause(keyword);
  if (clause) readEntries(keyword, clause);
  else doubtExports();
}

function pastModifiers(token: Token): Token {
  while (token.has(Role.Modifier) && token.next.kind === Kind.Name && !token.next.startsLine)
    token = token.next;
  return token.is(CONST) && token.next.is(ENUM) ? token.next : token;
}

/** The end of a statement, with its semicolon. `token` is the first that cannot belong to it otherwise. */
function endOfStatement(token: Token): usize {
  if (token.kind === Kind.Semicolon) return token.end;
  if (token.kind === Kind.Comma || !endsExpression(token)) doubtExports();
  return token.previous.end;
}

function readEntries(keyword: Token, clause: Clause): void {
  const source = clause.source;
  for (let entry = clause.entries; entry !== NO_ENTRY; entry = entry.next) {
    const original = entry.original;
    const binding = source.exists ? bindingFrom(source, original) : bindingOf(original);
    let flags = source.exists ? layout.FORWARDED | layout.UNMENTIONED : mentionFlag(original, 2);
    if (entry.isType) flags |= layout.TYPE_ONLY;
    if (entry.first.kind !== Kind.Star)
      addExport(entry.alias, original, binding, flags, entry.first.start, entry.last.end);
    else
      addExport(
        entry.alias === NO_WORD ? ALL : entry.alias,
        NO_WORD,
        binding,
        flags,
        keyword.start,
        endOfStatement(source.next),
      );
  }
}

/** `export = value`. */
function readAssignment(keyword: Token, value: Token): void {
  const end = endOfStatement(endOfExpression(value));
  addExport(DEFAULT, NO_WORD, bindingOfValue(value), layout.COMMONJS, keyword.start, end);
}

/** The name after `function`, `class` and the like, if there is one. */
function nameAfter(keyword: Token): Token {
  const name = keyword.next.kind === Kind.Star ? keyword.next.next : keyword.next;
  return name.kind === Kind.Name && !name.has(Role.Infix) ? name : NO_TOKEN;
}

function addDeclared(name: Token, binding: Binding, start: usize, end: usize): void {
  addExport(name.word, NO_WORD, binding, mentionFlag(name.word, 1), start, end);
}

function readDeclaration(keyword: Token): void {
  if (keyword.has(Role.DeclaresVariables)) return readVariables(keyword.next);
  const name = nameAfter(keyword);
  if (!keyword.has(Role.DeclaresValue | Role.DeclaresType) || !name.exists || name.next.kind === Kind.Dot)
    doubtExports();
  else addDeclared(name, keyword.has(Role.DeclaresType) ? OWN_TYPE : OWN_VALUE, name.start, name.end);
}

/** All the variables of a statement get the span of the first variable, including its type. */
function readVariables(first: Token): void {
  let head = first.after;
  while (head.kind !== Kind.Assign && !endsExpression(head))
    head = head.kind === Kind.Less && head.partner.exists ? head.partner.next : head.after;
  for (let target = first; target.exists; target = nextVariable(target)) {
    if (target.kind === Kind.Name) addDeclared(target, OWN_VALUE, first.start, head.previous.end);
    else readPattern(target, first.start, head.previous.end);
  }
}

function nextVariable(target: Token): Token {
  let token = endOfExpression(target);
  for (; token.kind === Kind.Comma; token = endOfExpression(token.next)) {
    const after = token.next.after;
    const looksDeclared = after.kind === Kind.Assign || after.kind === Kind.Colon;
    if (!token.angle.exists && (looksDeclared || endsExpression(after))) return token.next;
    // The comma separates type arguments, unless the `<` before it is a comparison.
    if (looksDeclared || !token.angle.partner.exists) doubtExports();
  }
  return NO_TOKEN;
}

/** `{ a, b: c, ...d }` or `[a, b]`, but no pattern inside another. */
function readPattern(pattern: Token, start: usize, end: usize): void {
  if (!pattern.opens) return doubtExports();
  for (let token = pattern.next; token.exists && token !== pattern.partner; token = token.after) {
    if (token.kind === Kind.Comma || (token.previous !== pattern && token.previous.kind !== Kind.Comma))
      continue;
    const name =
      token.kind === Kind.Spread ? token.next : token.after.kind === Kind.Colon ? token.after.next : token;
    if (name.kind !== Kind.Name || token.angle.exists) doubtExports();
    addDeclared(name, OWN_VALUE, start, end);
  }
}

function readDefault(keyword: Token, value: Token): void {
  const head = pastModifiers(value);
  const isInterface = head.is(INTERFACE);
  const isDeclaration = isInterface || head.is(FUNCTION) || head.is(CLASS);
  if (value.kind === Kind.At) doubtExports();
  const binding = isInterface ? OWN_TYPE : isDeclaration ? OWN_VALUE : bindingOfValue(value);
  const name = isDeclaration ? nameAfter(head) : nameOfValue(value);
  const needed = name.previous.has(Role.DeclaresValue | Role.DeclaresType) ? 1 : 2;
  addExport(DEFAULT, name.word, binding, mentionFlag(name.word, needed), keyword.start, value.start);
}

/** `Card` for `Card`, `memo(Card)`, `memo(function Card() {})` and `connect(select)(Card)`. */
function nameOfValue(first: Token): Token {
  while (true) {
    const head = pastModifiers(first);
    if (head.is(FUNCTION) || head.is(CLASS)) return nameAfter(head);
    if (first.kind === Kind.Paren && first.after.kind !== Kind.Arrow && first.after.kind !== Kind.Colon)
      doubtExports();
    if (first.kind !== Kind.Name || first.has(Role.Literal | Role.BeforeOperand)) return NO_TOKEN;
    let last = lastOfDottedName(first);
    while (argumentsAfter(last).partner.exists) last = lastOfDottedName(argumentsAfter(last).partner);
    if (!endsExpression(last.next)) return NO_TOKEN;
    if (last === first) return first;
    if (last.kind !== Kind.Close || !isWrapper(calleeOf(last.partner))) return NO_TOKEN;
    first = last.partner.next;
  }
}

function isWrapper(callee: Token): bool {
  const word = callee.word;
  const next = byteAt(word.start + WITH.size);
  const isWith =
    word.size > WITH.size && WITH.standsAt(word.start) && !isLowerCase(next) && isLowerCase(next | 32);
  return callee.kind === Kind.Close || word === MEMO || word === FORWARD_REF || word === OBSERVER || isWith;
}
