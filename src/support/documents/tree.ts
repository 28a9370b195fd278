// Data as it is written in JSON, YAML or TOML, with the position of every key and value.
import { getOrCreate } from "../collections.ts";
import { LIMITS } from "../limits.ts";
import { LineIndex } from "../positions.ts";
import type { Document } from "./place.ts";

/** An `offset` is where a node starts, with any quote. A value that is left out, as in YAML's `key:`, has none. */
export type DataNode =
  | Scalar
  | MapNode
  | ListNode
  | { readonly type: "alias"; readonly offset?: number; readonly target: DataNode | undefined };

export interface Scalar {
  readonly type: "scalar";
  readonly offset?: number;
  /** YAML's scalars are all given as strings. */
  readonly value: string | number | boolean | null;
  /** The position of a string, inside any quotes. Not set for YAML's block strings. */
  readonly span?: { readonly start: number; readonly end: number };
}

export interface MapNode {
  readonly type: "map";
  readonly offset?: number;
  readonly entries: (readonly [key: Scalar, value: DataNode])[];
}

export interface ListNode {
  readonly type: "list";
  readonly offset?: number;
  readonly items: DataNode[];
}

/** A text that does not parse. */
export class SyntaxFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export const TOO_DEEP = `it is nested more than ${LIMITS.configDepth} levels deep`;

/** A string that is written between one quote at `start` and one before `end`. */
export function quoted(value: string, start: number, end: number): Scalar {
  return { type: "scalar", offset: start, value, span: { start: start + 1, end: end - 1 } };
}

/** Takes the children of a map as alternating keys and values. A key that is not a scalar is dropped. */
export function mapOf(keysAndValues: readonly DataNode[], offset: number): MapNode {
  const entries = keysAndValues.flatMap((key, index) => {
    const value = keysAndValues[index + 1];
    return index % 2 === 0 && key.type === "scalar" && value ? [[key, value] as const] : [];
  });
  return { type: "map", offset, entries };
}

/** The plain data of a tree without aliases. */
export function dataOf(node: DataNode): unknown {
  if (node.type === "list") return node.items.map(dataOf);
  if (node.type !== "map") return node.type === "scalar" ? node.value : undefined;
  return Object.fromEntries(node.entries.map(([key, value]) => [key.value, dataOf(value)]));
}

/** A document's `locate`. It costs nothing until it is called, and then indexes each map once. */
export function locator(text: string, treeOf: () => DataNode | undefined): Document["locate"] {
  let prepared: { root: DataNode | undefined; lines: LineIndex } | undefined;
  const indexes = new Map<MapNode, Map<string, MapNode["entries"][number]>>();
  const indexOf = (map: MapNode) =>
    getOrCreate(indexes, map, () => new Map(map.entries.map((entry) => [String(entry[0].value), entry])));

  return (key) => {
    const { root, lines } = (prepared ??= { root: treeOf(), lines: new LineIndex(text) });
    let [node, offset] = [root, root?.offset];
    for (const part of key) {
      const item = node?.type === "list" ? node.items[Number(part)] : undefined;
      const [start, value] = (node?.type === "map" && indexOf(node).get(String(part))) || [item, item];
      node = value;
      offset = start?.offset ?? offset;
    }
    return offset === undefined ? undefined : lines.position(offset);
  };
}
