const MARK = Buffer.from("espalier-ignore-");
/** Searched for first, because a search is faster when its first letter is rare. */
const MARK_END = Buffer.from("gnore-");
/** Without the last zero, so that it is found in both byte orders. */
const WIDE_MARK = Buffer.from("espalier-ignore-", "utf16le").subarray(0, -1);

/** This is called for every file that is read, so it searches the bytes without decoding them. */
export function mentionsSuppression(bytes: Buffer): boolean {
  const mayBeWide = bytes[0]! >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return (bytes.includes(MARK_END) && bytes.includes(MARK)) || (mayBeWide && bytes.includes(WIDE_MARK));
}
