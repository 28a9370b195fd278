// The calls that may load a file, and the signs of a path that only the parser can work out.
import * as layout from "../../../../fact-layout";
import { HAS_TYPES, WATCH_CALLS, WATCH_FOLDERS, WATCH_KEYS } from "../settings";
import { argumentsAfter, calleeOf, endsItem, isGrouping } from "./expressions";
import { allocateZeros, List } from "./memory";
import { calls, doubtLoads, flagFile, stringOf, textOf } from "./output";
import { byteAt, Char, find, offsetOf } from "./source";
import { Kind, lastUseOf, NO_TOKEN, Token } from "./tokens";
import { addPrefix, IMPORT, known, NEW, NO_WORD, Role, Word, wordOf } from "./words";

const URL = known("URL");
const URL_KEY = known("url");
const DIRNAME = known("__dirname");
const DIR = known("dir");
const RETURN = known("return");
/** Stands for a part of a path that is known only at run time, as in `syntax/path-functions.ts`. */
const GAP = 1;
const SCRIPT_ENDINGS: StaticArray<string> = [".js", ".ts", ".jsx", ".tsx", ".cjs", ".mjs", ".cts", ".mts"];

/** Past this many uses of a constant the parser is asked, so that no file takes quadratic time. */
const MOST_USES = 200;

/** A name that the table of callees asks for. */
@unmanaged
class Watch {
  /** The name before its dot. `NO_WORD` matches any name, and also no name. */
  object: Word;
  manner: i32;
  next: Watch | null;
}

/** Accepts `name`, `object.name`, or `name*` for all names with that prefix. */
export function addWatch(start: usize, end: usize, manner: i32): void {
  const dot = find(Char.Dot, start, end);
  const isPrefix = byteAt(end - 1) === Char.Star;
  const word = wordOf(dot < end ? dot + 1 : start, isPrefix ? end - 1 : end);
  const watch = allocateZeros<Watch>();
  watch.object = dot < end ? wordOf(start, dot) : NO_WORD;
  watch.manner = manner;
  watch.next = changetype<Watch | null>(word.watch);
  word.watch = changetype<usize>(watch);
  if (isPrefix) addPrefix(word);
}

function watchOn(name: Token): Watch | null {
  const object = name.kind === Kind.Member ? name.previous.previous.word : NO_WORD;
  let watch = changetype<Watch | null>(name.word.watch);
  while (watch && watch.object !== NO_WORD && watch.object !== object) watch = watch.next;
  return watch;
}

export function takesFolder(callee: Token): bool {
  const watch = watchOn(callee);
  return watch !== null && watch.manner === WATCH_FOLDERS;
}

export function readWatchedName(name: Token, dialect: i32): void {
  const watch = watchOn(name);
  if (!watch || watch.manner === WATCH_FOLDERS) return;
  // Without types, `a<b>(c)` is two comparisons, unless the file is Flow.
  if (name.next.kind === Kind.Less && (dialect & HAS_TYPES) === 0) doubtLoads();
  else if (watch.manner === WATCH_CALLS) readCall(name);
  else if (watch.manner === WATCH_KEYS) readKey(name);
  else if (name.is(DIRNAME) ? !readJoinedPath(name) : name.word !== URL_KEY || !readOwnUrl(name))
    doubtLoads();
}

function addCall(callee: Word, argument: Token, flags: i32): void {
  const start = argument.exists ? offsetOf(argument.start + 1) : layout.ABSENT;
  const end = argument.exists ? offsetOf(argument.end - 1) : layout.ABSENT;
  addCallAt(callee, textOf(argument), start, end, flags);
}

function addCallAt(callee: Word, argument: Word, start: i32, end: i32, flags: i32): void {
  const record = calls.addRecord(layout.CALL_SIZE);
  record.set(layout.CALL_CALLEE, stringOf(callee));
  record.set(layout.CALL_ARGUMENT, stringOf(argument));
  record.set(layout.CALL_START, start);
  record.set(layout.CALL_END, end);
  record.set(layout.CALL_FLAGS, flags);
}

