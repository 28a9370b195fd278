import { UserError } from "../errors.ts";

export interface Token {
  type: "word" | "number" | "string" | "symbol" | "end";
  /** For a string, its value. */
  text: string;
  offset: number;
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"', "'": "'" };

const SPELLINGS: Record<string, string> = { "&": "and", "|": "or", "!": "not", "=": "==" };

export function syntaxError(problem: string, offset: number, help?: string): UserError {
  return new UserError(`${problem}, at character ${offset + 1} of the condition`, { help });
}

/** The last token is always `end`. */
export function tokenize(source: string): Token[] {
  const pattern = /\s*(?:([A-Za-z_]\w*)|(-?\d+)|([=!<>]=|[<>()[\],.])|(\S))/uy;
  const tokens: Token[] = [];
  for (let match; (match = pattern.exec(source));) {
    const [, word, number, symbol, other] = match;
    const text = word ?? number ?? symbol ?? other!;
    const offset = pattern.lastIndex - text.length;
    if (other === '"' || other === "'") {
      const { value, end } = readString(source, offset);
      tokens.push({ type: "string", text: value, offset });
      pattern.lastIndex = end;
    } else if (other !== undefined) {
      const spelling = SPELLINGS[other];
      throw syntaxError(`unexpected \`${other}\``, offset, spelling && `Did you mean \`${spelling}\`?`);
    } else tokens.push({ type: word ? "word" : number ? "number" : "symbol", text, offset });
  }
  return [...tokens, { type: "end", text: "", offset: source.length }];
}

function readString(source: string, start: number): { value: string; end: number } {
  let value = "";
  for (let i = start + 1; i < source.length; i++) {
    if (source[i] === source[start]) return { value, end: i + 1 };
    const char = source[i] === "\\" ? ESCAPES[source.charAt(++i)] : source[i];
    if (char === undefined) {
      throw syntaxError(
        `unknown escape \`\\${source.charAt(i)}\``,
        i - 1,
        "To get one backslash, write `\\\\`.",
      );
    }
    value += char;
  }
  throw syntaxError("a string is never closed", start);
}
