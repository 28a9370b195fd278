// Splits Python source into tokens. It accepts any text, so that a file with a syntax error still gives its imports.
import type { Span } from "../../reference.ts";

/** A number counts as a `name`. A `mark` is one character of punctuation. `newline` ends a physical line. */
export type TokenType = "name" | "string" | "mark" | "newline" | "end";

const [TAB, LINE_FEED, FORM_FEED, RETURN, SPACE] = [9, 10, 12, 13, 32];
const [DOUBLE_QUOTE, HASH, QUOTE, COLON, BACKSLASH, OPEN_BRACE, CLOSE_BRACE] = [34, 35, 39, 58, 92, 123, 125];
/** Python rejects this character, but code that was copied from a web page may have it instead of a space. */
const NO_BREAK_SPACE = 160;
const STRING_PREFIX = /^(?:[rbuft]|r[bft]|[bft]r)$/i;
const REST_OF_LINE = /[^\r\n]*/y;

/** CPython allows 150 levels. A limit keeps a hostile file from overflowing the stack. */
const MOST_NESTED_FIELDS = 150;

const isLineBreak = (code: number): boolean => code === LINE_FEED || code === RETURN;
const isQuote = (code: number): boolean => code === QUOTE || code === DOUBLE_QUOTE;
const isNamePart = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  code === 95 ||
  (code >= 65 && code <= 90) ||
  (code >= 48 && code <= 57) ||
  (code > 127 && code !== NO_BREAK_SPACE);

/** The current token is stored in the fields of this class, so that reading a token creates no object. */
export class Tokens {
  readonly text: string;
  type: TokenType = "newline";
  start = 0;
  end: number;
  /** For a string: where its text starts and ends, inside the quotes. */
  contentStart = 0;
  contentEnd = 0;
  /** For an f-string or a t-string: the code inside each pair of braces. */
  fields: Span[] | undefined;
  /** The start of the first triple-quoted string that is never closed. */
  unclosedString: number | undefined;
  onComment: ((start: number, end: number) => void) | undefined;
  readonly #depth: number;

  constructor(text: string, from = 0, depth = 0) {
    this.text = text;
    this.end = from;
    this.#depth = depth;
  }

  get value(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Whether the token is this word or mark. */
  is(value: string): boolean {
    return this.end - this.start === value.length && this.text.startsWith(value, this.start);
  }

  next(): TokenType {
    const { text } = this;
    let at = this.#skipSpace(this.end);
    const code = text.charCodeAt(at);
    this.start = at;
    if (at >= text.length) return this.#found("end", text.length);
    if (isLineBreak(code)) return this.#found("newline", this.#afterLineBreak(at));
    if (isQuote(code)) return this.#string(at, "");
    if (!isNamePart(code)) return this.#found("mark", at + 1);
    while (isNamePart(text.charCodeAt(++at)));
    const prefix = isQuote(text.charCodeAt(at)) ? text.slice(this.start, at) : "";
    return prefix && STRING_PREFIX.test(prefix) ? this.#string(at, prefix) : this.#found("name", at);
  }

  #found(type: TokenType, end: number): TokenType {
    this.end = end;
    return (this.type = type);
  }

  #afterLineBreak(at: number): number {
    return at + (this.text.startsWith("\r\n", at) ? 2 : 1);
  }

  #endOfLine(at: number): number {
    REST_OF_LINE.lastIndex = at;
    REST_OF_LINE.test(this.text);
    return REST_OF_LINE.lastIndex;
  }

  /** Skips blanks, a comment, and a line break after a backslash. */
  #skipSpace(from: number): number {
    for (let at = from; ;) {
      const code = this.text.charCodeAt(at);
      if (code === SPACE || code === TAB || code === FORM_FEED || code === NO_BREAK_SPACE) at++;
      else if (code === BACKSLASH && isLineBreak(this.text.charCodeAt(at + 1)))
        at = this.#afterLineBreak(at + 1);
      else if (code !== HASH) return at;
      else {
        const end = this.#endOfLine(at);
        this.onComment?.(at, end);
        return end;
      }
    }
  }

  #string(opening: number, prefix: string): TokenType {
    const { text } = this;
    const quote = text.charCodeAt(opening);
    const isTriple = (at: number): boolean =>
      text.charCodeAt(at + 1) === quote && text.charCodeAt(at + 2) === quote;
    const width = isTriple(opening) ? 3 : 1;
    const fields: Span[] | undefined =
      prefix && /[ft]/i.test(prefix) && this.#depth < MOST_NESTED_FIELDS ? [] : undefined;
    this.fields = fields;
    this.contentStart = opening + width;
    for (let at = opening + width; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote && (width === 1 || isTriple(at)))
        return this.#found("string", (this.contentEnd = at) + width);
      if (width === 1 && isLineBreak(code)) break;
      if (code === BACKSLASH) {
        // A backslash does not escape the brace of a field.
        if (!fields || text.charCodeAt(at + 1) !== OPEN_BRACE) at = this.#afterLineBreak(at + 1) - 1;
      } else if (fields && code === OPEN_BRACE) {
        if (text.charCodeAt(at + 1) === OPEN_BRACE) at++;
        else at = this.#field(at + 1, fields);
      }
    }
    // The string is never closed. It ends with its line, so that the next lines are read as code.
    if (width === 3) this.unclosedString ??= opening;
    return this.#found("string", (this.contentEnd = this.#endOfLine(opening)));
  }

  /** Reads the code of a field, which may use the quotes of its string. Returns where the code ends. */
  #field(start: number, fields: Span[]): number {
    const inner = new Tokens(this.text, start, this.#depth + 1);
    let brackets = 0;
    while (inner.next() !== "end") {
      if (inner.type === "name" && inner.is("import")) break;
      if (inner.type !== "mark") continue;
      const code = this.text.charCodeAt(inner.start);
      if (brackets === 0 && (code === CLOSE_BRACE || code === COLON)) {
        fields.push({ start, end: inner.start });
        return inner.start;
      }
      if ("([{".includes(inner.value)) brackets++;
      else if (")]}".includes(inner.value) && --brackets < 0) break;
    }
    // The field is never closed, so the rest of this string is plain text.
    return this.#endOfLine(start) - 1;
  }
}
