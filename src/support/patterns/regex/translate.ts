// Rewrites a pattern in the syntax of Rust's regex crate as a JavaScript one with the same meaning.
import {
  caseFolder,
  type Mode,
  PatternReader,
  readCharacter,
  readClass,
  UnclosedClass,
  wordCharacters,
} from "./characters.ts";

export interface NativeRegex {
  source: string;
  flags: string;
}

interface Piece {
  source: string;
  /** Set on pieces that match a character. */
  ignoreCase?: boolean;
}

/** Throws a `SyntaxError`, or returns a source for which `new RegExp` may still throw one. */
export function translateRegex(pattern: string, flags: string): NativeRegex {
  const has = (flag: string): boolean => flags.includes(flag);
  const mode = { i: has("i"), m: has("m"), s: has("s"), x: false, u: true, U: false, R: false };
  let pieces: Piece[];
  try {
    pieces = readPieces(new PatternReader(pattern), mode, false);
  } catch (error) {
    if (!(error instanceof UnclosedClass)) throw error;
    // `[^[]` and `[^]` are whole classes only to JavaScript.
    pieces = readPieces(new PatternReader(pattern), mode, true);
  }
  const ignoresCase = pieces.some((piece) => piece.ignoreCase);
  const fold = ignoresCase && pieces.some((piece) => piece.ignoreCase === false) ? caseFolder() : undefined;
  return {
    source: pieces.map(({ source, ignoreCase }) => (fold && ignoreCase ? fold(source) : source)).join(""),
    flags: flags.replace(/[imsuv]/g, "") + (ignoresCase && !fold ? "iu" : "u"),
  };
}

function readPieces(reader: PatternReader, mode: Mode, flatClasses: boolean): Piece[] {
  const pieces: Piece[] = [];
  const groups: { start: number; outerMode: Mode; isLookaround: boolean }[] = [];
  /** What a quantifier would repeat. JavaScript repeats an assertion or a repetition only inside a group. */
  let operand: { start: number; needsGroup: boolean } | undefined;

  const add = (piece: Piece, needsGroup = false): void => {
    operand = { start: pieces.push(piece) - 1, needsGroup };
  };
  const open = (source: string): void => {
    groups.push({ start: pieces.push({ source }) - 1, outerMode: mode, isLookaround: /[=!]$/.test(source) });
    operand = undefined;
  };
  const close = (): void => {
    const group = groups.pop();
    if (!group) throw new SyntaxError("a `)` has no matching `(`");
    pieces.push({ source: ")" });
    mode = group.outerMode;
    operand = { start: group.start, needsGroup: group.isLookaround };
  };
  const repeat = (quantifier: string, lazy: boolean): void => {
    if (!operand) throw new SyntaxError(`\`${quantifier}\` has nothing to repeat`);
    if (operand.needsGroup) pieces.splice(operand.start, 0, { source: "(?:" });
    pieces.push({ source: `${operand.needsGroup ? ")" : ""}${quantifier}${lazy ? "?" : ""}` });
    operand.needsGroup = true;
  };

  for (reader.skipLayout(mode); !reader.done; reader.skipLayout(mode)) {
    let token: RegExpExecArray | null;
    if ((token = reader.take(/\(\?([A-Za-z]*)(?:-([A-Za-z]+))?([:)])/y))) {
      if (token[3] === ":") open("(?:");
      mode = withFlags(withFlags(mode, token[1]!, true), token[2] ?? "", false);
      operand = undefined;
    } else if ((token = reader.take(/\((?:\?<?[=!]|\?P?<[^>]*>)?/y))) open(token[0].replace("?P<", "?<"));
    else if (reader.take(/\)/y)) close();
    else if (reader.take(/\|/y)) {
      pieces.push({ source: "|" });
      operand = undefined;
    } else if ((token = reader.take(/([*+?]|\{ *\d+ *(?:, *(?:\d+ *)?)?\})(\??)/y))) {
      repeat(token[1]!.replaceAll(" ", ""), (token[2] === "?") !== mode.U);
    } else if ((token = reader.take(/[$^]|\\b\{(?:start|end)(?:-half)?\}|\\[AzbB<>]/y))) {
      add({ source: assertion(token[0], mode) }, true);
    } else if ((token = reader.take(/\\(?:[1-9]\d*|k<[^>]*>)/y))) add({ source: `(?:${token[0]})` });
    else if (reader.take(/\./y)) add({ source: mode.s ? "[^]" : mode.R ? "[^\\r\\n]" : "[^\\n]" });
    else {
      const set = reader.take(/\[/y) ? readClass(reader, mode, flatClasses) : readCharacter(reader, mode);
      add({ source: set.source, ignoreCase: /^\\?[^A-Za-z]$/.test(set.source) ? undefined : mode.i });
    }
  }
  if (groups.length > 0) throw new SyntaxError("a `(` is never closed");
  return pieces;
}

function withFlags(mode: Mode, letters: string, value: boolean): Mode {
  const next = { ...mode };
  for (const letter of letters) {
    if (!(letter in mode)) throw new SyntaxError(`\`${letter}\` is not a flag`);
    next[letter as keyof Mode] = value;
  }
  return next;
}

/**
 * Each assertion becomes one negative look-around, so that the engine can still scan quickly for the text that follows.
 */
function assertion(token: string, mode: Mode): string {
  if (token === "\\A" || (token === "^" && !mode.m)) return "^";
  if (token === "\\z" || (token === "$" && !mode.m)) return "$";
  if (token === "^") return mode.R ? "(?<!(?<!^|[\\r\\n])|\\r(?=\\n))" : "(?<!(?<!^|\\n))";
  if (token === "$") return mode.R ? "(?!(?![\\r\\n]|$)|(?<=\\r)\\n)" : "(?!(?!\\n|$))";
  if (!mode.u && (token === "\\b" || token === "\\B")) return token;

  const word = wordCharacters(mode).source;
  if (token === "\\b") return `(?!(?<=${word})${word}|(?<!${word})(?!${word}))`;
  if (token === "\\B") return `(?!(?<=${word})(?!${word})|(?<!${word})${word})`;
  if (token === "\\b{start-half}") return `(?<!${word})`;
  if (token === "\\b{end-half}") return `(?!${word})`;
  if (token === "\\<" || token === "\\b{start}") return `(?!(?<=${word})|(?!${word}))`;
  return `(?!(?<!${word})|${word})`;
}
