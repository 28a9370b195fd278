// The plain exports of CommonJS: `module.exports = value` and `exports.name = value` at the top level.
import { COMMONJS } from "../../../../fact-layout";
import { Binding, bindingOfValue, OWN_VALUE } from "./bindings";
import { addExport } from "./exports";
import { endOfExpression, endsItem, startsStatement } from "./expressions";
import { doubtExports, textOf } from "./output";
import { Kind, Token } from "./tokens";
import { ALL, DEFAULT, known, MODULE, NO_WORD, Role, VOID, Word } from "./words";

const ES_MODULE_MARK = known("__esModule");

function add(name: Word, binding: Binding, first: Token, last: Token): void {
  addExport(name, NO_WORD, binding, COMMONJS, first.start, last.end);
}

/** `word` is an `exports` at the top level. */
export function readCommonJs(word: Token): void {
  const first = word.kind === Kind.Member ? word.previous.previous : word;
  if (first !== word && !first.is(MODULE)) return;
  const last = word.next.kind === Kind.Dot ? word.next.next : word;
  const value = last.next.next;
  if (last.next.kind !== Kind.Assign && last.next.kind !== Kind.Bracket) return;
  if (!startsStatement(first) || last.next.kind !== Kind.Assign || !isOneValue(value)) return doubtExports();
  if (last === word && first !== word) readWholeModule(first, last, value);
  else if (last !== word && last.word !== ES_MODULE_MARK) add(last.word, bindingOfValue(value), first, last);
}

/** Not a chain of assignments, a sequence, or the `void 0` with which compilers declare a name. */
function isOneValue(value: Token): bool {
  const end = endOfExpression(value);
  for (let token = value; token !== end; token = token.after) if (token.kind === Kind.Assign) return false;
  return end.kind !== Kind.Comma && !value.is(VOID);
}

function readWholeModule(first: Token, last: Token, value: Token): void {
  add(DEFAULT, OWN_VALUE, first, last);
  if (value.kind !== Kind.Brace || endOfExpression(value) !== value.after) return addAllOf(value);
  for (let token = value.next; token.exists && token !== value.partner; token = token.after) {
    if (token.previous === value || token.previous.kind === Kind.Comma) readProperty(token);
  }
}

function addAllOf(value: Token): void {
  const binding = bindingOfValue(value);
  if (binding.imported === ALL) add(ALL, binding, value, endOfExpression(value).previous);
}

function readProperty(first: Token): void {
  if (first.kind === Kind.Spread) return addAllOf(first.next);
  const key = first.has(Role.Modifier) && first.next.kind === Kind.Name ? first.next : first;
  if ((key.kind !== Kind.Name && key.kind !== Kind.String) || key.angle.exists) doubtExports();
  else if (key.next.kind === Kind.Paren) add(textOf(key), OWN_VALUE, key, key);
  else if (key.next.kind === Kind.Colon) add(textOf(key), bindingOfValue(key.next.next), key, key);
  else if (endsItem(key)) add(key.word, bindingOfValue(key), key, key);
  else doubtExports();
}
