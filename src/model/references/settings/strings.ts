// The strings of a JSON, YAML or script config, with their keys and positions.
import type { Node } from "@oxc-project/types";
import { dataSyntaxOf, dataTrees } from "../../../support/documents/any-tree.ts";
import type { KeyPath } from "../../../support/documents/place.ts";
import { type DataNode, SyntaxFault } from "../../../support/documents/tree.ts";
import { isSourceFile } from "../../languages/javascript/source-files.ts";
import { dottedName, literalText } from "../../languages/javascript/syntax/nodes.ts";
import { ownPath } from "../../languages/javascript/syntax/path-functions.ts";
import {
  parseSource,
  type SyntaxTree,
  treeOfText,
  walkSyntax,
} from "../../languages/javascript/syntax/syntax.ts";
import type { Project } from "../../project/project.ts";

export interface WrittenString {
  readonly value: string;
  /** The offsets exclude the quotes. */
  readonly start: number;
  readonly end: number;
}

export interface ConfigString extends WrittenString {
  /**
   * How it is quoted. `bare` is text without quoting of its own: a line, or a part of a string. A `word` has a
   * backslash before each space, and `git` puts a text with spaces in double quotes.
   */
  readonly syntax: "json" | "yaml" | "script" | "bare" | "word" | "git";
  /** The path of keys to the string. If the string is itself a key, the path ends with that key. */
  readonly key: KeyPath;
  readonly isKey?: boolean;
  /** In a script: the string is joined to the config's folder, as in `resolve(__dirname, "src")`. */
  readonly isFromOwnFolder?: boolean;
}

/** Empty if the file does not parse. Its paths are then reported as mentions, as in any other text. */
export function stringsIn(project: Project, path: string): ConfigString[] {
  const text = project.text(path) ?? "";
  if (isSourceFile(path)) return inScript(treeOfText(project, path, text), text);
  const syntax = dataSyntaxOf(path, text);
  try {
    // Edits do not know how TOML quotes its strings.
    return syntax === "toml" ? [] : dataTrees(path, text).flatMap((tree) => inData(tree, syntax, []));
  } catch (error) {
    if (error instanceof SyntaxFault) return [];
    throw error;
  }
}

/** Without quotes, YAML takes these for something other than a string. */
const YAML_CONSTANT = /^(?:true|false|null|~|[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?|0[xo][\da-f]+)$/i;

/** Like `stringsIn`, but includes the strings that cannot be settings. Empty if the text does not parse. */
export function everyStringIn(path: string, text: string): WrittenString[] {
  if (isSourceFile(path)) return literalsIn(parseSource(path, text));
  const isYaml = dataSyntaxOf(path, text) === "yaml";
  const isString = ({ value, start }: WrittenString): boolean =>
    !isYaml || !YAML_CONSTANT.test(value) || /["']/.test(text.charAt(start - 1));
  try {
    return dataTrees(path, text).flatMap((tree) => inData(tree, "json", []).filter(isString));
  } catch (error) {
    if (error instanceof SyntaxFault) return [];
    throw error;
  }
}

function literalsIn({ program, errors }: SyntaxTree): WrittenString[] {
  const found: WrittenString[] = [];
  if (errors.length > 0) return found;
  walkSyntax(program, (node) => {
    const value = node.type === "TemplateElement" ? node.value.cooked : node.type === "Literal" && node.value;
    if (typeof value === "string") found.push({ value, start: node.start, end: node.end });
  });
  return found;
}

/** The nearest key above a string that is not the index of a list. */
export function keyNameOf({ key }: ConfigString): string {
  return key.findLast((part) => typeof part === "string") ?? "";
}

export function valueAt(strings: readonly ConfigString[], ...key: KeyPath): string | undefined {
  return strings.find(
    (each) => !each.isKey && each.key.length === key.length && key.every((part, i) => each.key[i] === part),
  )?.value;
}

function inData(node: DataNode, syntax: "json" | "yaml", key: KeyPath, isKey = false): ConfigString[] {
  if (node.type === "list") return node.items.flatMap((item, index) => inData(item, syntax, [...key, index]));
  if (node.type === "map") {
    return node.entries.flatMap(([name, value]) => {
      const inner = [...key, String(name.value)];
      return [...inData(name, syntax, inner, true), ...inData(value, syntax, inner)];
    });
  }
  return node.type === "scalar" && node.span
    ? [{ value: String(node.value), ...node.span, syntax, key, isKey }]
    : [];
}

/**
 * Parents in which a string is a complete value. A string in a comparison, a `+` or a call may be only a
 * part.
 */
const HOLDERS = /^(?:Property|ArrayExpression|ConditionalExpression|LogicalExpression|TS\w+Expression)$/;
const PATH_CALL = /^(?!require\.|import\.)(?:.*\.)?(?:join|resolve)$|^URL$/;

/** As in `resolve(__dirname, "src")`, `resolve("src")` and `new URL("src", import.meta.url)`. */
function startsAtOwnFolder(call: Node, literal: Node): boolean {
  const isOwnPath = (node: Node): boolean =>
    node.type === "CallExpression"
      ? dottedName(node.callee) === "process.cwd"
      : ownPath(dottedName(node), "") !== undefined;
  return (
    (call.type === "CallExpression" || call.type === "NewExpression") &&
    !(call.callee.type === "MemberExpression" && call.callee.object.type === "ArrayExpression") &&
    PATH_CALL.test(dottedName(call.callee)) &&
    call.arguments.every((argument) => argument === literal || isOwnPath(argument))
  );
}

function inScript({ program }: SyntaxTree, text: string): ConfigString[] {
  const found: ConfigString[] = [];
  const keys = new Map<Node | undefined, KeyPath>();

  walkSyntax(program, (node, parent) => {
    let key = keys.get(parent) ?? [];
    if (node.type === "Property")
      key = [...key, literalText(node.key) ?? text.slice(node.key.start, node.key.end)];
    else if (parent?.type === "ArrayExpression")
      key = [...key, (parent.elements as (Node | null)[]).indexOf(node)];
    keys.set(node, key);

    const value = literalText(node);
    if (value === undefined || !parent) return;
    const isFromOwnFolder = startsAtOwnFolder(parent, node);
    if (!isFromOwnFolder && !HOLDERS.test(parent.type)) return;
    const isKey = parent.type === "Property" && parent.key === node;
    const [start, end] = [node.start + 1, node.end - 1];
    found.push({ value, start, end, syntax: "script", key, isKey, isFromOwnFolder });
  });
  return found;
}