function firstOfDottedName(token: Token): Token {
  while (token.kind === Kind.Member) token = token.previous.previous;
  return token;
}

/** `a.b.c` for its last name. What is not a name is left empty: `f().mock` gives `.mock`. */
function dottedName(last: Token): Word {
  const text = allocateZeros<List>();
  for (let token = firstOfDottedName(last); token !== last.next; token = token.next) {
    if (token.kind === Kind.Dot) store<u8>(text.extend(1), Char.Dot);
    else memory.copy(text.extend(token.word.size), token.word.start, token.word.size);
  }
  return wordOf(text.start, text.start + text.size);
}

function readCall(name: Token): void {
  const first = argumentsAfter(name).next;
  // In `vi.mock(import("./a"))`, the `import()` already records the file.
  if (!first.exists || first.kind === Kind.Close || (first.is(IMPORT) && endsItem(first.next.partner)))
    return;
  addCall(dottedName(name), first.isLiteralText && endsItem(first) ? first : NO_TOKEN, 0);
}

/** `@Component({ templateUrl: "a", styleUrls: ["b"] })`. Elsewhere, the braces may be a type. */
function readKey(key: Token): void {
  const value = key.next.next;
  if (key.kind === Kind.Member || key.next.kind !== Kind.Colon) return;
  const isInDecorator = calleeOf(key.parent.previous).previous.kind === Kind.At;
  const last = value.kind === Kind.Bracket ? value.partner : value;
  if (!isInDecorator || !endsItem(last) || key.previous.kind === Kind.Question) return doubtLoads();
  for (let item = value; item.exists && item !== last.next; item = item.next) {
    if (item.isLiteralText) addCall(textOf(key), item, 0);
    else if (item === value ? item === last : item !== last && item.kind !== Kind.Comma) return doubtLoads();
  }
}

/** `new URL("./a", import.meta.url)`, if it is handed straight to a call that builds no other path from it. */
function readOwnUrl(url: Token): bool {
  const paren = url.parent;
  const path = paren.next;
  const keyword = paren.previous.previous;
  const isPlain =
    path.isLiteralText && path.next.next.is(IMPORT) && path.next.next.next.next.next.next === url;
  if (!isPlain || !endsItem(url) || !paren.previous.is(URL) || !keyword.is(NEW) || !endsItem(paren.partner))
    return false;
  if (!isLastStep(keyword, paren.partner)) return false;
  addCall(URL, path, layout.FROM_OWN_FILE);
  return true;
}

/** `join(__dirname, "a", "b")`, if no other path is built from it. The record has the span of the whole call. */
function readJoinedPath(dirname: Token): bool {
  const paren = dirname.previous;
  const callee = paren.previous;
  const first = firstOfDottedName(callee);
  if (paren.kind !== Kind.Paren || !callee.word.has(Role.PathFunction) || first.kind !== Kind.Name)
    return false;
  if (!isLastStep(first, paren.partner) && !isLastConstant(first, paren.partner)) return false;
  const path = allocateZeros<List>();
  let comma = dirname.next;
  for (; comma.kind === Kind.Comma && comma.next.isLiteralText; comma = comma.next.next) {
    const part = textOf(comma.next);
    // `join` and `resolve` treat these differently.
    if (
      part.size === 0 ||
      byteAt(part.start) === Char.Slash ||
      byteAt(part.start + part.size - 1) === Char.Slash
    )
      return false;
    if (path.size > 0) store<u8>(path.extend(1), Char.Slash);
    memory.copy(path.extend(part.size), part.start, part.size);
  }
  if (comma.kind === Kind.Comma && hasUnknownValue(comma.next)) {
    if (path.size > 0) store<u8>(path.extend(1), Char.Slash);
    store<u8>(path.extend(1), GAP);
    comma = comma.next.next;
  }
  if (path.size === 0 || (comma.kind === Kind.Comma ? comma.next : comma) !== paren.partner) return false;
  const joined = wordOf(path.start, path.start + path.size);
  addCallAt(
    dottedName(callee),
    joined,
    offsetOf(first.start),
    offsetOf(paren.partner.end),
    layout.FROM_OWN_FILE,
  );
  return true;
}

