// Whether an operand or an operator comes next, which decides what `/`, `<` and `!` mean.
import { Kind, Token } from "./tokens";
import { AWAIT, DEFAULT, OF, Role } from "./words";

export const enum Expects {
  Operand,
  Operator,
  /** Only a full parser could tell. The guess is an operand. */
  Either,
}

export function expectedAfter(token: Token, isOnNewLine: bool): Expects {
  switch (token.kind) {
    case Kind.Name:
      if (token.word === OF && token.parent.kind !== Kind.Paren) return Expects.Operator;
      return token.has(Role.BeforeOperand) ? Expects.Operand : Expects.Operator;
    case Kind.Member:
    case Kind.String:
    case Kind.Template:
    case Kind.TemplateTail:
    case Kind.OtherOperand:
    case Kind.Postfix:
    case Kind.Dot:
      return Expects.Operator;
    case Kind.Greater:
      return token.partner.exists ? Expects.Either : Expects.Operand;
    case Kind.Close:
      if (token.partner.kind === Kind.Brace) return expectedAfterBraces(token.partner, isOnNewLine);
      return isCondition(token.partner) ? Expects.Operand : Expects.Operator;
    default:
      return Expects.Operand;
  }
}

/** The parentheses of `if`, `while` and the like. */
export function isCondition(opener: Token): bool {
  const keyword = opener.previous.is(AWAIT) ? opener.previous.previous : opener.previous;
  return opener.kind === Kind.Paren && keyword.has(Role.BeforeCondition);
}

/** A statement follows a block, and an operator follows an object. */
function expectedAfterBraces(opener: Token, isOnNewLine: bool): Expects {
  const before = opener.previous;
  if (before.closes(Kind.Paren) && isCondition(before.partner)) return Expects.Operand;
  switch (before.kind) {
    case Kind.None:
    case Kind.Semicolon:
    case Kind.Brace:
    case Kind.Arrow:
      return Expects.Operand;
    case Kind.Close:
    case Kind.Name:
      // This is the body of a function or a class, so a `/` on the next line is not a division.
      return isOnNewLine && !before.has(Role.BeforeValue) && !before.is(DEFAULT)
        ? Expects.Operand
        : Expects.Either;
    default:
      return Expects.Either;
  }
}
