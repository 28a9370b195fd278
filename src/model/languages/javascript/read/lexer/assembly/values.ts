// Proves that an imported name is used as a value, so that the compiler keeps its import. A use that could also be a
// type, a key or another variable of the same name is not proof.
import {
  argumentsAfter,
  calleeOf,
  endsItem,
  isGrouping,
  lastOfDottedName,
  mayAssignType,
} from "./expressions";
import { isCondition } from "./operands";
import { Kind, lastUseOf, Token } from "./tokens";
import { AS, CLASS, DECLARE, ENUM, EXPORT, EXTENDS, FUNCTION, IMPORT, Role } from "./words";

/** At most this many enclosing brackets are checked, so that deep nesting cannot take quadratic time. */
const MOST_LEVELS = 16;

/** Call it for each `const`, `let` and `var` before asking anything here. */
export function noteVariables(keyword: Token): void {
  const kind = keyword.next.kind;
  const isDeclaration = kind === Kind.Name || kind === Kind.Brace || kind === Kind.Bracket;
  if (isDeclaration && !keyword.previous.is(AS) && !keyword.angle.exists)
    keyword.parent.holdsVariables = true;
}

/** `declaration` is the name in the import. */
export function isSurelyValue(declaration: Token): bool {
  let isValue = false;
  for (let use = lastUseOf(declaration.word); use.exists; use = use.earlierUse) {
    if (use.kind === Kind.TagName) isValue = true;
    if (use === declaration || use.kind !== Kind.Name) continue;
    if (mayDeclare(use)) return false;
    isValue = isValue || isValueUse(use);
  }
  return isValue;
}

/** False if the name is certainly not being declared as a variable, a parameter, a function or the like. */
export function mayDeclare(name: Token): bool {
  const before = name.previous;
  if (before.has(Role.DeclaresValue) && !before.previous.is(AS)) return true;
  if (before.is(IMPORT) || (before.kind === Kind.Star && before.previous.is(FUNCTION))) return true;
  if (name.next.kind === Kind.Arrow) return true;
  if (name.parent.previous.previous.is(ENUM)) return before.kind === Kind.Brace || before.kind === Kind.Comma;

  let pattern = name;
  for (let level = 0; level < MOST_LEVELS; level++) {
    const parent = pattern.parent;
    if (pattern.previous.has(Role.DeclaresVariables)) return true;
    if (!mayBeInPattern(pattern)) return false;
    if (parent.holdsVariables || !parent.exists)
      return pattern.previous.kind === Kind.Comma && !isInImport(pattern);
    if (parent.kind === Kind.Paren) return mayBeParameters(parent);
    if (parent.kind !== Kind.Brace && parent.kind !== Kind.Bracket) return false;
    pattern = parent;
  }
  return true;
}

function isInImport(braces: Token): bool {
  return braces.previous.previous.previous.is(IMPORT);
}

/** Whether the neighbours of a name or a bracket are those of an element in a pattern or in a list of parameters. */
function mayBeInPattern(token: Token): bool {
  const before = token.previous;
  const after = token.after;
  const isInBraces = token.parent.kind === Kind.Brace && !token.parent.holdsVariables;
  if (after.kind === Kind.Dot || after.kind === Kind.Greater || (after.kind === Kind.Colon && isInBraces))
    return false;
  if (after.opens && !after.startsLine) return false;
  if (before.kind === Kind.Colon) return isInBraces;
  if (before.opens || before.kind === Kind.Comma || before.kind === Kind.Spread) return true;
  // A parameter after a modifier or a decorator.
  const followsDecorator =
    before.closes(Kind.Paren) || before.kind === Kind.Member || before.previous.kind === Kind.At;
  return token.parent.kind === Kind.Paren && (before.has(Role.Modifier) || followsDecorator);
}

function mayBeParameters(paren: Token): bool {
  if (isCondition(paren) && paren.parent.holdsVariables) return false;
  const kind = paren.after.kind;
  return (
    (kind === Kind.Arrow || kind === Kind.Brace || kind === Kind.Colon) &&
    calleeOf(paren).kind !== Kind.Member
  );
}

function isValueUse(name: Token): bool {
  const last = lastOfDottedName(name);
  if (followsValueOperator(name) || isSuperclass(name) || isCalled(name, last)) return true;
  const after = last.next;
  const hasOperator = after.kind === Kind.Operator && !after.startsLine;
  if (hasOperator && name.previous.opens) return true;
  return endsItem(last) && isItemOfValue(startOfThunk(name));
}

/** Decorators of models refer to each other lazily, as in `@OneToMany(() => Post)`. That is a value if the item is one. */
function startOfThunk(result: Token): Token {
  const close = result.previous.previous;
  return result.previous.kind === Kind.Arrow && close.closes(Kind.Paren) ? close.partner : result;
}

function followsValueOperator(token: Token): bool {
  const before = token.previous;
  if (before.kind === Kind.Assign)
    return !mayAssignType(before) && !before.previous.is(EXPORT) && !lastUseOf(DECLARE).exists;
  if (before.kind === Kind.Substitution) return before.previous.kind !== Kind.TemplatePart;
  return (
    before.kind === Kind.Operator ||
    before.kind === Kind.At ||
    (before.has(Role.BeforeValue) && !token.startsLine)
  );
}

function isSuperclass(name: Token): bool {
  if (!name.previous.is(EXTENDS) || name.angle.exists || lastUseOf(DECLARE).exists) return false;
  let head = name.previous.previous;
  if (head.kind === Kind.Greater) head = head.partner.previous;
  return head.is(CLASS) || head.previous.is(CLASS);
}

/** `name(…)` is also how a method is declared, in a class, an object or a type. */
function isCalled(name: Token, last: Token): bool {
  const paren = argumentsAfter(last);
  if (!paren.exists || paren.startsLine || last.next.startsLine) return false;
  if (last !== name || name.parent.kind !== Kind.Brace || name.parent.holdsVariables) return true;
  const before = name.previous.kind;
  if (before === Kind.Colon || before === Kind.Arrow || before === Kind.Spread) return true;
  if (before === Kind.Question && !name.startsLine) return true;
  if (paren.next.isLiteralText || paren.next.kind === Kind.Paren || paren.after.kind === Kind.Dot)
    return true;
  // The body of a function or of an `if` cannot contain a method signature.
  return (
    name.parent.previous.closes(Kind.Paren) &&
    paren.after.kind !== Kind.Brace &&
    paren.after.kind !== Kind.Colon
  );
}

/** Whether the token is an argument, or is inside arrays and objects that are certainly values. */
export function isItemOfValue(item: Token): bool {
  for (let level = 0; level < MOST_LEVELS; level++) {
    const parent = item.parent;
    const before = item.previous;
    const isItem = before === parent || before.kind === Kind.Comma || before.kind === Kind.Spread;
    if (item.angle.exists || !(isItem || (before.kind === Kind.Colon && parent.kind === Kind.Brace)))
      return false;
    if (parent.kind === Kind.Paren && mayBeParameters(parent)) return false;
    if (parent.kind === Kind.Paren && !isGrouping(parent)) return isCall(parent);
    if (followsValueOperator(parent)) return true;
    if (!parent.exists || !endsItem(parent.partner)) return false;
    item = parent;
  }
  return false;
}

function isCall(paren: Token): bool {
  const callee = calleeOf(paren);
  if (callee.kind === Kind.Member) return !paren.startsLine;
  return (
    callee.kind === Kind.Name &&
    !callee.has(Role.DeclaresValue) &&
    !mayDeclare(callee) &&
    (followsValueOperator(callee) || isCalled(callee, callee))
  );
}
