// The members that a file uses from a namespace, an `import()` or a `require()`. Each function adds them to the output,
// and returns false if the file may use any member.
import { calleeOf, endsExpression, endsItem, isGrouping, startsStatement } from "./expressions";
import { members, stringOf, textOf } from "./output";
import { Kind, lastUseOf, NO_TOKEN, Token } from "./tokens";
import { AWAIT, EXPORT, known, Role, THEN, VAR, VOID } from "./words";

const ASYNC = known("async");
const VITEST = known("vi");
const MOCK = known("mock");
const DO_MOCK = known("doMock");

function take(name: Token): bool {
  members.push(stringOf(textOf(name)));
  return true;
}

/**
 * Checks all uses of a variable inside a bracket, or in the whole file. A variable that shadows it can only add uses.
 */
export function takeFromVariable(declaration: Token, scope: Token): bool {
  for (let use = lastUseOf(declaration.word); use.exists; use = use.earlierUse) {
    if (use === declaration || use.kind === Kind.Member || isKey(use)) continue;
    if (scope.exists && use.start < scope.start) break;
    if (scope.exists && use.start > scope.partner.start) continue;
    if (!takeMember(use) && !takeByDestructuring(use, use)) return false;
  }
  return true;
}

function isKey(name: Token): bool {
  const isFirst = name.previous.kind === Kind.Brace || name.previous.kind === Kind.Comma;
  return (
    isFirst && name.next.kind === Kind.Colon && name.parent.kind === Kind.Brace && !name.parent.holdsVariables
  );
}

/** `.a` or `["a"]` after a token. */
function takeMember(last: Token): bool {
  const next = last.next;
  if (next.kind === Kind.Dot && next.next.kind === Kind.Member) return take(next.next);
  return (
    next.kind === Kind.Bracket &&
    next.next.isLiteralText &&
    next.next.next === next.partner &&
    take(next.next)
  );
}

/** The name or pattern in `const target = value`. */
export function targetOf(first: Token, last: Token): Token {
  if (first.previous.kind !== Kind.Assign || !endsExpression(last.next)) return NO_TOKEN;
  const end = first.previous.previous;
  const target = end.closes(Kind.Brace) ? end.partner : end;
  const isDeclared =
    target.previous.has(Role.DeclaresVariables) ||
    (target.previous.kind === Kind.Comma && !target.parent.exists && !target.angle.exists);
  return isDeclared ? target : NO_TOKEN;
}

function takeByDestructuring(first: Token, last: Token): bool {
  const target = targetOf(first, last);
  return target.kind === Kind.Brace && takeKeys(target);
}

function takeKeys(pattern: Token): bool {
  for (let token = pattern.next; token.exists && token !== pattern.partner; token = token.after) {
    if (token.previous !== pattern && token.previous.kind !== Kind.Comma) continue;
    if (token.kind !== Kind.Name && token.kind !== Kind.String) return false;
    take(token);
  }
  return true;
}

/** From the module that the tokens from `first` to `last` evaluate to. */
export function takeFromModule(first: Token, last: Token): bool {
  if (isGrouping(first.previous) && first.previous.partner === last.next) {
    first = first.previous;
    last = last.next;
  }
  if (takeMember(last) || takeByDestructuring(first, last) || isDiscarded(first, last)) return true;
  const target = targetOf(first, last);
  const keyword = target.previous;
  if (target.kind !== Kind.Name || keyword.kind === Kind.Comma || keyword.previous.is(EXPORT)) return false;
  const isInBlock = target.parent.kind === Kind.Brace && !keyword.is(VAR);
  return takeFromVariable(target, isInBlock ? target.parent : NO_TOKEN);
}

function isDiscarded(first: Token, last: Token): bool {
  return (first.previous.is(VOID) || startsStatement(first)) && endsExpression(last.next);
}

/** From the promise of an `import()`. */
export function takeFromPromise(first: Token, last: Token): bool {
  if (last.next.kind === Kind.Dot) return last.next.next.word === THEN && takeInCallback(last.next.next.next);
  if (first.previous.is(AWAIT))
    return last.next.kind !== Kind.Bracket && takeFromModule(first.previous, last);
  return isDiscarded(first, last) || (first.previous === first.parent && isMock(calleeOf(first.parent)));
}

/** `vi.mock(import("./a"))` only names the file. */
function isMock(callee: Token): bool {
  return (callee.word === MOCK || callee.word === DO_MOCK) && callee.previous.previous.is(VITEST);
}

/** `(m => m.a)`, `((m) => m.a)` or `(({ a }) => a)`. */
function takeInCallback(call: Token): bool {
  const head = call.next.is(ASYNC) ? call.next.next : call.next;
  if (call.kind !== Kind.Paren || head.after.kind !== Kind.Arrow) return false;
  const parameter = head.kind === Kind.Paren ? head.next : head;
  if (parameter.kind === Kind.Brace) return endsItem(parameter.partner) && takeKeys(parameter);
  return parameter.kind === Kind.Close || (parameter.kind === Kind.Name && takeFromVariable(parameter, call));
}
