import { isAscii } from "node:buffer";
import { detectEncoding } from "../../support/encoding.ts";
import type { FileView } from "../../kind/file-view.ts";
import { codePointName, countMatches, searchableText, span } from "../../kind/contents.ts";

/** The first UTF-8 byte of each character that the callers look for: U+061C, U+180E, U+2000 to U+20FF and U+FEFF. */
const LEADING_BYTES = [0xd8, 0xe1, 0xe2, 0xef];

/** Finds the first match of `characters`. A file whose bytes rule out a match is not decoded. */
export function findInvisible(file: FileView, characters: RegExp) {
  const { bytes } = file;
  const mayBeWide = bytes[0]! >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  if (!mayBeWide && (isAscii(bytes) || !LEADING_BYTES.some((byte) => bytes.includes(byte)))) return undefined;
  let text = searchableText(file);
  if (text === undefined) return undefined;
  // A compiler skips an invalid byte and reads the rest as UTF-8, so do the same here.
  if (detectEncoding(bytes).name === "latin1") text = new TextDecoder().decode(bytes);
  const match = characters.exec(text);
  if (!match) return undefined;
  const count = countMatches(text, characters);
  return { place: span(text, match.index, 1), name: codePointName(match[0]), count };
}
