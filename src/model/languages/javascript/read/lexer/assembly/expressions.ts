// Small questions about the tokens of an expression.
import { expectedAfter, Expects } from "./operands";
import { doubtExports } from "./output";
import { Kind, NO_TOKEN, Token } from "./tokens";
import { EXPORT, IMPORT, Role, VOID } from "./words";

/** Whether an expression that reaches up to a token ends before it. */
export function endsExpression(token: Token): bool {
  if (token.kind === Kind.Comma || token.kind === Kind.Semicolon || token.kind === Kind.Close) return true;
  return !token.exists || token.is(EXPORT) || startsAfterLineBreak(token);
}

/** Whether the line break before a token acts as a semicolon. */
function startsAfterLineBreak(token: Token): bool {
  const before = token.previous;
  if (!token.startsLine || token.has(Role.Infix) || before.has(Role.Infix)) return false;
  // It is the body of a function or a class, or else a block after the statement.
  if (token.kind === Kind.Brace && before.kind !== Kind.Assign) doubtExports();
  if (token.kind !== Kind.Name && token.kind !== Kind.At && token.kind !== Kind.String) return false;
  return before.kind === Kind.Close || before.is(VOID) || expectedAfter(before, true) !== Expects.Operand;
}

export function startsStatement(token: Token): bool {
  const before = token.previous;
  if (before.kind === Kind.Close && expectedAfter(before, false) === Expects.Operand)
    return before.closes(Kind.Brace);
  return (
    !before.exists ||
    before.kind === Kind.Semicolon ||
    before.kind === Kind.Brace ||
    startsAfterLineBreak(token)
  );
}

/** The first token after an expression. It stops at a comma, even in what may be type arguments. */
export function endOfExpression(first: Token): Token {
  let token = first.after;
  while (!endsExpression(token)) token = token.after;
  return token;
}

/** Whether a token is a whole argument, item or value: a comma or the end of the bracket follows it. */
export function endsItem(token: Token): bool {
  return token.next.kind === Kind.Comma || token.next.kind === Kind.Close;
}

/** `c` in `a.b.c`. */
export function lastOfDottedName(token: Token): Token {
  while (token.next.kind === Kind.Dot && token.next.next.kind === Kind.Member) token = token.next.next;
  return token;
}

/** The parenthesis that calls a token, past `?.` and type arguments. */
export function argumentsAfter(callee: Token): Token {
  let token = callee.next.kind === Kind.Dot ? callee.next.next : callee.next;
  if (token.kind === Kind.Less) token = token.partner.next;
  return token.kind === Kind.Paren ? token : NO_TOKEN;
}

/** The token before a parenthesis, past type arguments. */
export function calleeOf(paren: Token): Token {
  if (paren.kind !== Kind.Paren) return NO_TOKEN;
  return paren.previous.kind === Kind.Greater ? paren.previous.partner.previous : paren.previous;
}

/** Whether a parenthesis only groups, as opposed to a call or a condition. */
export function isGrouping(paren: Token): bool {
  return paren.kind === Kind.Paren && expectedAfter(paren.previous, false) === Expects.Operand;
}

/** Whether a `=` is that of `type A =`, `type A<T> =` or `import A =`, or may give a type parameter its default. */
export function mayAssignType(assign: Token): bool {
  const name = assign.previous.kind === Kind.Greater ? assign.previous.partner.previous : assign.previous;
  return (
    assign.angle.exists ||
    (name.kind === Kind.Name && (name.previous.has(Role.DeclaresType) || name.previous.is(IMPORT)))
  );
}
