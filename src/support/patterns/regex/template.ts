import { compileRegex } from "./regex.ts";
import { escapeRegex } from "../../text.ts";

/** Returns the regex with literal texts, such as a folder's name, filled into the gaps of a pattern. */
export type RegexTemplate = (texts: readonly string[]) => RegExp;

const FIRST_MARK = 0xe000;
const MARKS = /\\u\{(e0[\da-f]{2})\}/g;

/**
 * `compileRegex` takes up to a millisecond, which is too slow to repeat for every folder. So the pattern is compiled
 * once, with a private-use character in each gap. If it needs no guard, the texts are later inserted directly into the
 * compiled source. `isDelicate` turns this off, for patterns in which a text can change how the rest behaves.
 */
export function regexTemplate(
  write: (texts: readonly string[]) => string,
  gaps: number,
  isDelicate: boolean,
): RegexTemplate {
  const marked = compileRegex(
    write(Array.from({ length: gaps }, (_, i) => String.fromCharCode(FIRST_MARK + i))),
  );
  if (gaps === 0) return () => marked;
  const isGuarded = marked.constructor !== RegExp;
  if (isDelicate || isGuarded || marked.source.match(MARKS)?.length !== gaps) {
    return (texts) => compileRegex(write(texts));
  }
  return (texts) =>
    new RegExp(
      marked.source.replace(MARKS, (_, code: string) => escapeRegex(texts[parseInt(code, 16) - FIRST_MARK]!)),
      marked.flags,
    );
}
