// The paths in a script that are not imports. Few scripts have any, and the lexer handles most of those scripts.
import type { Node, Program } from "@oxc-project/types";
import type { Span, WrittenPaths } from "../../../reference.ts";
import { parseScript, type SyntaxTree, walkSyntax } from "../../syntax/parser.ts";
import { lex } from "../lexer/lexer.ts";
import { STRING } from "../scan/grammar.ts";
import type { Script } from "../script.ts";
import { pathsInComments } from "./comments.ts";
import { computedPaths } from "./computed.ts";
import { pathsIn } from "./from-facts.ts";
import { globsIn } from "./globs.ts";
import { literalPaths } from "./literals.ts";
import { Constants } from "./path-expression.ts";

/** For a script that is not a source file, and so has no facts yet. */
export function pathsInScript(script: Script): WrittenPaths {
  const facts = lex(Buffer.from(script.code), script.language);
  return (facts && pathsIn(facts, () => script.code)) ?? parsedPaths(script, facts?.docComments);
}

/** `guessedComments` are used instead of the parser's comments if the code does not parse. */
export function parsedPaths(
  script: Script,
  guessedComments: readonly Span[] = [],
  tree = parseScript(script),
): WrittenPaths {
  const { code } = script;
  const isBroken = tree.errors.length > 0 && tree.program.body.length === 0;
  const documented = pathsInComments(code, isBroken ? guessedComments : tree.comments);
  const nodes = nodesOf(isBroken ? salvagedCalls(code).program : tree.program);
  const constants = new Constants(nodes);
  return {
    references: [...literalPaths(nodes, constants), ...documented],
    computed: [...nodes.flatMap(globsIn), ...computedPaths(nodes, constants)],
  };
}

/** Most nodes are of these types, and no path starts at one. */
const NO_PATH = new Set(["Identifier", "MemberExpression", "ExpressionStatement", "BlockStatement"]);

/** Parents first, in the order of the text. */
function nodesOf(program: Program): Node[] {
  const nodes: Node[] = [];
  walkSyntax(program, (node) => {
    if (!NO_PATH.has(node.type)) nodes.push(node);
  });
  return nodes;
}

const CALL_HEAD = new RegExp(
  String.raw`^\s*(?:\/\/|\/?\*).*|(?<=[^\w$.]|^)([a-z][\w$]*(?:\.[\w$]+)+\((?:${STRING})(?:,\s*import\.meta\.url)?)[,)]|(new URL\((?:${STRING}),\s*import\.meta\.url)\)`,
  "gm",
);

/**
 * For code that does not parse, such as Flow: a tree of only the calls that start with a string, at their original
 * offsets.
 */
function salvagedCalls(code: string): SyntaxTree {
  let calls = "";
  for (const { 1: method, 2: head = method, index } of code.matchAll(CALL_HEAD)) {
    if (head === undefined) continue;
    const gap = " ".repeat(index - calls.length).replace(" ", ";");
    calls += `${gap}${head})`;
  }
  return parseScript({ code: calls, language: "jsx", linked: [] });
}
