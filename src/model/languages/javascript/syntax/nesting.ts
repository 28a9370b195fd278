// The parser recurses in native code, where running out of stack ends the process. Only generated code nests
// this deep. Strings and comments are counted as code; they would have to be as extreme to matter.

const MOST_BRACKETS = 1500;
/** Each `else if` and each `?` holds the rest of its chain. */
const MOST_BRANCHES = 3000;
/** Each `+` and each chained call holds what came before. */
const MOST_OPERATORS = 10_000;

/** The chains that are open inside one pair of brackets. */
interface Chains {
  elseIfs: number;
  conditionals: number;
  operators: number;
}

/** Where code becomes too deep to parse, if it does. */
export function excessiveNesting(code: string): { message: string; start: number; end: number } | undefined {
  if (code.length <= MOST_BRACKETS) return undefined;
  const token =
    code.length > 4 * MOST_BRANCHES ? /[()[\]{},;?+]|\.(?=[\w$]+\()|\b(?:else\s+)?if\b/g : /[()[\]{}]/g;
  const outer: Chains[] = [];
  let open: Chains = { elseIfs: 0, conditionals: 0, operators: 0 };
  for (const { 0: text, index: start } of code.matchAll(token)) {
    if ("([{".includes(text)) {
      outer.push(open);
      open = { elseIfs: 0, conditionals: 0, operators: 0 };
    } else if (")]}".includes(text)) open = outer.pop() ?? open;
    else if (text === "," || text === ";") open.conditionals = open.operators = 0;
    else if (text === "?") open.conditionals++;
    else if (text === "+" || text === ".") open.operators++;
    else open.elseIfs = text === "if" ? 0 : open.elseIfs + 1;

    const message = problemWith(outer.length, open);
    if (message !== undefined) return { message, start, end: start + 1 };
  }
  return undefined;
}

function problemWith(depth: number, { elseIfs, conditionals, operators }: Chains): string | undefined {
  if (depth > MOST_BRACKETS) return `brackets may nest ${MOST_BRACKETS} deep`;
  if (Math.max(elseIfs, conditionals) > MOST_BRANCHES) return `a chain may have ${MOST_BRANCHES} branches`;
  return operators > MOST_OPERATORS ? `an expression may chain ${MOST_OPERATORS} operators` : undefined;
}
