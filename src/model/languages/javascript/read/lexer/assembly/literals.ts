// Comments, strings, templates and regexes. Each function takes a start position, and returns the end position.
import { addSpan, directiveComments, docComments, doubt } from "./output";
import { byteAt, Char, endOfName, find, isLineBreak, isWideLineBreak, sourceEnd } from "./source";
import { add, Kind, noteLineBreak, open } from "./tokens";
import { known } from "./words";

const OUR_DIRECTIVE = known("espalier-ignore-");
const ESLINT_DISABLE = known("eslint-disable");
const ESLINT_ENABLE = known("eslint-enable");
const OXLINT_DISABLE = known("oxlint-disable");
const OXLINT_ENABLE = known("oxlint-enable");
const IMPORT_TYPE = known("import(");
const IMPORT_TAG = known("@import");
const REFERENCE_TAG = known("<reference");

const LONGEST_STRAY: usize = 2000;

export function startsComment(at: usize): bool {
  return byteAt(at) === Char.Slash && (byteAt(at + 1) === Char.Slash || byteAt(at + 1) === Char.Star);
}

export function readComment(start: usize): usize {
  const isLine = byteAt(start + 1) === Char.Slash;
  const end = isLine ? endOfLine(start) : endOfBlockComment(start);
  if (holdsDirective(start, end)) addSpan(directiveComments, start, end);
  const isDoc = byteAt(start + 2) === byteAt(start + 1);
  if (isDoc && (isLine ? REFERENCE_TAG.standsBetween(start, end) : holdsImport(start, end)))
    addSpan(docComments, start, end);
  return end;
}

function holdsDirective(start: usize, end: usize): bool {
  return (
    find(Char.Minus, start, end) < end &&
    (OUR_DIRECTIVE.standsBetween(start, end) ||
      ESLINT_DISABLE.standsBetween(start, end) ||
      ESLINT_ENABLE.standsBetween(start, end) ||
      OXLINT_DISABLE.standsBetween(start, end) ||
      OXLINT_ENABLE.standsBetween(start, end))
  );
}

function holdsImport(start: usize, end: usize): bool {
  return IMPORT_TYPE.standsBetween(start, end) || IMPORT_TAG.standsBetween(start, end);
}

export function endOfLine(at: usize): usize {
  for (; at < sourceEnd; at++) {
    const byte = byteAt(at);
    if (isLineBreak(byte) || (byte >= Char.FirstWide && isWideLineBreak(at))) break;
  }
  return at;
}

function endOfBlockComment(start: usize): usize {
  for (let at = start + 2; at < sourceEnd; at++) {
    const byte = byteAt(at);
    if (byte === Char.Star && byteAt(at + 1) === Char.Slash) return at + 2;
    if (isLineBreak(byte)) noteLineBreak();
  }
  doubt();
  return sourceEnd;
}

/**
 * For a literal that does not end before `limit`. Reading continues after its first character, unless repeating such a
 * long search could take quadratic time.
 */
export function skipStray(at: usize, limit: usize): usize {
  doubt();
  return add(Kind.Operator, at, limit - at > LONGEST_STRAY ? min(limit, sourceEnd) : at + 1);
}

export function readString(start: usize): usize {
  const quote = byteAt(start);
  let at = start + 1;
  for (; at < sourceEnd; at++) {
    const byte = byteAt(at);
    if (byte === quote) return add(Kind.String, start, at + 1);
    if (isLineBreak(byte)) break;
    if (byte === Char.Backslash)
      at += byteAt(at + 1) === Char.Return && byteAt(at + 2) === Char.LineFeed ? 2 : 1;
  }
  return skipStray(start, at);
}

/** From a backtick, or from the `}` of a substitution, up to the next substitution or the end of the template. */
export function readTemplateText(start: usize): usize {
  let at = start + 1;
  for (; at < sourceEnd; at++) {
    const byte = byteAt(at);
    if (byte === Char.Backslash) at++;
    else if (byte === Char.Backtick)
      return add(byteAt(start) === Char.Backtick ? Kind.Template : Kind.TemplateTail, start, at + 1);
    else if (byte === Char.Dollar && byteAt(at + 1) === Char.OpenBrace)
      return open(Kind.Substitution, add(Kind.TemplatePart, start, at + 1), at + 2);
  }
  return skipStray(start, endOfLine(start));
}

export function readRegex(start: usize): usize {
  let isInClass = false;
  let at = start + 1;
  for (; at < sourceEnd && !isLineBreak(byteAt(at)); at++) {
    const byte = byteAt(at);
    if (byte === Char.Backslash) at++;
    else if (byte === Char.OpenBracket) isInClass = true;
    else if (byte === Char.CloseBracket) isInClass = false;
    else if (byte === Char.Slash && !isInClass) return add(Kind.OtherOperand, start, endOfName(at + 1));
  }
  return skipStray(start, at);
}
