// Turns the bytes into tokens. The innermost open bracket is the state: a JSX tag, JSX children, or else code.
import { readChildren, readInTag, startsElement } from "./jsx";
import {
  endOfLine,
  readComment,
  readRegex,
  readString,
  readTemplateText,
  skipStray,
  startsComment,
} from "./literals";
import { expectedAfter, Expects } from "./operands";
import { doubt } from "./output";
import {
  byteAt,
  Char,
  endOfName,
  isDigit,
  isLineBreak,
  isWideLineBreak,
  sourceEnd,
  sourceStart,
  wideSpaceSize,
} from "./source";
import {
  add,
  addGreater,
  addLess,
  addSemicolon,
  addWord,
  close,
  hasFewerTokensThan,
  isAfterLineBreak,
  Kind,
  lastToken,
  noteLineBreak,
  open,
  openBracket,
} from "./tokens";
import { wordOf } from "./words";

let allowsJsx = false;

/** Reads from a position to the end, or until there are `mostTokens` tokens. Returns the position that it reached. */
export function tokenize(at: usize, hasJsx: bool, mostTokens: usize): usize {
  allowsJsx = hasJsx;
  if (at === sourceStart && byteAt(at) === Char.Hash && byteAt(at + 1) === Char.Bang) at = endOfLine(at);
  while (at < sourceEnd && hasFewerTokensThan(mostTokens)) {
    if (openBracket.kind === Kind.Tag) at = readInTag(at);
    else if (openBracket.kind === Kind.Element) at = readChildren(at);
    else at = readInCode(at);
  }
  return at;
}

function readInCode(at: usize): usize {
  let byte = byteAt(at);
  for (; byte <= Char.Space; byte = byteAt(++at)) {
    if (isLineBreak(byte)) noteLineBreak();
    else if (at >= sourceEnd) return at;
  }
  switch (byte) {
    case Char.OpenParen:
      return open(Kind.Paren, at, at + 1);
    case Char.OpenBracket:
      return open(Kind.Bracket, at, at + 1);
    case Char.OpenBrace:
      return open(Kind.Brace, at, at + 1);
    case Char.CloseParen:
      return readCloser(Kind.Paren, at);
    case Char.CloseBracket:
      return readCloser(Kind.Bracket, at);
    case Char.CloseBrace:
      return readClosingBrace(at);
    case Char.Comma:
      return add(Kind.Comma, at, at + 1);
    case Char.Semicolon:
      return addSemicolon(at);
    case Char.Colon:
      return add(Kind.Colon, at, at + 1);
    case Char.At:
      return add(Kind.At, at, at + 1);
    case Char.Quote:
    case Char.DoubleQuote:
      return readString(at);
    case Char.Backtick:
      return readTemplateText(at);
    case Char.Slash:
      return readSlash(at);
    case Char.Less:
      return readLess(at);
    case Char.Greater:
      return openBracket.kind === Kind.TagTypeArguments ? close(at, at + 1) : addGreater(at);
    case Char.Dot:
      return readDot(at);
    case Char.Hash:
      return add(Kind.OtherOperand, at, endOfName(at + 1));
    default: {
      const end = endOfName(at);
      return end === at ? readOperator(at) : isDigit(byte) ? readNumber(at) : readName(at, end);
    }
  }
}

function readName(start: usize, end: usize): usize {
  return addWord(lastToken.kind === Kind.Dot ? Kind.Member : Kind.Name, wordOf(start, end), start);
}

/** The dot of `1.` belongs to the number. The sign of an exponent is taken for an operator, which does no harm. */
function readNumber(start: usize): usize {
  let at = start;
  while (isDigit(byteAt(at)) || byteAt(at) === Char.Underscore) at++;
  return add(Kind.OtherOperand, start, endOfName(byteAt(at) === Char.Dot ? at + 1 : at));
}

function readDot(at: usize): usize {
  if (isDigit(byteAt(at + 1))) return readNumber(at);
  return byteAt(at + 1) === Char.Dot && byteAt(at + 2) === Char.Dot
    ? add(Kind.Spread, at, at + 3)
    : add(Kind.Dot, at, at + 1);
}

function readCloser(kind: Kind, at: usize): usize {
  if (openBracket.kind === kind) return close(at, at + 1);
  doubt();
  return at + 1;
}

