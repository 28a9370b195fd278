import { isAscii, isUtf8 } from "node:buffer";

/** How a file stores its text, so that an edit can be written back the same way. */
export interface Encoding {
  name: "utf8" | "utf16le" | "utf16be" | "latin1";
  bom: boolean;
}

export function detectEncoding(bytes: Buffer): Encoding {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return { name: "utf16le", bom: true };
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return { name: "utf16be", bom: true };
    if (startsWithWideAscii(bytes, 0)) return { name: "utf16le", bom: false };
    if (startsWithWideAscii(bytes, 1)) return { name: "utf16be", bom: false };
  }
  // Latin-1 maps every byte to a character and back, so text in an unknown encoding survives an edit.
  if (!isUtf8(bytes)) return { name: "latin1", bom: false };
  return { name: "utf8", bom: bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf };
}

/** UTF-16 without a byte-order mark is recognised by printable ASCII alternating with zeros. */
function startsWithWideAscii(bytes: Buffer, lowByte: 0 | 1): boolean {
  if (bytes.length < 8) return false;
  for (let i = 0; i < 8; i += 2) {
    const code = bytes[i + lowByte]!;
    if (bytes[i + 1 - lowByte] !== 0 || code > 126 || (code < 32 && (code < 9 || code > 13))) return false;
  }
  return true;
}

/** The text without its byte-order mark. */
export function decode(bytes: Buffer, encoding?: Encoding): string {
  // Most files are ASCII, which is copied several times faster than UTF-8 is decoded.
  if (!encoding && bytes[0] !== 0 && bytes[1] !== 0 && isAscii(bytes)) return bytes.toString("latin1");
  const { name, bom } = encoding ?? detectEncoding(bytes);
  const text = name === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(name);
  return bom ? text.slice(1) : text;
}

/**
 * Whether other programs will read a path in the file as we wrote it. They read a file as UTF-8 even if it is not valid
 * UTF-8, so only ASCII is safe in such a file.
 */
export function isSafeIn(contents: () => Buffer | undefined, path: string): boolean {
  const bytes = /[^\0-\x7f]/.test(path) ? contents() : undefined;
  return !bytes || detectEncoding(bytes).name !== "latin1";
}

/** Undefined if the text cannot be written in the encoding. */
export function encode(text: string, { name, bom }: Encoding): Buffer | undefined {
  if (name === "latin1" && /[\u0100-\uffff]/.test(text)) return undefined;
  const marked = bom ? `\ufeff${text}` : text;
  return name === "utf16be" ? Buffer.from(marked, "utf16le").swap16() : Buffer.from(marked, name);
}
