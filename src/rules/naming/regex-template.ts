import { compileRegex } from "../../support/regex.ts";
import { escapeRegex } from "../../support/text.ts";

const FIRST_MARK = 0xe000;
const MARKS = /[\ue000-\ue0ff]/g;

/**
 * A regex with gaps for literal texts, such as a folder's name. `compileRegex` takes up to a millisecond, too
 * long to spend on every folder. So it sees the pattern once, with a private-use character in each gap, and if it
 * finds no need for a guard, the texts go straight into what it made.
 */
export class RegexTemplate {
  readonly #write: (texts: readonly string[]) => string;
  readonly #native: RegExp | undefined;

  /** `write` gives the pattern for some texts. `isDelicate`: what is in a gap may change how the rest behaves. */
  constructor(write: (texts: readonly string[]) => string, gaps: number, isDelicate: boolean) {
    this.#write = write;
    const marks = Array.from({ length: gaps }, (_, i) => String.fromCharCode(FIRST_MARK + i));
    const marked = compileRegex(write(marks));
    const isGuarded = marked.constructor !== RegExp;
    const keptMarks = marked.source.match(MARKS)?.join("") === marks.join("");
    this.#native = gaps === 0 || (!isDelicate && !isGuarded && keptMarks) ? marked : undefined;
  }

  fill(texts: readonly string[]): RegExp {
    if (!this.#native) return compileRegex(this.#write(texts));
    if (texts.length === 0) return this.#native;
    const source = this.#native.source.replace(MARKS, (mark) =>
      escapeRegex(texts[mark.charCodeAt(0) - FIRST_MARK]!),
    );
    return new RegExp(source, this.#native.flags);
  }
}
