import { visit } from "jsonc-parser";
import { UserError } from "../errors.ts";
import { describeJsonError } from "../json-errors.ts";
import { LIMITS } from "../limits.ts";
import { LineIndex } from "../positions.ts";
import type { Document, KeyPath } from "./place.ts";
import { type DataNode, dataOf, locator, mapOf, quoted, SyntaxFault, TOO_DEEP } from "./tree.ts";

/** JSON with comments and trailing commas. An empty file gives null. */
export function parseJson(file: string, text: string): Document {
  try {
    const tree = jsonTree(text);
    const repeatedKey = tree && firstRepeatedKey(tree, []);
    return { file, data: tree ? dataOf(tree) : null, repeatedKey, locate: locator(text, () => tree) };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const problem = error.message === TOO_DEEP ? TOO_DEEP : `this is not valid JSON: ${error.message}`;
    throw new UserError(problem, { location: { file, ...new LineIndex(text).position(error.offset) } });
  }
}

/** Undefined for an empty file. */
export function jsonTree(text: string): DataNode | undefined {
  let children: DataNode[] = [];
  const open: { offset: number; siblings: DataNode[] }[] = [];
  const enter = (offset: number): void => {
    if (open.push({ offset, siblings: children }) > LIMITS.configDepth)
      throw new SyntaxFault(TOO_DEEP, offset);
    children = [];
  };
  const leave = (isMap: boolean): void => {
    const { offset, siblings } = open.pop()!;
    siblings.push(isMap ? mapOf(children, offset) : { type: "list", offset, items: children });
    children = siblings;
  };
  const addScalar = (value: string | number | boolean | null, offset: number, length: number): void => {
    const isString = typeof value === "string";
    children.push(isString ? quoted(value, offset, offset + length) : { type: "scalar", offset, value });
  };
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: () => leave(true),
      onArrayEnd: () => leave(false),
      onObjectProperty: addScalar,
      onLiteralValue: addScalar,
      onError(error, offset, length) {
        throw new SyntaxFault(describeJsonError({ error, offset, length }), offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return children[0];
}

function firstRepeatedKey(node: DataNode, key: KeyPath): KeyPath | undefined {
  const seen = new Set<string | number>();
  const entries =
    node.type === "map" ? node.entries.map(([name, value]) => [String(name.value), value] as const) : [];
  for (const [name, child] of node.type === "list" ? node.items.entries() : entries) {
    const repeated = seen.has(name) ? [...key, name] : firstRepeatedKey(child, [...key, name]);
    if (repeated) return repeated;
    seen.add(name);
  }
  return undefined;
}
