import type { Node } from "@oxc-project/types";
import type { ParserOptions } from "oxc-parser";
import { parseSafely, type SyntaxProblem, type SyntaxTree, walkWith } from "../../../../support/oxc/parse.ts";
import type { Script } from "../read/script.ts";
import { nestingOf } from "../read/lexer/lexer.ts";
import { LineIndex } from "../../../../support/positions.ts";

export { type SyntaxProblem, type SyntaxTree, walkWith } from "../../../../support/oxc/parse.ts";

export function parseScript({ code, language }: Script): SyntaxTree {
  const parse = (sourceType: ParserOptions["sourceType"]): SyntaxTree =>
    parseSafely("source", code, { lang: language, sourceType, astType: "ts", preserveParens: false }, () =>
      nestingOf(code, language),
    );
  const tree = parse("unambiguous");
  if (tree.errors.length === 0 || tree.isRefused || language === "dts") return tree;
  // Top-level `return` and `await` are each legal in one kind of file, and the name does not tell which.
  return [parse("commonjs"), parse("module")].find(({ errors }) => errors.length === 0) ?? tree;
}

/** The message and the line of the notice for a file that does not parse. Every caller gives this same notice. */
export function parseFailure(
  { message, start }: SyntaxProblem,
  code: string,
): [message: string, line: number] {
  return [`the file could not be parsed: ${message}`, new LineIndex(code.slice(0, start)).lineCount];
}

/** Visits `root` and every node in it, parents first. Deep trees, such as long `a + b + …` chains, are safe. */
export function walkSyntax(root: Node, visit: (node: Node, parent: Node | undefined) => void): void {
  walkWith<Node>(root, (node, _, parent) => {
    visit(node, parent);
    return node;
  });
}
