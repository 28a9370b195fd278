// The only way to call oxc. It gives the parser a stack that is large enough, so that no source can end the process.
import type { Node, Program } from "@oxc-project/types";
import type { Comment, ParserOptions } from "oxc-parser";
import { LIMITS } from "../limits.ts";
import { grouped } from "../text.ts";
import { native } from "./native.ts";
import { parseInThread } from "./parse-thread.ts";
import { BRACKET, OPERATOR, stackBound } from "./stack-bound.ts";

export interface SyntaxProblem {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

/** An ESTree program with TypeScript and JSX nodes. Offsets are UTF-16 positions in the file's text. */
export interface SyntaxTree {
  /** Has no statements after an error that the parser could not recover from. */
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly errors: readonly SyntaxProblem[];
  /** Set if the source exceeds a limit, so that other parser options would not help. */
  readonly isRefused?: true;
}

const MB = 1_000_000;
/** Stack frames differ between platforms, so the stack is twice as large as the estimate. */
const MARGIN = 2;

/** Windows gives a program 1 MB unless it asks for more. Elsewhere Node's workers have 4 MB, and a main thread has 8. */
const LEAST_STACK = (process.platform === "win32" ? 1 : 4) * MB;

function fitsOwnStack(bytes: number): boolean {
  if (bytes <= LEAST_STACK || process.platform === "win32") return bytes <= LEAST_STACK;
  return bytes <= 8 * MB && process.getBuiltinModule("node:worker_threads").isMainThread;
}

/** For a long source, `levels` may give a tighter bound on the nesting. Ordinary code then needs no extra thread. */
export function parseSafely(
  file: string,
  code: string,
  options: ParserOptions = {},
  levels?: () => number | undefined,
): SyntaxTree {
  if (code.length > LIMITS.parsedCharacters)
    return refused(`it is longer than the limit of ${grouped(LIMITS.parsedCharacters)} characters`);
  let bound = stackBound(code);
  if (bound * MARGIN > LEAST_STACK) bound = Math.min(bound, (levels?.() ?? Infinity) * BRACKET);
  if (bound > LIMITS.parserStackBytes) return refused("it has too many brackets and operators");
  const stack = bound * MARGIN;
  const raw = fitsOwnStack(stack)
    ? native().parseSync(file, code, options)
    : parseInThread([file, code, options], Math.ceil(stack / MB));
  if (typeof raw === "string") return refused(raw);
  const result = native().wrap(raw);
  let program: Program | undefined;
  const tree: SyntaxTree = {
    // Lazy, because transferring the nodes is most of the cost of a parse, and some callers only need the comments.
    get program() {
      try {
        return (program ??= result.program);
      } catch (error) {
        // After some errors that it recovers from, the parser hands over JSON that is itself broken.
        if (result.errors.length === 0) throw error;
        return (program = emptyProgram());
      }
    },
    comments: result.comments,
    errors: result.errors.map(({ message, labels: [label] }) => ({
      message,
      start: label?.start ?? 0,
      end: label?.end ?? 0,
    })),
  };
  const tooDeep = bound > LIMITS.syntaxDepth * OPERATOR ? nodeTooDeep(tree.program) : undefined;
  return tooDeep
    ? refused(`the code is nested more than ${grouped(LIMITS.syntaxDepth)} levels deep`, tooDeep.start)
    : tree;
}

function refused(message: string, start = 0): SyntaxTree {
  return { program: emptyProgram(), comments: [], errors: [{ message, start, end: start }], isRefused: true };
}

function emptyProgram(): Program {
  return native().wrap(native().parseSync("source.ts", "", {})).program;
}

/** The depth is limited because our code that reads a tree may use recursion too. */
function nodeTooDeep(program: Program): Node | undefined {
  let found: Node | undefined;
  walkWith<number>(program, (node, _, depth = 0) => {
    if (depth > LIMITS.syntaxDepth) found ??= node;
    return depth + 1;
  });
  return found;
}

/** Visits parents first, without recursion. A visit gets the parent's key for the node, and what the visit of the parent returned. */
export function walkWith<T>(root: Node, visit: (node: Node, key: string, parent: T | undefined) => T): void {
  const { visitorKeys } = native();
  const pending: { node: Node; key: string; parent?: T }[] = [{ node: root, key: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = visit(next.node, next.key, next.parent);
    const keys = visitorKeys[next.node.type] ?? [];
    for (let place = keys.length - 1; place >= 0; place--) {
      const key = keys[place]!;
      const value = Reflect.get(next.node, key) as Node | (Node | null)[] | null | undefined;
      if (Array.isArray(value)) {
        for (let index = value.length - 1; index >= 0; index--) {
          const node = value[index];
          if (node) pending.push({ node, key, parent });
        }
      } else if (value) pending.push({ node: value, key, parent });
    }
  }
}
