// Definitions that the content kinds share: which files are text, what a line is, and how a location is
// reported.
import { detectEncoding } from "../support/encoding.ts";
import { LineIndex, type Position } from "../support/positions.ts";
import type { FileView } from "./file-view.ts";

const BYTE_ORDER_MARKS = [
  { encoding: "UTF-8", mark: [0xef, 0xbb, 0xbf] },
  { encoding: "UTF-32", mark: [0xff, 0xfe, 0, 0] },
  { encoding: "UTF-32", mark: [0, 0, 0xfe, 0xff] },
  { encoding: "UTF-16", mark: [0xff, 0xfe] },
  { encoding: "UTF-16", mark: [0xfe, 0xff] },
];

/** The encoding that the file's byte-order mark announces, if it has one. */
export function markedEncoding(bytes: Buffer): string | undefined {
  return BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, i) => bytes[i] === byte))?.encoding;
}

function hasBinarySignature(bytes: Buffer): boolean {
  return (
    (bytes[0] === 0x25 || bytes[0] === 0x89) && ["%PDF", "\x89PNG"].includes(bytes.toString("latin1", 0, 4))
  );
}

export function looksBinary(bytes: Buffer): boolean {
  if (hasBinarySignature(bytes)) return true;
  const zero = bytes.indexOf(0);
  return zero >= 0 && zero < 1024 && markedEncoding(bytes) === undefined;
}

/** The text of a file, for rules about layout. Undefined for a binary file. */
export function plainText(file: FileView): string | undefined {
  const { bytes } = file;
  if (!file.hasZero && !hasBinarySignature(bytes)) return file.text;
  if (looksBinary(bytes)) return detectEncoding(bytes).name.startsWith("utf16") ? file.text : undefined;
  return bytes[2] === 0 || bytes[1] === 0 ? wideText(file) : file.text;
}

/** UTF-32 is not decoded, and would be misread as UTF-16. */
function wideText(file: FileView): string | undefined {
  return markedEncoding(file.bytes) === "UTF-32" ? undefined : file.text;
}

/** Like `plainText`, but a zero byte in otherwise valid UTF-8 does not hide the file. */
export function searchableText(file: FileView): string | undefined {
  return plainText(file) ?? (detectEncoding(file.bytes).name === "utf8" ? file.text : undefined);
}

/** The lines without their line endings. A final line ending does not start a new line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** The offsets at which the lines of `splitLines` start. */
export function lineStarts(text: string, limit = Infinity): number[] {
  const starts: number[] = [];
  const lineEnd = /\r\n?|\n/g;
  for (let start = 0; start < text.length && starts.length < limit; start = lineEnd.lastIndex) {
    starts.push(start);
    if (!lineEnd.test(text)) break;
  }
  return starts;
}

/** The line ending that the text uses first. */
export function lineEndingOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? "\n";
}

/** Converts offsets to the position fields of a finding. */
export function span(text: string, start: number, length = 0): Position & { end?: Position } {
  const lines = new LineIndex(text.slice(0, start + length + 1));
  return { ...lines.position(start), end: length > 0 ? lines.position(start + length) : undefined };
}

export function countMatches(text: string, regex: RegExp): number {
  return text.match(new RegExp(regex, `${regex.flags}g`))?.length ?? 0;
}

/** Text from a file, cut to fit in a message. */
export function excerpt(text: string): string {
  return shortened(text.trim().slice(0, 200).replace(/\s+/g, " "));
}

export function shortened(text: string): string {
  const characters = Array.from(text.slice(0, 200));
  return characters.length > 80 ? `${characters.slice(0, 79).join("")}…` : characters.join("");
}

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
