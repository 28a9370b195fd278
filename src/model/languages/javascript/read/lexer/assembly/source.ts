// The UTF-8 bytes of the file. A position is an address in memory; an offset counts UTF-16 units from the start.
import { allocate, allocateZeros, List } from "./memory";

export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Ampersand = 38,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  FirstWide = 128,
}

/** Zeros after the text, so that looking ahead needs no check. */
const PADDING = 32;
const HIGH_BITS: u64 = (u64.MAX_VALUE / 255) * 128;

export let sourceStart: usize = 0;
export let sourceEnd: usize = 0;

/** The bytes before it are known to be ASCII, so each of them is one unit. */
let asciiEnd: usize = 0;

const BLOCK_SIZE: usize = 128;
/** The offset at the end of each block of bytes. They are computed only as far as needed. */
const blockOffsets = allocateZeros<List>();

// Line counting continues from the position of the previous call.
let linePosition: usize = 0;
let line = 1;
let lineOffset = 0;

export function reserveSource(size: usize): usize {
  sourceStart = linePosition = asciiEnd = allocate(size + PADDING);
  sourceEnd = sourceStart + size;
  memory.fill(sourceEnd, 0, PADDING);
  lineOffset = 0;
  line = 1;
  return sourceStart;
}

export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

export function isDigit(byte: i32): bool {
  return u32(byte - Char.Zero) < 10;
}

export function isLowerCase(byte: i32): bool {
  return u32(byte - Char.LowerA) < 26;
}

export function isLineBreak(byte: i32): bool {
  return byte === Char.LineFeed || byte === Char.Return;
}

const ASCII_NAME_PARTS = memory.data(256);
for (let byte = 0; byte < Char.FirstWide; byte++) {
  const isPart = isLowerCase(byte | 32) || isDigit(byte) || byte === Char.Dollar || byte === Char.Underscore;
  store<bool>(ASCII_NAME_PARTS + byte, isPart);
}

/** Anything beyond ASCII that is not a space counts as a letter. */
export function endOfName(at: usize): usize {
  while (true) {
    while (load<bool>(ASCII_NAME_PARTS + load<u8>(at))) at++;
    if (byteAt(at) < Char.FirstWide || wideSpaceSize(at) > 0) return at;
    at++;
  }
}

/** The code point at a position if it takes three bytes, or else 0. */
function threeBytePoint(at: usize): i32 {
  if (byteAt(at) >> 4 !== 0xe) return 0;
  return ((byteAt(at) & 15) << 12) | ((byteAt(at + 1) & 63) << 6) | (byteAt(at + 2) & 63);
}

export function isWideLineBreak(at: usize): bool {
  return (threeBytePoint(at) | 1) === 0x2029;
}

/** The bytes taken by a space beyond ASCII, such as a no-break space. 0 if there is none. */
export function wideSpaceSize(at: usize): usize {
  if (byteAt(at) === 0xc2) return byteAt(at + 1) === 0xa0 || byteAt(at + 1) === 0x85 ? 2 : 0;
  const point = threeBytePoint(at);
  if ((point >= 0x2000 && point <= 0x200b) || isWideLineBreak(at)) return 3;
  return point === 0x1680 || point === 0x202f || point === 0x205f || point === 0x3000 || point === 0xfeff
    ? 3
    : 0;
}

export function endOfSpaces(at: usize): usize {
  while (at < sourceEnd && byteAt(at) <= Char.Space) at++;
  return at;
}

/** The first position of a byte, or `end`. */
export function find(byte: i32, at: usize, end: usize): usize {
  while (at < end && byteAt(at) !== byte) at++;
  return at;
}

export function unitsBetween(at: usize, end: usize): i32 {
  let units = 0;
  while (at < end) {
    if (at + 8 <= end && (load<u64>(at) & HIGH_BITS) === 0) {
      units += 8;
      at += 8;
    } else {
      const byte = byteAt(at++);
      if (byte >> 6 !== 2) units += byte >= 0xf0 ? 2 : 1;
    }
  }
  return units;
}

function offsetOfBlock(block: i32): i32 {
  return block === 0 ? 0 : load<i32>(blockOffsets.start + ((block - 1) << 2));
}

export function offsetOf(at: usize): i32 {
  while (asciiEnd < at && (load<u64>(asciiEnd) & HIGH_BITS) === 0) asciiEnd += 8;
  if (at <= asciiEnd) return i32(at - sourceStart);
  const block = i32((at - sourceStart) / BLOCK_SIZE);
  for (let known = blockOffsets.length; known < block; known++) {
    const start = sourceStart + usize(known) * BLOCK_SIZE;
    blockOffsets.push(offsetOfBlock(known) + unitsBetween(start, start + BLOCK_SIZE));
  }
  return offsetOfBlock(block) + unitsBetween(sourceStart + usize(block) * BLOCK_SIZE, at);
}

/** Positions must be asked for in the order of the text. */
export function lineOf(position: usize): i32 {
  for (let at = linePosition; at < position; at++) {
    const byte = byteAt(at);
    if (byte > Char.Return || !isLineBreak(byte)) continue;
    if (byte === Char.LineFeed || byteAt(at + 1) !== Char.LineFeed) line++;
    lineOffset = offsetOf(at + 1);
  }
  linePosition = position;
  return line;
}

/** The column of the position that was last passed to `lineOf`. */
export function currentColumn(): i32 {
  return offsetOf(linePosition) - lineOffset + 1;
}
