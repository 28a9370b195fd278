import { UserError } from "../errors.ts";
import { basename, compareText, dirname, extname, stem } from "../paths.ts";
import type { Comparison, Condition, Expression, Name } from "./parse.ts";

/** The current entry of a loop. */
interface Iteration {
  path: string;
  isFolder: boolean;
  /**
   * Whether a file in the folder matches a glob that is relative to the folder. Never called if the entry is a file.
   */
  hasFile(glob: string): boolean;
}

export interface Variables {
  facts: Readonly<Record<string, unknown>>;
  vars: Readonly<Record<string, string>>;
  env?: Readonly<Record<string, string | undefined>>;
  iter?: Iteration;
}

/** Whether the condition is true, or why it could not be evaluated. */
export function evaluateCondition(
  { expression }: Condition,
  scope: Variables,
): boolean | { problem: string } {
  try {
    return isTruthy(evaluate(expression, scope));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problem: `the condition could not be evaluated: ${error.problem}` };
  }
}

function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function evaluate(node: Expression, scope: Variables): unknown {
  switch (node.type) {
    case "literal":
      return node.value;
    case "name":
      return lookUp(node, scope);
    case "list":
      return node.items.map((item) => evaluate(item, scope));
    case "and":
      return node.items.every((item) => isTruthy(evaluate(item, scope)));
    case "or":
      return node.items.some((item) => isTruthy(evaluate(item, scope)));
    case "not":
      return !isTruthy(evaluate(node.operand, scope));
    case "compare":
      return compare(node.operator, evaluate(node.left, scope), evaluate(node.right, scope));
    case "matches": {
      const value = evaluate(node.operand, scope);
      return value !== null && node.pattern.test(textFor("matches", value));
    }
    case "has_file": {
      const glob = textFor("iter.has_file", evaluate(node.operand, scope));
      return scope.iter?.isFolder === true && scope.iter.hasFile(glob);
    }
  }
}

function lookUp({ namespace, name }: Name, scope: Variables): unknown {
  const values = namespace === "iter" ? scope.iter && fieldsOf(scope.iter) : scope[namespace];
  return values && Object.hasOwn(values, name) ? (values[name] ?? null) : null;
}

function fieldsOf({ path, isFolder }: Iteration): Record<string, unknown> {
  return {
    path,
    basename: basename(path),
    parent_name: basename(dirname(path)) || null,
    stem: stem(path),
    ext: extname(path).slice(1) || null,
    is_dir: isFolder,
  };
}

function compare(operator: Comparison, left: unknown, right: unknown): boolean {
  if (operator === "==") return isEqual(left, right);
  if (operator === "!=") return !isEqual(left, right);
  const areStrings = typeof left === "string" && typeof right === "string";
  if (operator === "in") {
    if (Array.isArray(right)) return right.some((item) => isEqual(left, item));
    if (areStrings) return right.includes(left);
    throw new UserError(`\`in\` needs a list or two strings, not ${typeName(left)} and ${typeName(right)}`);
  }
  if (!areStrings && (typeof left !== "number" || typeof right !== "number")) {
    const found = `${typeName(left)} and ${typeName(right)}`;
    throw new UserError(`\`${operator}\` needs two numbers or two strings, not ${found}`);
  }
  const order = areStrings ? compareText(left, right) : Number(left) - Number(right);
  return { "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0 }[operator];
}

function isEqual(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return left === right;
  return left.length === right.length && left.every((item, i) => isEqual(item, right[i]));
}

function textFor(operator: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new UserError(`\`${operator}\` needs a string, not ${typeName(value)}`);
}

function typeName(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "a list" : `a ${typeof value}`;
}