function readClosingBrace(at: usize): usize {
  if (openBracket.kind === Kind.Brace || !openBracket.exists) return readCloser(Kind.Brace, at);
  if (openBracket.kind !== Kind.Substitution) {
    // In broken code, a brace also ends the brackets that were left open inside it.
    doubt();
    return close(at, at);
  }
  const isInTemplate = openBracket.previous.kind === Kind.TemplatePart;
  close(at, at + 1);
  return isInTemplate ? readTemplateText(at) : at + 1;
}

function expectsOperand(): bool {
  const expected = expectedAfter(lastToken, isAfterLineBreak());
  // A statement that ends in a type or in a specifier needs no semicolon before an operand on the next line.
  if (expected === Expects.Either || (expected === Expects.Operator && isAfterLineBreak())) doubt();
  return expected !== Expects.Operator;
}

function readSlash(at: usize): usize {
  if (startsComment(at)) return readComment(at);
  // `</` is far more often a closing tag in broken JSX than a comparison with a regex.
  if (lastToken.kind === Kind.Less) return skipStray(at, at);
  return expectsOperand() ? readRegex(at) : addOperator(at, 1);
}

function readLess(at: usize): usize {
  if (openBracket.kind === Kind.TagTypeArguments) return open(Kind.TagTypeArguments, at, at + 1);
  if (byteAt(at + 1) === Char.Equals) return add(Kind.Operator, at, at + 2);
  // `<<` is a shift, or starts type arguments with a generic function.
  if (byteAt(at + 1) === Char.Less) return addLess(addLess(at));
  const mayBeElement = isAfterLineBreak() || expectedAfter(lastToken, false) !== Expects.Operator;
  return allowsJsx && mayBeElement && startsElement(at) && expectsOperand()
    ? open(Kind.Tag, at, at + 1)
    : addLess(at);
}

/** With the `=` of a compound assignment, if one follows. */
function addOperator(at: usize, size: usize): usize {
  return add(Kind.Operator, at, at + size + (byteAt(at + size) === Char.Equals ? 1 : 0));
}

function addPrefixOrPostfix(at: usize, size: usize): usize {
  const isPostfix = !isAfterLineBreak() && expectedAfter(lastToken, false) === Expects.Operator;
  return add(isPostfix ? Kind.Postfix : Kind.Operator, at, at + size);
}

function readOperator(at: usize): usize {
  const byte = byteAt(at);
  const next = byteAt(at + 1);
  switch (byte) {
    case Char.Equals:
      if (next === Char.Greater) return add(Kind.Arrow, at, at + 2);
      return next === Char.Equals ? addOperator(at, 2) : add(Kind.Assign, at, at + 1);
    case Char.Bang:
      return next === Char.Equals ? addOperator(at, 2) : addPrefixOrPostfix(at, 1);
    case Char.Plus:
    case Char.Minus:
      return next === byte ? addPrefixOrPostfix(at, 2) : addOperator(at, 1);
    case Char.Question:
      if (next === Char.Dot && !isDigit(byteAt(at + 2))) return add(Kind.Dot, at, at + 2);
      return next === byte ? addOperator(at, 2) : add(Kind.Question, at, at + 1);
    case Char.Bar:
    case Char.Ampersand:
      if (next === byte) return addOperator(at, 2);
      return next === Char.Equals ? addOperator(at, 1) : add(Kind.TypeOperator, at, at + 1);
    case Char.Star:
      if (next === byte) return addOperator(at, 2);
      return next === Char.Equals ? addOperator(at, 1) : add(Kind.Star, at, at + 1);
    case Char.Backslash:
      // An escape in a name.
      doubt();
      return at + 1;
    default:
      if (isWideLineBreak(at)) noteLineBreak();
      return wideSpaceSize(at) > 0 ? at + wideSpaceSize(at) : addOperator(at, 1);
  }
}

/** In the markup of a component, only the names count, and the members that are read from them. */
export function tokenizeMarkup(at: usize, end: usize): void {
  while (at < end) {
    const nameEnd = endOfName(at);
    if (nameEnd === at) at += max<usize>(1, wideSpaceSize(at));
    else {
      at = addWord(Kind.MarkupName, wordOf(at, nameEnd), at);
      if (byteAt(at) !== Char.Dot || endOfName(at + 1) === at + 1) continue;
      at = readName(add(Kind.Dot, at, at + 1), endOfName(at + 1));
    }
  }
}
