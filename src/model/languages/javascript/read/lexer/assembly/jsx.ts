// The two states of JSX: in an opening tag, and among the children of an element.
import { MAY_LINK } from "../../../../fact-layout";
import { readComment, startsComment } from "./literals";
import { doubt, flagFile } from "./output";
import {
  byteAt,
  Char,
  endOfName,
  endOfSpaces,
  find,
  isDigit,
  isLowerCase,
  sourceEnd,
  wideSpaceSize,
} from "./source";
import { add, addWord, close, Kind, lastToken, open, openBracket } from "./tokens";
import { CONST, EXTENDS, known, wordOf } from "./words";

const SRCSET = known("srcset");
const SRC_SET = known("srcSet");
/** A closing tag is looked for only this far ahead, so that the search cannot take quadratic time. */
const FARTHEST_CLOSING_TAG = 50_000;

/** Whether the `<` at a position where an operand is allowed opens an element, and not type parameters. */
export function startsElement(at: usize): bool {
  const start = endOfSpaces(at + 1);
  const end = endOfName(start);
  if (start === end) return byteAt(start) === Char.Greater || startsComment(start);
  const name = wordOf(start, end);
  const next = endOfSpaces(end);
  if (name === CONST || isDigit(byteAt(start))) return false;
  if (byteAt(next) === Char.Comma || byteAt(next) === Char.Equals) return false;
  if (wordOf(next, endOfName(next)) === EXTENDS) {
    const byte = byteAt(endOfSpaces(next + EXTENDS.size));
    return byte === Char.Equals || byte === Char.Greater || byte === Char.Slash;
  }
  // `<T>(item: T) => T` is a type, and `<b>(optional)</b>` is an element.
  if (byteAt(next) !== Char.Greater || byteAt(endOfSpaces(next + 1)) !== Char.OpenParen) return true;
  const limit = min(sourceEnd, next + FARTHEST_CLOSING_TAG);
  for (let less = find(Char.Less, next, limit); less < limit; less = find(Char.Less, less + 1, limit)) {
    const slash = endOfSpaces(less + 1);
    const closing = endOfSpaces(slash + 1);
    if (byteAt(slash) === Char.Slash && wordOf(closing, endOfName(closing)) === name) return true;
  }
  if (limit < sourceEnd) doubt();
  return false;
}

export function readInTag(at: usize): usize {
  const byte = byteAt(at);
  if (byte <= Char.Space) return endOfSpaces(at);
  switch (byte) {
    case Char.OpenBrace:
      return open(Kind.Substitution, at, at + 1);
    case Char.Quote:
    case Char.DoubleQuote:
      return add(Kind.AttributeString, at, min(sourceEnd, find(byte, at + 1, sourceEnd) + 1));
    case Char.Greater:
      openBracket.kind = Kind.Element;
      return at + 1;
    case Char.Less:
      return open(followsEquals(at) ? Kind.Tag : Kind.TagTypeArguments, at, at + 1);
    case Char.Slash: {
      if (startsComment(at)) return readComment(at);
      const next = endOfSpaces(at + 1);
      return byteAt(next) === Char.Greater ? close(at, next + 1) : leaveJsx(at);
    }
    case Char.Dot: {
      const start = endOfSpaces(add(Kind.Dot, at, at + 1));
      return endOfName(start) > start ? addWord(Kind.Member, wordOf(start, endOfName(start)), start) : start;
    }
    case Char.Equals:
    case Char.Colon:
    case Char.Minus:
      return at + 1;
    default:
      return wideSpaceSize(at) > 0 ? at + wideSpaceSize(at) : readNameInTag(at);
  }
}

function followsEquals(at: usize): bool {
  do at--;
  while (byteAt(at) <= Char.Space);
  return byteAt(at) === Char.Equals;
}

function readNameInTag(start: usize): usize {
  const end = endOfName(start);
  if (end === start) return leaveJsx(start);
  if (lastToken !== openBracket) {
    if (SRCSET.standsAt(start) || SRC_SET.standsAt(start)) flagFile(MAY_LINK);
    return end;
  }
  const next = byteAt(endOfSpaces(end));
  const isVariable =
    next === Char.Dot || (!isLowerCase(byteAt(start)) && next !== Char.Minus && next !== Char.Colon);
  return isVariable ? addWord(Kind.TagName, wordOf(start, end), start) : add(Kind.OtherOperand, start, end);
}

export function readChildren(at: usize): usize {
  for (; at < sourceEnd; at++) {
    const byte = byteAt(at);
    if (byte === Char.OpenBrace) return open(Kind.Substitution, at, at + 1);
    if (byte === Char.Greater || byte === Char.CloseBrace) return leaveJsx(at);
    if (byte !== Char.Less) continue;
    const next = endOfSpaces(at + 1);
    if (byteAt(next) !== Char.Slash || byteAt(next + 1) === Char.Star) return open(Kind.Tag, at, at + 1);
    return close(at, min(sourceEnd, find(Char.Greater, at, sourceEnd) + 1));
  }
  return at;
}

/** JSX does not allow the character at this position, so the element was really a type, or the code is broken. */
function leaveJsx(at: usize): usize {
  doubt();
  return close(at, at);
}
