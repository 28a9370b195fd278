// One pass over a Python file. It finds the imports, the strings that may name a module, and the suppression comments.
import type { WrittenCall } from "../../file-facts.ts";
import type { Span } from "../../reference.ts";
import { Blocks, type Guarded, matchesAt } from "./blocks.ts";
import { calleeFor, DOTTED_STRING, type FileTraits, type Holder, MARKS } from "./holders.ts";
import { type ImportStatement, readImportStatement } from "./statement.ts";
import { Tokens } from "./tokens.ts";

export interface ScannedStatement extends ImportStatement, Guarded {
  readonly typeOnly: boolean;
  /** It is in a function, or is a `lazy import`. */
  readonly isDeferred: boolean;
}

export interface Scan {
  readonly statements: ScannedStatement[];
  readonly calls: WrittenCall[];
  readonly directiveComments: Span[];
  readonly unclosedString: number | undefined;
}

/** A statement, or a pair of brackets in it. `holder` is what a string at this point belongs to. */
interface Level {
  holder: Holder;
  readonly isCall: boolean;
}

const NO_HOLDER: Holder = { name: "", isCall: false };
const MAIN_GUARD = /[ \t(]*(?:__name__\s*==\s*["']__main__["']|["']__main__["']\s*==\s*__name__)/y;
/** These cannot appear in an expression, so a bracket that is still open at this point was never closed. */
const NEW_STATEMENT = /(?:import|def|class)[ \t]|from[ \t]+[\w. ]+[ \t]import\b/y;
const LAZY_IMPORT = /[ \t]+(?:import|from)\b/y;
const ONE_STRING = /\s*(?:"[^"\n]*"|'[^'\n]*')\s*[,)]/y;
const START_OF_NAME = /\s*f?["']([\w.]*)/y;
const LONGEST_NAME = 200;

export function scan(text: string): Scan {
  return new Scanner(text).run();
}

class Scanner {
  readonly #text: string;
  readonly #tokens: Tokens;
  readonly #blocks: Blocks;
  readonly #traits: FileTraits;
  readonly #statements: ScannedStatement[] = [];
  readonly #calls: WrittenCall[] = [];
  #levels: Level[] = [{ holder: NO_HOLDER, isCall: false }];
  /** The position of the latest name. */
  #nameStart = 0;
  #nameEnd = 0;
  #followsName = false;
  #startsStatement = true;
  #awaitsSettingsModule = false;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = new Tokens(text);
    this.#blocks = new Blocks(text);
    this.#traits = { usesCelery: /celery|broker_url/i.test(text), hasAppConfig: text.includes("AppConfig)") };
  }

  run(): Scan {
    const [text, tokens] = [this.#text, this.#tokens];
    const directiveComments: Span[] = [];
    if (text.includes("espalier-ignore-")) {
      tokens.onComment = (start, end) => {
        if (text.slice(start, end).includes("espalier-ignore-")) directiveComments.push({ start, end });
      };
    }
    if (text.startsWith("#!")) this.#mark(MARKS.script);

    let lineStart: number | undefined = 0;
    tokens.next();
    while (tokens.type !== "end") {
      const { type } = tokens;
      if (type === "newline") lineStart = tokens.end;
      else {
        if (lineStart !== undefined) this.#startLine(lineStart);
        lineStart = undefined;
        if (this.#startsStatement && type === "name" && this.#readImport()) continue;
        this.#startsStatement = false;
        if (type === "name") [this.#nameStart, this.#nameEnd] = [tokens.start, tokens.end];
        else if (type === "string") this.#readString();
        else this.#readMark(text[tokens.start]!);
        this.#followsName = type === "name";
      }
      tokens.next();
    }
    const { unclosedString } = tokens;
    return { statements: this.#statements, calls: this.#calls, directiveComments, unclosedString };
  }

  #startLine(lineStart: number): void {
    const [text, tokens] = [this.#text, this.#tokens];
    if (this.#levels.length > 1 && !matchesAt(NEW_STATEMENT, text, tokens.start)) return;
    this.#startStatement();
    const indent = tokens.start - lineStart;
    if (tokens.is("async")) tokens.next();
    const word = tokens.type === "name" ? tokens.value : "";
    this.#blocks.startLine(indent, word, tokens.end);
    if (word === "if" && matchesAt(MAIN_GUARD, text, tokens.end)) this.#mark(MARKS.script);
  }

  #startStatement(): void {
    this.#levels = [{ holder: NO_HOLDER, isCall: false }];
    this.#startsStatement = true;
    this.#followsName = this.#awaitsSettingsModule = false;
  }

  /** Returns true if it has consumed tokens. */
  #readImport(): boolean {
    const tokens = this.#tokens;
    const isLazy = tokens.is("lazy") && matchesAt(LAZY_IMPORT, this.#text, tokens.end);
    if (isLazy) tokens.next();
    if (!tokens.is("import") && !tokens.is("from")) return false;
    const statement = readImportStatement(tokens);
    if (statement) {
      const typeOnly = this.#blocks.isInside("type-checking");
      const isDeferred = isLazy || this.#blocks.isInside("def");
      const found = { ...statement, typeOnly, isDeferred, isOptional: false };
      this.#blocks.guard(found);
      this.#statements.push(found);
    }
    return true;
  }

  get #name(): string {
    return this.#text.slice(this.#nameStart, this.#nameEnd);
  }

  #readMark(mark: string): void {
    const levels = this.#levels;
    const level = levels.at(-1)!;
    if (mark === "(" && this.#followsName) this.#openCall(this.#name);
    else if (mark === "(" || mark === "[" || mark === "{")
      levels.push({ holder: level.holder, isCall: false });
    else if (mark === ")" || mark === "]" || mark === "}") {
      if (levels.length > 1) levels.pop();
    } else if (mark === "," && level.isCall) level.holder = NO_HOLDER;
    else if (mark === "=" && this.#text[this.#tokens.end] !== "=") {
      // In `NAME: list[str] = ...`, the colon has set the holder already.
      const isAssigned = this.#followsName || this.#text[this.#tokens.start - 1] === "+";
      if (isAssigned && (level.isCall || level.holder === NO_HOLDER))
        level.holder = { name: this.#name, isCall: false };
    } else if (levels.length === 1 && (mark === ";" || mark === ":")) {
      const isAnnotated = mark === ":" && this.#followsName;
      this.#startStatement();
      if (isAnnotated) this.#levels[0]!.holder = { name: this.#name, isCall: false };
    }
  }

  #openCall(name: string): void {
    const [text, { end }] = [this.#text, this.#tokens];
    this.#levels.push({ holder: { name, isCall: true }, isCall: true });
    if (name === "iter_modules" || name === "walk_packages") this.#mark(MARKS.listsModules);
    else if (name === MARKS.discoversTasks) this.#mark(name);
    else if ((name === "import_module" || name === "__import__") && !matchesAt(ONE_STRING, text, end)) {
      START_OF_NAME.lastIndex = end;
      this.#mark(MARKS.computedImport, START_OF_NAME.exec(text)?.[1]);
    }
  }

  #readString(): void {
    const { contentStart: start, contentEnd: end } = this.#tokens;
    if (end - start > LONGEST_NAME) return;
    const argument = this.#text.slice(start, end);
    if (!DOTTED_STRING.test(argument)) return;
    // The value follows the key, in `setdefault("DJANGO_SETTINGS_MODULE", "a.b")` and in an assignment to `environ`.
    const isSettingsModule = this.#awaitsSettingsModule;
    this.#awaitsSettingsModule = argument === "DJANGO_SETTINGS_MODULE";
    const callee = isSettingsModule
      ? "DJANGO_SETTINGS_MODULE"
      : calleeFor(argument, this.#levels.at(-1)!.holder, this.#traits);
    if (callee !== undefined) this.#calls.push({ callee, argument, start, end, isFromOwnFile: false });
  }

  #mark(callee: string, argument?: string): void {
    const { start, end } = this.#tokens;
    this.#calls.push({ callee, argument, start, end, isFromOwnFile: false });
  }
}
