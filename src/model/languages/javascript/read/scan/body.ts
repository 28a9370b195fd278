// Finds imports anywhere in a script by skipping what is not code: comments, strings, templates, regexes and JSX.
// Where only a grammar could tell, it guesses and says so. The guess stands if the parser then rejects the file,
// as it does Flow and code in the middle of an edit.
import type { Language, Script } from "../script.ts";
import { CALL, COMMENT, DECLARATION, LETTER, NAME, STRING, declarationAt, writtenImport } from "./grammar.ts";
import type { WrittenImport } from "../../../import.ts";

const { raw } = String;

const IN_CODE = new RegExp(raw`["'\x60/{}()<]|(?<!${LETTER})(?:import|export|require)(?!${LETTER})`, "g");
const IN_TAG = new RegExp(raw`${COMMENT}|"[^"]*"|'[^']*'|/\s*>|[^\s\w$.:=-]`, "g");
const IN_CHILDREN = /<\/[^<>]*>|[<>{}]/g;

const A_COMMENT = new RegExp(COMMENT, "y");
const A_STRING = new RegExp(STRING, "y");
const A_REGEX = /\/(?:[^/[\\\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//y;
const A_TAG = new RegExp(raw`<\s*(?:>|(?!const\s)${NAME}(?!\s*(?:[,=]|extends\s+[^=>])))`, "y");
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const A_DECLARATION = new RegExp(DECLARATION, "y");
const A_CALL = new RegExp(CALL, "y");
const AN_ALIAS = new RegExp(raw`import\s+(type\s+)?${NAME}\s*=\s*require\s*\(\s*(${STRING})`, "y");
const A_TYPE_MEMBER = /\s*\)\s*(?:\.(?!\s*(?:then|catch|finally)\b)|[<[])/y;

const IS_LETTER = new RegExp(LETTER);
const BEFORE_OPERAND =
  /^(?:return|typeof|case|void|delete|throw|new|in|instanceof|of|do|else|yield|await|default)$/;
const BEFORE_CONDITION = /^(?:if|while|for|with|await)$/;

/** What is open at a position. A number is the offset of a parenthesis. */
type Frame = "brace" | "substitution" | "tag" | "children" | number;

interface Token {
  text: string;
  start: number;
}

export function scanBody(script: Script): { imports: WrittenImport[]; isSure: boolean } {
  return new BodyScanner(script).scan();
}

class BodyScanner {
  readonly #code: string;
  readonly #language: Language;
  readonly #imports: WrittenImport[] = [];
  readonly #open: Frame[] = [];
  /** The start of each comment, by its end. */
  readonly #comments = new Map<number, number>();
  #position = 0;
  #isSure = true;
  /** Where the latest regex or JSX element ended, since those end in what looks like an operator. */
  #operandEnd = -1;
  /** Where the parenthesis that closed last was opened. */
  #parenthesis = 0;

  constructor({ code, language }: Script) {
    this.#code = code;
    this.#language = language;
    if (code.startsWith("#!")) this.#skip(/.*/y, 0);
  }

  scan(): { imports: WrittenImport[]; isSure: boolean } {
    for (;;) {
      const frame = this.#open.at(-1);
      const pattern = frame === "tag" ? IN_TAG : frame === "children" ? IN_CHILDREN : IN_CODE;
      pattern.lastIndex = this.#position;
      const match = pattern.exec(this.#code);
      if (!match) return { imports: this.#imports, isSure: this.#isSure && frame === undefined };
      this.#position = pattern.lastIndex;
      if (pattern === IN_CODE) this.#inCode(match[0], match.index);
      else this.#inJsx(match[0], match.index, frame === "tag");
    }
  }

  #inCode(token: string, at: number): void {
    switch (token) {
      case "(":
        return void this.#open.push(at);
      case "{":
        return void this.#open.push("brace");
      case ")": {
        const frame = this.#open.at(-1);
        if (typeof frame !== "number") return this.#doubt();
        this.#parenthesis = frame;
        return void this.#open.pop();
      }
      case "}":
        for (; typeof this.#open.at(-1) === "number"; this.#open.pop()) this.#doubt();
        if (this.#open.length === 0) return this.#doubt();
        return this.#open.pop() === "substitution" ? this.#templateText() : undefined;
      case "`":
        return this.#templateText();
      case '"':
      case "'":
        return this.#skip(A_STRING, at) ? undefined : this.#doubt();
      case "/":
        return this.#slash(at);
      case "<":
        if (this.#language.endsWith("x") && this.#sees(A_TAG, at) && this.#expectsOperand(at))
          this.#open.push("tag");
        return;
      default:
        return this.#keyword(token, at);
    }
  }

  #inJsx(token: string, at: number, inTag: boolean): void {
    if (token === "{") this.#open.push("brace");
    else if (inTag && token === ">") this.#open.splice(-1, 1, "children");
    else if (!inTag && token === "<") this.#open.push("tag");
    else if (inTag ? /^\/\s*>$/.test(token) : token.startsWith("</")) {
      this.#open.pop();
      this.#operandEnd = this.#position;
    } else if (token.length === 1 && token < "\x80") {
      // No JSX has this here, so it was a list of type parameters, or the code is broken.
      this.#open.pop();
      this.#position = at;
      this.#doubt();
    }
  }

  #templateText(): void {
    if (!this.#skip(TEMPLATE_TEXT, this.#position)) this.#doubt();
    else if (this.#code[this.#position - 1] === "{") this.#open.push("substitution");
  }

  #slash(at: number): void {
    if (this.#skip(A_COMMENT, at)) this.#comments.set(this.#position, at);
    else if (!this.#expectsOperand(at)) return;
    else if (this.#skip(A_REGEX, at)) this.#operandEnd = this.#position;
    else this.#doubt();
  }

  /** Whether a `/` here starts a regex, and a `<` an element. */
  #expectsOperand(at: number): boolean {
    let before = this.#tokenBefore(at);
    // After an operand, `!` asserts that it is not null.
    while (before.text === "!" && /\S/.test(this.#code[before.start - 1] ?? ""))
      before = this.#tokenBefore(before.start);
    const { text, start } = before;
    if (start + text.length === this.#operandEnd) return false;
    if (IS_LETTER.test(text)) return BEFORE_OPERAND.test(text) && !this.#isMember(start);
    if (text === ")") {
      const keyword = this.#tokenBefore(this.#parenthesis);
      if (keyword.text === "await") this.#doubt();
      return BEFORE_CONDITION.test(keyword.text) && !this.#isMember(keyword.start);
    }
    // The end of a block or of an object; a comparison or the end of type arguments.
    if (text === "}" || text === ">" || (text === "<" && this.#code[at] === "/")) this.#doubt();
    return !/^(?:[\]"'`.<]|\+\+|--)$/.test(text);
  }

  #keyword(word: string, at: number): void {
    if (this.#isMember(at)) return;
    const statement = this.#sees(A_DECLARATION, at);
    if (statement) return this.#add(declarationAt(statement, A_DECLARATION.lastIndex));
    const alias = this.#sees(AN_ALIAS, at);
    if (alias)
      return this.#add(
        writtenImport("import-equals", alias[1] !== undefined, at, alias[2]!, AN_ALIAS.lastIndex),
      );
    const literal = this.#sees(A_CALL, at)?.[1];
    if (literal === undefined) return;

    const end = A_CALL.lastIndex;
    const before = this.#tokenBefore(at);
    const isType = word === "import" && this.#isInType(before, end);
    // A call with more arguments, or an `import x = require()` with comments in it.
    if (word === "require" && (this.#code[end] !== ")" || this.#followsAliasName(before))) this.#doubt();
    if (word === "require" && before.text === "new") return;
    this.#imports.push(
      writtenImport(
        word === "require" ? "require" : isType ? "import-type" : "dynamic",
        isType,
        at,
        literal,
        end,
      ),
    );
  }

  #followsAliasName({ text, start }: Token): boolean {
    return text === "=" && /^(?:import|type)$/.test(this.#tokenBefore(this.#tokenBefore(start).start).text);
  }

  #isInType(before: Token, end: number): boolean {
    if (this.#language === "dts") return true;
    if (this.#language === "jsx" || before.text === "await") return false;
    const isType = before.text === "typeof" || this.#sees(A_TYPE_MEMBER, end) !== null;
    const isPlain =
      before.text === "typeof"
        ? /^[:<]$/.test(this.#tokenBefore(before.start).text)
        : before.text === "=>" && !isType;
    if (!isPlain) this.#doubt();
    return isType;
  }

  #add(found: WrittenImport): void {
    this.#imports.push(found);
    if (found.form === "import-equals") this.#open.push(found.start);
    this.#position = found.end + 1;
    // The statement ends here, so a regex or an element on the next line would be taken for an operator.
    if (/^\s*(?:<|\/[^/*])/.test(this.#code.slice(this.#position, this.#position + 40))) this.#doubt();
  }

  #isMember(at: number): boolean {
    const { text, start } = this.#tokenBefore(at);
    // The dot of `1.` belongs to the number.
    if (text === "." && /^\d/.test(this.#tokenBefore(start).text)) this.#doubt();
    return text === "." || text === "#";
  }

  /** The word or operator before a position, past any comments. */
  #tokenBefore(at: number): Token {
    const code = this.#code;
    let end = at;
    while (this.#comments.has(end) || (end > 0 && code[end - 1]!.trim() === ""))
      end = this.#comments.get(end) ?? end - 1;
    let start = end;
    while (start > 0 && IS_LETTER.test(code[start - 1]!)) start--;
    if (start === end && end > 0)
      start -= /(?:\.\.\.|=>|\+\+|--|[^])$/.exec(code.slice(Math.max(0, end - 3), end))![0].length;
    return { text: code.slice(start, end), start };
  }

  #sees(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.#code);
  }

  #skip(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(this.#code)) return false;
    this.#position = pattern.lastIndex;
    return true;
  }

  #doubt(): void {
    this.#isSure = false;
  }
}
