// The blocks around a statement that decide when its import runs, and whether it may fail.

export interface Guarded {
  /** The code around the import handles its failure. */
  isOptional: boolean;
}

interface Block {
  readonly indent: number;
  type: "def" | "type-checking" | "try" | "except" | "suppress";
  /** The imports in the body of a `try`. Its handlers come later in the text. */
  readonly imports: Guarded[];
}

const TYPE_CHECKING = /[\s(]*(?:[\w.]+\.)?TYPE_CHECKING[ \t)]*:/y;
const IMPORT_ERRORS = String.raw`[^:]{0,500}?\b(?:ImportError|ModuleNotFoundError|Exception|BaseException)\b`;
const HANDLES_IMPORT_ERROR = new RegExp(String.raw`[ \t]*:|${IMPORT_ERRORS}`, "y");
const SUPPRESSES_IMPORT_ERROR = new RegExp(String.raw`[ \t(]*(?:\w+\.)?suppress\(${IMPORT_ERRORS}`, "y");

export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

export class Blocks {
  readonly #text: string;
  readonly #open: Block[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** For each logical line. `word` is its first word after any `async`, and ends at `wordEnd`. */
  startLine(indent: number, word: string, wordEnd: number): void {
    const open = this.#open;
    let sibling: Block | undefined;
    while (open.length > 0 && open.at(-1)!.indent >= indent) sibling = open.pop();
    const follows = (pattern: RegExp): boolean => matchesAt(pattern, this.#text, wordEnd);
    if (word === "def" || word === "try") open.push({ indent, type: word, imports: [] });
    else if ((word === "if" || word === "elif") && follows(TYPE_CHECKING))
      open.push({ indent, type: "type-checking", imports: [] });
    else if (word === "with" && follows(SUPPRESSES_IMPORT_ERROR))
      open.push({ indent, type: "suppress", imports: [] });
    else if (word === "except" && sibling?.indent === indent) {
      if (follows(HANDLES_IMPORT_ERROR)) for (const each of sibling.imports) each.isOptional = true;
      open.push({ ...sibling, type: "except" });
    }
  }

  isInside(type: Block["type"]): boolean {
    return this.#open.some((block) => block.type === type);
  }

  /** Marks an import as optional, now or when the handler of its `try` is read. */
  guard(found: Guarded): void {
    // A `try` around a function does not guard what the function does later.
    for (const block of this.#open.slice(this.#open.findLastIndex(({ type }) => type === "def") + 1)) {
      if (block.type === "try") block.imports.push(found);
      else if (block.type === "suppress") found.isOptional = true;
    }
  }
}
