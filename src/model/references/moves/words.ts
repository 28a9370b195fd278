// Finds what is written like a path, in text of any kind. Every file of a project passes through here.
import { escapeRegex } from "../../../support/text.ts";
import type { Span } from "../../languages/reference.ts";

export interface Word {
  text: string;
  start: number;
  /** It is a whole string. */
  isQuoted: boolean;
  isKey?: boolean;
}

/** A whole quoted string may hold spaces. Elsewhere brackets count only around a whole name, as in `[id]`. */
const QUOTED = /(?<=["'`])[^"'`\r\n]{1,300}(?=["'`])/g;
const UNQUOTED = /(?:(?<=["'])#|[^\s"'`=,:;|&()[\]#\\]|(?<=\/)(?:\[+[\w.-]+\]+|\([\w.-]+\)))+/g;
/** The segments of `join(root, "test", "fixtures")`. */
const JOINED =
  /\b(?:join|resolve)\((?:[^"'`()]*(?:\(\))?,\s*)?((?:["'][^"'\s]+["']\s*,\s*)+["'][^"'\s]+["'])/dg;
/** How many characters of a very long line are searched, on each side of a match. */
const REACH = 400;

/**
 * A regex for the signs of a path: a slash between two names, one of the `endings`, or one of the names in
 * quotes.
 */
export function signsOf(endings: Iterable<string>, quotedNames: Iterable<string> = []): RegExp {
  const anyOf = (texts: Iterable<string>): string => Array.from(texts, escapeRegex).join("|") || "(?!)";
  const slash = String.raw`\/(?<=[^\s/*<]\/)[^\s/>]|["']\s?,\s?["'](?<=(?:join|resolve)\([^)\n]{1,80})`;
  return new RegExp(
    String.raw`${slash}|(?:${anyOf(endings)})(?![\w(])|["'](?:${anyOf(quotedNames)})["']`,
    "g",
  );
}

/** The words on each line where `signs` matches outside the `known` spans. The spans must be sorted. */
export function* wordsNear(text: string, signs: RegExp, known: readonly Span[]): Generator<Word> {
  let next = 0;
  let done = 0;
  signs.lastIndex = 0;
  while (signs.test(text)) {
    const at = signs.lastIndex - 1;
    while (next < known.length && known[next]!.end < at) next++;
    if (next < known.length && known[next]!.start <= at) {
      signs.lastIndex = known[next]!.end + 1;
      continue;
    }
    const offset = Math.max(done, at - REACH);
    const start = offset + text.slice(offset, at).lastIndexOf("\n") + 1;
    const rest = text.slice(at, at + REACH);
    // In a very long line, stop between two words.
    done = at + rest.search(rest.length < REACH || rest.includes("\n") ? /\n|$/ : /[\s;,][^\s;,]*$|$/);
    for (const word of wordsIn(text.slice(start, done), start))
      if (!known.some((span) => span.start < word.start + word.text.length && word.start < span.end))
        yield word;
    signs.lastIndex = Math.max(done, at + 1);
  }
}

function* wordsIn(line: string, offset: number): Generator<Word> {
  for (const match of line.includes(",") ? line.matchAll(JOINED) : []) {
    const text = match[1]!.slice(1, -1).replace(/["']\s*,\s*["']/g, "/");
    yield { text, start: offset + match.indices![1]![0] + 1, isQuoted: true };
  }
  for (const [pattern, isQuoted] of [
    [QUOTED, true],
    [UNQUOTED, false],
  ] as const) {
    for (const { 0: text, index } of line.matchAll(pattern)) {
      const isPathLike = text.includes("/") || text.includes(".");
      if (!isPathLike && !isQuoted) continue;
      const isKey = /^["']\s*:/.test(line.slice(index + text.length, index + text.length + 4));
      if (isPathLike || !isKey) yield { text, start: offset + index, isQuoted, isKey };
    }
  }
}
