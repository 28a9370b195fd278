// The strings that may be paths, whatever the code does with them. `../../loads/spelt-paths.ts` filters them further.
import * as layout from "../../../../fact-layout";
import { calleeOf } from "./expressions";
import { takesFolder } from "./loads";
import { allocateZeros, List } from "./memory";
import { speltStrings, stringOf } from "./output";
import { byteAt, Char, endOfName, find, offsetOf } from "./source";
import { Kind, NO_TOKEN, Token } from "./tokens";
import { FROM, IMPORT, known, REQUIRE, Role, wordOf } from "./words";

const CWD = known("cwd");
const HANDLER = known("handler");
const END_OF_HANDLER = known("andler");
const JOIN = known("join");
const RESOLVE = known("resolve");

/** A longer string is data. */
const LONGEST_PATH: usize = 500;
/** How far the tokens around a string are searched, so that no file takes quadratic time. */
const MOST_STEPS = 8;

/** The texts of the recorded strings, followed by the one that is being put together. */
const texts = allocateZeros<List>();

/** Call it for each string and each piece of a template, in order. */
export function readSpeltString(first: Token): void {
  if (first.isLaterPiece || isSpecifier(first)) return;
  const sizeBefore = texts.size;
  let isTooLong = false;
  for (let piece = first; piece.exists; piece = nextPiece(piece)) {
    piece.isLaterPiece = true;
    // An attribute that the end of the file cuts off may be only its first quote.
    const size = max<usize>(piece.end - piece.start, 2) - 2;
    if (size <= LONGEST_PATH) memory.copy(texts.extend(size), piece.start + 1, size);
    else isTooLong = true;
  }
  const start = texts.start + sizeBefore;
  const end = texts.start + texts.size;
  const flags = isTooLong || end - start > LONGEST_PATH ? 0 : flagsOf(first, start, end);
  if (flags === 0) texts.size = sizeBefore;
  else {
    const record = speltStrings.addRecord(layout.SPELT_SIZE);
    record.set(layout.SPELT_TEXT, stringOf(wordOf(start, end)));
    record.set(layout.SPELT_START, offsetOf(first.start));
    record.set(layout.SPELT_FLAGS, flags);
  }
}

/** The graph has the imports. */
function isSpecifier(text: Token): bool {
  const before = text.previous;
  if (before.kind === Kind.Paren) return before.previous.is(IMPORT) || before.previous.word === REQUIRE;
  return before.is(FROM) || before.is(IMPORT);
}

/**
 * Returns the piece that continues a string, after adding the text between the two. `"jobs/" + name + ".js"` gives
 * `jobs/*.js`, and `join(root, "jobs", "mail.js")` gives `jobs/mail.js`.
 */
function nextPiece(piece: Token): Token {
  const after = piece.next;
  if (piece.kind === Kind.TemplatePart) {
    const rest = after.after;
    return rest.kind === Kind.TemplatePart || rest.kind === Kind.TemplateTail
      ? joinedBy(Char.Star, rest)
      : NO_TOKEN;
  }
  if (piece.kind !== Kind.String) return NO_TOKEN;
  if (after.kind === Kind.Comma && after.next.kind === Kind.String) {
    const callee = calleeOf(piece.parent).word;
    return callee === JOIN || callee === RESOLVE ? joinedBy(Char.Slash, after.next) : NO_TOKEN;
  }
  if (!isPlus(after)) return NO_TOKEN;
  let token = after.next;
  for (let step = 0; step < MOST_STEPS && isPartOfOperand(token); step++) token = token.after;
  return isPlus(token) && token.next.kind === Kind.String ? joinedBy(Char.Star, token.next) : NO_TOKEN;
}

function joinedBy(byte: Char, piece: Token): Token {
  store<u8>(texts.extend(1), byte);
  return piece;
}

function isPlus(token: Token): bool {
  return token.kind === Kind.Operator && byteAt(token.start) === Char.Plus;
}

function isPartOfOperand(token: Token): bool {
  const kind = token.kind;
  return kind === Kind.Name || kind === Kind.Member || kind === Kind.Dot || token.opens;
}

/** Zero if the string is not a path. */
function flagsOf(first: Token, start: usize, end: usize): i32 {
  let flags = isInFolderCall(first) ? layout.NAMES_FOLDER : 0;
  for (let dot = find(Char.Dot, start, end); dot < end; dot = find(Char.Dot, dot + 1, end)) {
    const wordEnd = min(endOfName(dot + 1), end);
    if (wordEnd === end || byteAt(wordEnd) === Char.Space) {
      const ending = wordOf(dot + 1, wordEnd);
      if (ending.has(Role.ScriptExtension)) flags |= layout.NAMES_SCRIPT;
      if (wordEnd === end && (ending === HANDLER || isValueOfHandler(first))) flags |= layout.NAMES_HANDLER;
    } else if (wordEnd === dot + 1 && byteAt(wordEnd) === Char.OpenBrace) flags |= layout.NAMES_SCRIPT;
  }
  return flags;
}

/** The key is `handler`, or ends in `Handler`. */
function isValueOfHandler(value: Token): bool {
  const key = value.previous.previous;
  if (value.previous.kind !== Kind.Colon || key.word.size < HANDLER.size) return false;
  return wordOf(key.end - HANDLER.size + 1, key.end) === END_OF_HANDLER;
}

/** As in `readdirSync(join(root, "jobs"))` and `join(process.cwd(), "jobs")`. */
function isInFolderCall(text: Token): bool {
  let paren = text.parent;
  for (let step = 0; step < MOST_STEPS && paren.kind === Kind.Paren; step++, paren = paren.parent) {
    if (takesFolder(calleeOf(paren)) || paren.next.next.next.word === CWD) return true;
  }
  return false;
}
