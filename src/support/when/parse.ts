import { LIMITS } from "../limits.ts";
import { compileRegex } from "../patterns/regex/regex.ts";
import { suggestSpelling } from "../spelling.ts";
import { syntaxError, type Token, tokenize } from "./tokens.ts";

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "in"] as const;
const NAMESPACES = ["facts", "vars", "env", "iter"] as const;
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));

export type Comparison = (typeof COMPARISONS)[number];

export interface Name {
  type: "name";
  namespace: (typeof NAMESPACES)[number];
  name: string;
}

export type Expression =
  | Name
  | { type: "literal"; value: string | number | boolean | null }
  | { type: "list" | "and" | "or"; items: Expression[] }
  | { type: "not" | "has_file"; operand: Expression }
  | { type: "compare"; operator: Comparison; left: Expression; right: Expression }
  | { type: "matches"; operand: Expression; pattern: ReturnType<typeof compileRegex> };

export interface Condition {
  expression: Expression;
  /** Every name that it reads. */
  names: Name[];
}

/** Parses the language of `when` and `when_iter`. A mistake is a `UserError` without a location. */
export function parseCondition(source: string): Condition {
  return new Parser(tokenize(source)).condition();
}

class Parser {
  readonly #tokens: Token[];
  readonly #names: Name[] = [];
  #next = 0;
  #depth = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  condition(): Condition {
    const expression = this.#expression();
    this.#take("end", "an operator or the end");
    return { expression, names: this.#names };
  }

  #expression(): Expression {
    if (++this.#depth > LIMITS.configDepth) {
      throw syntaxError(
        `brackets are nested more than ${LIMITS.configDepth} levels deep`,
        this.#token.offset,
      );
    }
    const expression = this.#chain("or", () => this.#chain("and", () => this.#negation()));
    this.#depth--;
    return expression;
  }

  #chain(type: "and" | "or", operand: () => Expression): Expression {
    const items = [operand()];
    while (this.#skip(type)) items.push(operand());
    return items.length === 1 ? items[0]! : { type, items };
  }

  #negation(): Expression {
    let count = 0;
    while (this.#skip("not")) count++;
    const operand = this.#comparison();
    if (count === 0) return operand;
    return { type: "not", operand: count % 2 === 0 ? { type: "not", operand } : operand };
  }

  #comparison(): Expression {
    const left = this.#atom();
    if (this.#skip("matches")) {
      return {
        type: "matches",
        operand: left,
        pattern: compileRegex(this.#take("string", "a quoted regex")),
      };
    }
    const operator = COMPARISONS.find((text) => this.#skip(text));
    return operator ? { type: "compare", operator, left, right: this.#atom() } : left;
  }

  #atom(): Expression {
    if (this.#skip("(")) return this.#closedBy(")", this.#expression());
    if (this.#skip("[")) return this.#list();
    const { type, text } = this.#token;
    if (type === "string" || type === "number") {
      this.#next++;
      return { type: "literal", value: type === "number" ? Number(text) : text };
    }
    for (const [word, value] of CONSTANTS) if (this.#skip(word)) return { type: "literal", value };
    return this.#name();
  }

  #list(): Expression {
    const items: Expression[] = [];
    if (this.#skip("]")) return { type: "list", items };
    do items.push(this.#expression());
    while (this.#skip(","));
    return this.#closedBy("]", { type: "list", items });
  }

  #name(): Expression {
    const namespace = NAMESPACES.find((word) => this.#skip(word));
    if (!namespace) {
      const { type, text } = this.#token;
      const help = type === "word" ? suggestSpelling(text, [...NAMESPACES, ...CONSTANTS.keys()]) : undefined;
      throw this.#unexpected("a value", help);
    }
    if (!this.#skip(".")) throw this.#unexpected("`.`");
    const name: Name = { type: "name", namespace, name: this.#take("word", "a name") };
    if (namespace === "iter" && name.name === "has_file" && this.#skip("(")) {
      return this.#closedBy(")", { type: "has_file", operand: this.#expression() });
    }
    this.#names.push(name);
    return name;
  }

  get #token(): Token {
    return this.#tokens[this.#next]!;
  }

  #skip(text: string): boolean {
    const found = this.#token.type !== "string" && this.#token.text === text;
    if (found) this.#next++;
    return found;
  }

  #take(type: Token["type"], wanted: string): string {
    if (this.#token.type !== type) throw this.#unexpected(wanted);
    return this.#tokens[this.#next++]!.text;
  }

  #closedBy(bracket: string, expression: Expression): Expression {
    if (!this.#skip(bracket)) throw this.#unexpected(`\`${bracket}\``);
    return expression;
  }

  #unexpected(wanted: string, help?: string): Error {
    const { type, text, offset } = this.#token;
    const found = type === "end" ? "the end" : type === "string" ? "a string" : `\`${text}\``;
    return syntaxError(`expected ${wanted}, found ${found}`, offset, help);
  }
}
