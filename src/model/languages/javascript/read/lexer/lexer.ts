// Runs the lexer in `assembly/`, which the build compiles to `dist/lexer.wasm`.
import { readFileSync } from "node:fs";
import { BRACKET, stackBound } from "../../../../../support/oxc/stack-bound.ts";
import { packageRoot } from "../../../../../support/package-root.ts";
import { FILE_FLAGS, UNSURE_OF_IMPORTS } from "../../../fact-layout.ts";
import { FileFacts } from "../../../file-facts.ts";
import { WATCHED_NAMES } from "../loads/callees.ts";
import type { Language } from "../script.ts";
import { HAS_JSX, HAS_ONLY_TYPES, HAS_TYPES } from "./settings.ts";

/** What `assembly/index.ts` exports. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  allocate(size: number): number;
  addWatch(start: number, end: number, manner: number): void;
  startFile(codeSize: number): number;
  startMarkup(size: number): number;
  readFile(dialect: number): number;
  mostOpenTokens(): number;
  offsetOfFirstDoubt(): number;
}

/** Node's types do not declare `WebAssembly`. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
  RuntimeError: ErrorConstructor;
};

const DIALECTS: Record<Language, number> = {
  jsx: HAS_JSX,
  ts: HAS_TYPES,
  tsx: HAS_TYPES | HAS_JSX,
  dts: HAS_TYPES | HAS_ONLY_TYPES,
};

/** The memory of WebAssembly never shrinks, so a lexer that has read a larger source is dropped. */
const MOST_KEPT_BYTES = 1_000_000;

const BLOCK_NUMBERS = 16_384;

class Lexer {
  readonly #exports: Exports;
  #view = Buffer.alloc(0);
  #spare = new Int32Array();

  constructor(module: object) {
    this.#exports = new WebAssembly.Instance(module).exports;
    for (const [name, manner] of WATCHED_NAMES) {
      const start = this.#exports.allocate(name.length);
      this.#exports.addWatch(start, start + this.#memory.write(name, start), manner);
    }
  }

  /** When the memory grows, the old view of it becomes empty. */
  get #memory(): Buffer {
    return this.#view.length > 0 ? this.#view : (this.#view = Buffer.from(this.#exports.memory.buffer));
  }

  read(code: Buffer, language: Language, markup: string | undefined): FileFacts {
    const codeStart = this.#exports.startFile(code.length);
    this.#memory.set(code, codeStart);
    if (markup) {
      const markupStart = this.#exports.startMarkup(Buffer.byteLength(markup));
      this.#memory.write(markup, markupStart);
    }
    const result = this.#exports.readFile(DIALECTS[language]);
    const memory = this.#memory;
    const [start, end] = [memory.readUInt32LE(result), memory.readUInt32LE(result + 4)];
    const numbers = this.#copyOf(new Int32Array(memory.buffer, start, (end - start) / 4));
    const strings = memory.toString(
      "utf8",
      memory.readUInt32LE(result + 8),
      memory.readUInt32LE(result + 12),
    );
    return new FileFacts(numbers, strings);
  }

  /** For the file that was read last. */
  get mostOpenTokens(): number {
    return this.#exports.mostOpenTokens();
  }

  get offsetOfFirstDoubt(): number {
    return this.#exports.offsetOfFirstDoubt();
  }

  /** The records of many files share a block of memory, since allocating one for each file is slow. */
  #copyOf(numbers: Int32Array): Int32Array {
    if (this.#spare.length < numbers.length)
      this.#spare = new Int32Array(Math.max(numbers.length, BLOCK_NUMBERS));
    const copy = this.#spare.subarray(0, numbers.length);
    this.#spare = this.#spare.subarray(numbers.length);
    copy.set(numbers);
    return copy;
  }
}

let compiled: object | undefined;
let idle: Lexer | undefined;

/** `code` is valid UTF-8. Undefined if the lexer fails, as it does when it runs out of memory. */
export function lex(code: Buffer, language: Language, markup?: string): FileFacts | undefined {
  compiled ??= new WebAssembly.Module(readFileSync(`${packageRoot}/dist/lexer.wasm`));
  const lexer = idle ?? new Lexer(compiled);
  idle = undefined;
  try {
    const facts = lexer.read(code, language, markup);
    if (code.length <= MOST_KEPT_BYTES) idle = lexer;
    return facts;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) return undefined;
    throw error;
  }
}

/** An upper bound on the levels of recursion that a parser needs for the code. Undefined if the lexer is unsure. */
export function nestingOf(code: string, language: Language): number | undefined {
  const facts = lex(Buffer.from(code), language);
  if (!facts || !idle) return undefined;
  if (!isGuess(facts)) return idle.mostOpenTokens;
  // Code that was mistaken for JSX raises a doubt only later. Without JSX, the tokens before the doubt are right.
  if (DIALECTS[language] & HAS_JSX) return undefined;
  return idle.mostOpenTokens + Math.ceil(stackBound(code.slice(idle.offsetOfFirstDoubt)) / BRACKET);
}

/** Whether the lexer was unsure, so that the result of `lex` is only its best guess. */
export function isGuess({ numbers }: FileFacts): boolean {
  return (numbers[FILE_FLAGS]! & UNSURE_OF_IMPORTS) !== 0;
}
