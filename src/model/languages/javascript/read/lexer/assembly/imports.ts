// The imports of every form, with their names.
import * as layout from "../../../../fact-layout";
import { HAS_ONLY_TYPES, HAS_TYPES } from "../settings";
import { bind, bindingFrom, bindingOfValue } from "./bindings";
import { NO_ENTRY, isPhase, readClause } from "./clauses";
import { argumentsAfter, endOfExpression, endsItem, mayAssignType } from "./expressions";
import { takeFromModule, takeFromPromise, takeFromVariable, targetOf } from "./members";
import { doubt, doubtExports, doubtLoads, imports, members, names, stringOf, textOf } from "./output";
import { currentColumn, lineOf, offsetOf } from "./source";
import { Kind, NO_TOKEN, Token } from "./tokens";
import { isItemOfValue, isSurelyValue } from "./values";
import {
  ALL,
  AWAIT,
  EXPORT,
  FUNCTION,
  IMPORT,
  known,
  NEW,
  NO_WORD,
  REQUIRE,
  Role,
  THEN,
  TYPE,
  TYPEOF,
  Word,
} from "./words";

const CATCH = known("catch");
const FINALLY = known("finally");
const KEYOF = known("keyof");

/** Its names and members must have been added just before. */
function addImport(form: i32, keyword: Token, specifier: Token, flags: i32): void {
  const record = imports.addRecord(layout.IMPORT_SIZE);
  record.set(layout.IMPORT_SPECIFIER, stringOf(textOf(specifier)));
  record.set(layout.IMPORT_FORM, form);
  record.set(layout.IMPORT_FLAGS, flags);
  record.set(layout.IMPORT_KEYWORD_START, offsetOf(keyword.start));
  record.set(layout.IMPORT_START, offsetOf(specifier.start + 1));
  record.set(layout.IMPORT_END, offsetOf(specifier.end - 1));
  record.set(layout.IMPORT_LINE, lineOf(specifier.start));
  record.set(layout.IMPORT_COLUMN, currentColumn());
  record.set(layout.IMPORT_NAMES_END, names.length);
  record.set(layout.IMPORT_MEMBERS_END, members.length);
}

function addName(imported: Word, local: Word, isType: bool): void {
  const record = names.addRecord(layout.NAME_SIZE);
  record.set(layout.NAME_IMPORTED, stringOf(imported));
  record.set(layout.NAME_LOCAL, stringOf(local));
  record.set(layout.NAME_FLAGS, isType ? layout.TYPE_ONLY : 0);
}

export function readImport(keyword: Token, dialect: i32): void {
  const next = keyword.next;
  // `async import(…) {}` declares a method.
  if (next.kind === Kind.Paren && keyword.previous.has(Role.Modifier) && !keyword.startsLine) return;
  const name = next.is(TYPE) && next.next.kind === Kind.Name ? next.next : next;
  if (next.kind === Kind.String && keyword.parent.kind !== Kind.Paren)
    addImport(layout.FORM_IMPORT, keyword, next, 0);
  else if (next.kind === Kind.Paren) readImportCall(keyword, next, dialect);
  else if (next.kind === Kind.Dot && isPhase(next.next.word))
    readImportCall(keyword, next.next.next, dialect);
  else if (name.kind === Kind.Name && name.next.kind === Kind.Assign)
    readImportEquals(keyword, name, dialect);
  else readDeclaration(keyword, layout.FORM_IMPORT, dialect);
}

/** `import … from "a"` or `export … from "a"`. */
export function readDeclaration(keyword: Token, form: i32, dialect: i32): void {
  const clause = readClause(keyword);
  if (!clause || !clause.source.exists) return;
  const declaresNames = form === layout.FORM_IMPORT;
  let flags = clause.isType
    ? layout.TYPE_ONLY | layout.TYPE_STATEMENT
    : clause.entries !== NO_ENTRY
      ? layout.TYPE_ONLY
      : 0;
  for (let entry = clause.entries; entry !== NO_ENTRY; entry = entry.next) {
    addName(entry.original, entry.alias, entry.isType);
    if (!entry.isType) flags &= ~layout.TYPE_ONLY;
    if (entry.original === ALL && !(declaresNames && takeFromVariable(entry.last, NO_TOKEN)))
      flags |= layout.TAKES_ALL;
    if (!declaresNames || keyword.parent.exists) continue;
    bind(entry.last, bindingFrom(clause.source, entry.original, entry.isType));
    if (!entry.isType && (flags & layout.SURELY_VALUE) === 0) flags |= valueFlag(entry.last, dialect);
  }
  addImport(form, keyword, clause.source, flags);
}

function valueFlag(name: Token, dialect: i32): i32 {
  return (dialect & HAS_ONLY_TYPES) === 0 && isSurelyValue(name) ? layout.SURELY_VALUE : 0;
}

