import type { AST } from "toml-eslint-parser";
import { getOrCreate } from "../collections.ts";
import { UserError } from "../errors.ts";
import { library } from "../libraries.ts";
import { LIMITS } from "../limits.ts";
import { LineIndex } from "../positions.ts";
import type { Document, KeyPath } from "./place.ts";
import { type DataNode, dataOf, locator, quoted, SyntaxFault, TOO_DEEP } from "./tree.ts";

/** Reads TOML as JSON-compatible data. A date stays the text that it was written as. */
export function parseToml(file: string, text: string): Document {
  try {
    const tree = tomlTree(text);
    return { file, data: dataOf(tree), locate: locator(text, () => tree) };
  } catch (cause) {
    if (!(cause instanceof SyntaxFault)) throw cause;
    if (cause.message === TOO_DEEP) throw new UserError(TOO_DEEP);
    const reason = cause.message.charAt(0).toLowerCase() + cause.message.slice(1);
    const location = { file, ...new LineIndex(text).position(cause.offset) };
    throw new UserError(`this is not valid TOML: ${reason}`, { location, cause });
  }
}

/** Throws a `SyntaxFault`, also for a text that nests too deeply. */
export function tomlTree(text: string): DataNode {
  const { ParseError, parseTOML } = library("toml-eslint-parser");
  const root: DataNode = { type: "map", entries: [] };
  const nodes = new Map<string, DataNode>([["[]", root]]);

  /**
   * The node at a key. If there is none yet, `node` is put there, and any missing parent maps and lists are created.
   */
  function put(key: KeyPath, node: DataNode, offset: number): DataNode {
    if (key.length > LIMITS.configDepth) throw new RangeError();
    return getOrCreate(nodes, JSON.stringify(key), () => {
      const name = key.at(-1)!;
      const empty: DataNode =
        typeof name === "number" ? { type: "list", offset, items: [] } : { type: "map", offset, entries: [] };
      const parent = put(key.slice(0, -1), empty, offset);
      if (parent.type === "list") parent.items.push(node);
      else if (parent.type === "map") parent.entries.push([{ type: "scalar", offset, value: name }, node]);
      return node;
    });
  }

  function read(
    node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode,
    key: KeyPath,
    offset = node.range[0],
  ): void {
    if (node.type === "TOMLKeyValue") {
      const names = node.key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
      read(node.value, [...key, ...names], offset);
    } else if (node.type === "TOMLValue") {
      const value = "datetime" in node ? node.datetime : node.value;
      put(
        key,
        node.kind === "string" ? quoted(node.value, ...node.range) : { type: "scalar", offset, value },
        offset,
      );
    } else if (node.type === "TOMLArray") {
      put(key, { type: "list", offset, items: [] }, offset);
      node.elements.forEach((element, i) => read(element, [...key, i]));
    } else {
      const table = node.type === "TOMLTable" ? node.resolvedKey : key;
      put(table, { type: "map", offset, entries: [] }, offset);
      for (const pair of node.body) read(pair, table);
    }
  }

  try {
    const [{ body }] = parseTOML(text.replace(/\r(?!\n)/g, "\n"), { tomlVersion: "1.1" }).body;
    for (const node of body) read(node, []);
    return root;
  } catch (error) {
    if (error instanceof RangeError) throw new SyntaxFault(TOO_DEEP, 0);
    throw error instanceof ParseError ? new SyntaxFault(error.message, error.index) : error;
  }
}
