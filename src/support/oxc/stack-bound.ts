// oxc recurses in native code, where running out of stack ends the process. Each level of recursion uses up a
// token, so the sum over all tokens that can start a level is an upper bound on the stack that it needs. Nothing is
// subtracted for a closing bracket, so the bound holds without knowing where strings, comments and JSX text are.

/** The most bytes of stack that one token was measured to cost, rounded up. */
export const BRACKET = 2100;
const EXPRESSION = 1500;
export const OPERATOR = 400;

const COSTS = new Uint16Array(128);
// A keyword can be written with an escape, as in `n\u0065w`.
const CHARACTERS = { "([{<": BRACKET, "=?:@`\\": EXPRESSION, ".+-*/%&|^!~>": OPERATOR };
for (const [characters, cost] of Object.entries(CHARACTERS)) {
  for (const character of characters) COSTS[character.charCodeAt(0)] = cost;
}

/** The keywords that can nest without any of those characters. The end of a longer word counts too. */
const KEYWORD =
  /(?:as|asserts|await|class|delete|do|extends|in|infer|instanceof|is|keyof|new|readonly|satisfies|typeof|unique|void|yield)\b/g;

/** Bytes of stack that are enough to parse the code. For ordinary code it is far more than needed. */
export function stackBound(code: string): number {
  let bytes = (code.match(KEYWORD)?.length ?? 0) * EXPRESSION;
  for (let index = 0; index < code.length; index++) {
    const character = code.charCodeAt(index);
    if (character < COSTS.length) bytes += COSTS[character]!;
  }
  return bytes;
}
