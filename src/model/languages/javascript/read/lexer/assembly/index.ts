// The lexer, in AssemblyScript. It turns the bytes of a file into tokens, and then reads all facts from the tokens.
// Where only a full parser could decide, it guesses and marks the result as unsure. `../lexer.ts` calls it.
import { FORM_EXPORT_FROM } from "../../../../fact-layout";
import { HAS_JSX } from "../settings";
import { readCommonJs } from "./commonjs";
import { readExport } from "./exports";
import { readDeclaration, readImport, readRequire } from "./imports";
import { addWatch, readText, readWatchedName } from "./loads";
import { allocate, resetMemory } from "./memory";
import { mostOpenTokens, offsetOfFirstDoubt } from "./nesting";
import { declaredModules, doubt, doubtExports, finishOutput, startOutput, stringOf, textOf } from "./output";
import { reserveSource, sourceEnd, sourceStart } from "./source";
import { readSpeltString } from "./spelt-paths";
import { tokenize, tokenizeMarkup } from "./tokenize";
import {
  add,
  clearTokens,
  endTokens,
  firstToken,
  Kind,
  lastToken,
  lastUseOf,
  open,
  openBracket,
  reserveTokens,
  Token,
} from "./tokens";
import { noteVariables } from "./values";
import { DECLARE, EXPORT, EXPORTS, IMPORT, known, MODULE, REQUIRE, Role } from "./words";

export { addWatch, allocate, mostOpenTokens, offsetOfFirstDoubt };

/** A source with more tokens is too long for the parser too. It is read in parts, for its imports alone. */
const MOST_TOKENS: usize = 4_000_000;
/** A part may continue for this many more tokens, so that it ends after a statement. */
const SPARE_TOKENS: usize = 10_000;
const DEFINE_PROPERTY = known("defineProperty");

let markupStart: usize = 0;
let markupEnd: usize = 0;

/** Forgets the previous file. The caller then writes the code to the returned address. */
export function startFile(codeSize: usize): usize {
  resetMemory();
  startOutput();
  markupStart = markupEnd = 0;
  return reserveSource(codeSize);
}

/** The same for the markup of a component, in which the names of its code may be used. */
export function startMarkup(size: usize): usize {
  markupStart = allocate(size + 4);
  markupEnd = markupStart + size;
  store<u32>(markupEnd, 0);
  return markupStart;
}

export function readFile(dialect: i32): usize {
  const hasJsx = (dialect & HAS_JSX) !== 0;
  // A byte makes at most two tokens, as when the `}` of a substitution also starts a piece of text.
  reserveTokens(
    min<usize>(2 * (sourceEnd - sourceStart), MOST_TOKENS + 2 * SPARE_TOKENS) + (markupEnd - markupStart) + 1,
  );
  let at = tokenize(sourceStart, hasJsx, MOST_TOKENS);
  while (at < sourceEnd) {
    doubt();
    for (
      let count = MOST_TOKENS;
      count < MOST_TOKENS + SPARE_TOKENS && lastToken.kind !== Kind.Semicolon;
      count++
    )
      at = tokenize(at, hasJsx, count);
    endTokens();
    readTokens(dialect);
    keepOpenBrackets();
    at = tokenize(at, hasJsx, MOST_TOKENS);
  }
  if (openBracket.exists) doubt();
  // The walks over the code stop at this token.
  add(Kind.None, at, at);
  tokenizeMarkup(markupStart, markupEnd);
  endTokens();
  readTokens(dialect);
  readTopLevel();
  return finishOutput();
}

function readTokens(dialect: i32): void {
  for (let token = firstToken; token.exists; token = token.next) {
    if (token.has(Role.DeclaresVariables)) noteVariables(token);
  }
  for (let token = firstToken; token.exists; token = token.next) {
    if (token.kind >= Kind.String && token.kind <= Kind.AttributeString) {
      readText(token);
      readSpeltString(token);
    } else if (token.word.watch !== 0) readWatchedName(token, dialect);
    if (token.kind === Kind.Name) readKeyword(token, dialect);
  }
}

function readKeyword(token: Token, dialect: i32): void {
  const word = token.word;
  if (word === IMPORT) readImport(token, dialect);
  else if (word === REQUIRE) readRequire(token);
  else if (word === EXPORT) readDeclaration(token, FORM_EXPORT_FROM, dialect);
  else if (word === MODULE && token.next.kind === Kind.String && token.previous.is(DECLARE))
    declaredModules.push(stringOf(textOf(token.next)));
}

function readTopLevel(): void {
  for (let token = firstToken; token.exists; token = token.after) {
    if (token.is(EXPORT)) readExport(token);
    else if (token.word === EXPORTS) readCommonJs(token);
    else if (token.word === DEFINE_PROPERTY && lastUseOf(EXPORTS).exists) doubtExports();
  }
}

/** Makes room for the next part of a long source, which goes on inside the same brackets. */
function keepOpenBrackets(): void {
  let depth: usize = 0;
  let kindBefore = Kind.None;
  clearTokens();
  for (let token = firstToken; token.exists; token = token.next) {
    const kind = token.kind;
    token.word.lastUse = token.word.binding = 0;
    if (token.opens && !token.partner.exists && depth++ < SPARE_TOKENS) {
      if (kindBefore === Kind.TemplatePart) add(kindBefore, token.start, token.start);
      open(kind, token.start, token.end);
    }
    kindBefore = kind;
  }
}
