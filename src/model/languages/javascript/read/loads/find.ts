// The paths in a script that are not imports. Few scripts have any, so only those with a hint are parsed.
import type { Node, Program } from "@oxc-project/types";
import { NO_PATHS, type Wanted, type WrittenPaths } from "../../../reference.ts";
import { parseScript, type SyntaxTree, walkSyntax } from "../../syntax/parser.ts";
import { STRING } from "../scan/grammar.ts";
import type { Script } from "../script.ts";
import { mayHoldDocPaths, pathsInComments } from "./comments.ts";
import { computedPaths } from "./computed.ts";
import { globsIn } from "./globs.ts";
import { mayLink, mayLoad } from "./hints.ts";
import { literalPaths } from "./literals.ts";
import { Constants } from "./path-expression.ts";
import { plainLoads } from "./plain-loads.ts";

export function pathsInScript(script: Script, wanted: Wanted = "all"): WrittenPaths {
  const { code } = script;
  const inCode = mayLoad(code) || (wanted === "all" && mayLink(code));
  const inComments = mayHoldDocPaths(code);
  if (!inCode && !inComments) return NO_PATHS;
  const plain = wanted === "possible loads" && !inComments ? plainLoads(code) : undefined;
  if (plain) return plain;

  const tree = parseScript(script);
  const isBroken = tree.errors.length > 0 && tree.program.body.length === 0;
  const documented = inComments ? pathsInComments(code, isBroken ? undefined : tree.comments) : [];
  if (!inCode) return { references: documented, computed: [] };

  const nodes = nodesOf(isBroken ? salvagedCalls(code).program : tree.program);
  const constants = new Constants(nodes);
  return {
    references: [...literalPaths(nodes, constants), ...documented],
    computed: [...nodes.flatMap(globsIn), ...computedPaths(nodes, constants)],
  };
}

/** Parents first, in the order of the text. */
function nodesOf(program: Program): Node[] {
  const nodes: Node[] = [];
  walkSyntax(program, (node) => void nodes.push(node));
  return nodes;
}

const CALL_HEAD = new RegExp(
  String.raw`^\s*(?:\/\/|\/?\*).*|(?<=[^\w$.]|^)([a-z][\w$]*(?:\.[\w$]+)+\((?:${STRING})(?:,\s*import\.meta\.url)?)[,)]|(new URL\((?:${STRING}),\s*import\.meta\.url)\)`,
  "gm",
);

/** Of code that does not parse, such as Flow, only the calls that start with a string, each at its own offset. */
function salvagedCalls(code: string): SyntaxTree {
  let calls = "";
  for (const { 1: method, 2: head = method, index } of code.matchAll(CALL_HEAD)) {
    if (head === undefined) continue;
    const gap = " ".repeat(index - calls.length).replace(" ", ";");
    calls += `${gap}${head})`;
  }
  return parseScript({ code: calls, language: "jsx", linked: [] });
}