function readImportEquals(keyword: Token, name: Token, dialect: i32): void {
  const callee = name.next.next;
  const specifier = callee.next.next;
  if (!callee.is(REQUIRE) || callee.next.kind !== Kind.Paren || specifier.kind !== Kind.String) return;
  const isType = name !== keyword.next;
  const isExported = keyword.previous.is(EXPORT);
  let flags = isType ? layout.TYPE_ONLY | layout.TYPE_STATEMENT : isExported ? 0 : valueFlag(name, dialect);
  if (isExported || !takeFromVariable(name, NO_TOKEN)) flags |= layout.TAKES_ALL;
  if (!keyword.parent.exists) bind(name, bindingFrom(specifier, ALL, isType));
  addName(ALL, name.word, isType);
  addImport(layout.FORM_IMPORT_EQUALS, keyword, specifier, flags);
  // This is not a call.
  callee.kind = Kind.OtherOperand;
}

/** The string that is the whole first argument. Any other argument is a computed path. */
function specifierIn(paren: Token): Token {
  if (paren.next.isLiteralText && endsItem(paren.next)) return paren.next;
  if (paren.next.kind === Kind.Paren) doubt();
  if (paren.exists) doubtLoads();
  return NO_TOKEN;
}

function readImportCall(keyword: Token, paren: Token, dialect: i32): void {
  const specifier = specifierIn(paren);
  if (!specifier.exists) return;
  const after = paren.after;
  const member = after.kind === Kind.Dot ? after.next.word : NO_WORD;
  if (
    (dialect & HAS_ONLY_TYPES) !== 0 ||
    ((dialect & HAS_TYPES) !== 0 && isImportType(keyword, after, member))
  ) {
    addName(member === NO_WORD ? ALL : member, NO_WORD, true);
    addImport(
      layout.FORM_IMPORT_TYPE,
      keyword,
      specifier,
      layout.TYPE_ONLY | (member === NO_WORD ? layout.TAKES_ALL : 0),
    );
  } else {
    addName(ALL, NO_WORD, false);
    addImport(
      layout.FORM_DYNAMIC,
      keyword,
      specifier,
      takeFromPromise(keyword, paren.partner) ? 0 : layout.TAKES_ALL,
    );
  }
}

/**
 * Tells the types `import("a").B` and `typeof import("a")` from a dynamic import. A promise has only three members, and
 * nobody applies `typeof` to one.
 */
function isImportType(keyword: Token, after: Token, member: Word): bool {
  const before = keyword.previous;
  if (before.is(AWAIT)) return false;
  const isPromiseMethod = member === THEN || member === CATCH || member === FINALLY;
  if (isPromiseMethod && argumentsAfter(after.next).exists) return false;
  if (before.is(TYPEOF)) {
    if (!mayStartType(before)) doubt();
    return true;
  }
  if (member !== NO_WORD) return true;
  if (endsItem(after.previous) && isItemOfValue(keyword)) return false;
  // The second branch of `a ? import("b") : import("c")`.
  if (before.kind === Kind.Colon && before.previous.partner.previous.is(IMPORT)) return false;
  if (mayStartType(keyword) || after.kind === Kind.Less || after.kind === Kind.Bracket) doubt();
  return false;
}

/** A value can follow a colon too. */
function mayStartType(token: Token): bool {
  const before = token.previous;
  if (before.kind === Kind.Assign) return mayAssignType(before);
  const followsKeyword = before.has(Role.Infix) || before.is(KEYOF);
  return (
    followsKeyword || token.angle.exists || before.kind === Kind.Colon || before.kind === Kind.TypeOperator
  );
}

export function readRequire(keyword: Token): void {
  if (keyword.previous.is(FUNCTION)) return;
  const paren = argumentsAfter(keyword);
  const specifier = specifierIn(paren);
  if (!specifier.exists || paren !== keyword.next || keyword.previous.is(NEW)) return;
  if (specifier.next !== paren.partner && specifier.next.next !== paren.partner) return;
  if (!keyword.parent.exists && keyword.previous.kind === Kind.Assign) bindRequired(keyword);
  addName(ALL, NO_WORD, false);
  addImport(
    layout.FORM_REQUIRE,
    keyword,
    specifier,
    takeFromModule(keyword, paren.partner) ? 0 : layout.TAKES_ALL,
  );
}

/** `const a = require("a")`, `const b = require("a").b` and `const { b, c: d } = require("a")`. */
function bindRequired(keyword: Token): void {
  const binding = bindingOfValue(keyword);
  if (!binding.source.exists || keyword.previous.previous.kind === Kind.Member) return;
  const target = targetOf(keyword, endOfExpression(keyword).previous);
  if (target.kind === Kind.Name) return bind(target, binding);
  if (target.kind !== Kind.Brace) return doubtExports();
  if (binding.imported !== ALL) return;
  for (let key = target.next; key.exists && key !== target.partner; key = key.after) {
    if (key.previous !== target && key.previous.kind !== Kind.Comma) continue;
    const name = key.next.kind === Kind.Colon ? key.next.next : key;
    const isPlain =
      (key.kind === Kind.Name || key.kind === Kind.String) && name.kind === Kind.Name && endsItem(name);
    if (isPlain) bind(name, bindingFrom(binding.source, textOf(key)));
  }
}