/** Whether it is a name, such as a parameter, that certainly no declaration in the file gives a value. */
function hasUnknownValue(name: Token): bool {
  let count = 0;
  for (let use = lastUseOf(name.word); use.exists; use = use.earlierUse) {
    const mayBeDeclared =
      use.previous.has(Role.DeclaresVariables) ||
      (use.previous.kind === Kind.Comma && use.parent.holdsVariables);
    if (mayBeDeclared || ++count > MOST_USES) return false;
  }
  return name.kind === Kind.Name;
}

/** Whether the tokens are returned, or are a whole item, property value or argument that no path is built from. */
function isLastStep(first: Token, last: Token): bool {
  const parent = first.parent;
  const before = first.previous;
  if (before.is(RETURN)) return last.next.kind === Kind.Semicolon;
  if (!endsItem(last)) return false;
  if (before.kind === Kind.Colon) {
    // An autoloader takes its folder as `dir`.
    return parent.kind === Kind.Brace && before.previous.kind === Kind.Name && before.previous.word !== DIR;
  }
  if (before !== parent && before.kind !== Kind.Comma) return false;
  if (parent.kind === Kind.Bracket) return true;
  return parent.kind === Kind.Paren && !isGrouping(parent) && !calleeOf(parent).word.has(Role.PathFunction);
}

/** Whether the tokens are the value of a constant, and each use of that constant is such a last step. */
function isLastConstant(first: Token, last: Token): bool {
  const name = first.previous.previous;
  const isConstant = first.previous.kind === Kind.Assign && name.previous.has(Role.DeclaresVariables);
  if (!isConstant || last.next.kind !== Kind.Semicolon) return false;
  let count = 0;
  for (let use = lastUseOf(name.word); use.exists; use = use.earlierUse) {
    if (++count > MOST_USES) return false;
    if (use.kind === Kind.Name && !use.previous.has(Role.DeclaresVariables) && !isLastStep(use, use))
      return false;
  }
  return true;
}

/** Looks at each string and each piece of a template. */
export function readText(token: Token): void {
  const start = token.start + 1;
  const end = token.end - 1;
  if (token.kind !== Kind.TemplateTail && mayBePublicPath(start, end)) flagFile(layout.MAY_LINK);
  if (token.kind === Kind.AttributeString) return;
  if (token.kind === Kind.String && token.next.kind === Kind.Colon && wordOf(start, end).watch !== 0)
    readQuotedKey(token);
  if (mayEndPath(token) && endsLikeScript(start, end) && !hasColon(start, end)) doubtLoads();
}

function readQuotedKey(key: Token): void {
  if (changetype<Watch>(textOf(key).watch).manner === WATCH_KEYS) readKey(key);
}

function mayBePublicPath(start: usize, end: usize): bool {
  return (
    (byteAt(start) === Char.Slash || byteAt(start) === Char.Backslash) && find(Char.Dot, start, end) < end
  );
}

/** As in `${dist}/a.js`, `dist + "/a.js"`, `join(dist, "a.js")`, or a constant that is put there. */
function mayEndPath(text: Token): bool {
  const before = text.previous;
  if (text.kind === Kind.TemplateTail || before.kind === Kind.Assign) return true;
  if (before.kind === Kind.Operator) return byteAt(before.start) === Char.Plus;
  if (before.kind === Kind.Comma) return calleeOf(text.parent).word.has(Role.PathFunction);
  return before.previous.kind === Kind.TemplatePart || isGrouping(before);
}

/** A computed path never ends in `https://example.com/a.js`. */
function hasColon(start: usize, end: usize): bool {
  return find(Char.Colon, start, end) < end;
}

function endsLikeScript(start: usize, end: usize): bool {
  for (let index = 0; index < SCRIPT_ENDINGS.length; index++) {
    const ending = SCRIPT_ENDINGS[index];
    let left = ending.length;
    let at = end;
    while (left > 0 && at > start && byteAt(--at) === ending.charCodeAt(left - 1)) left--;
    if (left === 0) return true;
  }
  return false;
}
