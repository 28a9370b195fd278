import { createRequire } from "node:module";
import type { Node, Program } from "@oxc-project/types";
import type * as Oxc from "oxc-parser";
import { LIMITS } from "../../../../support/limits.ts";
import { packageRoot } from "../../../../support/package-root.ts";
import { grouped } from "../../../../support/text.ts";
import { excessiveNesting } from "./nesting.ts";
import type { Language, Script } from "../read/script.ts";

export interface SyntaxProblem {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

/** An ESTree program with TypeScript and JSX nodes. Offsets are UTF-16 positions in the file's text. */
export interface SyntaxTree {
  /** Has no statements after an error that the parser could not recover from. */
  readonly program: Program;
  readonly comments: readonly Oxc.Comment[];
  readonly errors: readonly SyntaxProblem[];
}

let loaded: typeof Oxc | undefined;

/** The parser is native code, which only the runs that parse should pay for. The build explains its copy. */
function oxc(): typeof Oxc {
  return (loaded ??= createRequire(import.meta.url)(`${packageRoot}/dist/oxc-parser.cjs`) as typeof Oxc);
}

export function parseScript({ code, language }: Script): SyntaxTree {
  const excess = excessiveSize(code) ?? excessiveNesting(code);
  if (excess) return { program: emptyProgram(language), comments: [], errors: [excess] };

  const parse = (sourceType: Oxc.ParserOptions["sourceType"]): Oxc.ParseResult =>
    oxc().parseSync("source", code, { lang: language, sourceType, astType: "ts", preserveParens: false });

  let result = parse("unambiguous");
  if (result.errors.length > 0) {
    // Top-level `return` and `await` are each legal in one kind of file, and the name does not tell which.
    result = [parse("commonjs"), parse("module")].find((other) => other.errors.length === 0) ?? result;
  }
  let program: Program | undefined;
  return {
    // Most of the cost of a parse is in handing the nodes over, which a reader of comments is spared.
    get program() {
      return (program ??= programOf(result, language));
    },
    get comments() {
      return result.comments;
    },
    errors: result.errors.map(({ message, labels: [label] }) => ({
      message,
      start: label?.start ?? 0,
      end: label?.end ?? 0,
    })),
  };
}

function excessiveSize(code: string): SyntaxProblem | undefined {
  if (code.length <= LIMITS.parsedCharacters) return undefined;
  return { message: `a source may have ${grouped(LIMITS.parsedCharacters)} characters`, start: 0, end: 0 };
}

/** After some errors that it recovers from, the parser hands over JSON that is itself broken. */
function programOf(result: Oxc.ParseResult, language: Language): Program {
  try {
    return result.program;
  } catch (error) {
    if (result.errors.length === 0) throw error;
    return emptyProgram(language);
  }
}

function emptyProgram(language: Language): Program {
  return oxc().parseSync("source", "", { lang: language, astType: "ts" }).program;
}

/** Visits `root` and every node in it, parents first. Deep trees, such as long `a + b + …` chains, are safe. */
export function walkSyntax(root: Node, visit: (node: Node, parent: Node | undefined) => void): void {
  walkWith<Node>(root, (node, _, parent) => {
    visit(node, parent);
    return node;
  });
}

/** As `walkSyntax`, but a visit gets the parent's key for the node, and what the visit of the parent returned. */
export function walkWith<T>(root: Node, visit: (node: Node, key: string, parent: T | undefined) => T): void {
  const { visitorKeys } = oxc();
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
