// Reads JSON, YAML and TOML as values that include the position of each string.
import { getOrCreate } from "../../../../../support/collections.ts";
import { dataSyntaxOf, dataTrees } from "../../../../../support/documents/any-tree.ts";
import type { DataNode, MapNode } from "../../../../../support/documents/tree.ts";
import { list, NOTHING, table, text, type Value, writtenText } from "./value.ts";

const YAML_CONSTANTS = new Map<string, Value>([
  ["", NOTHING],
  ["null", NOTHING],
  ["true", { type: "constant", value: true }],
  ["false", { type: "constant", value: false }],
]);

export function parseData(file: string, source: string): Value {
  const isYaml = dataSyntaxOf(file, source) === "yaml";
  /** A YAML alias shares the value of its anchor, because a few aliases can expand to billions of values. */
  const anchored = new Map<DataNode, Value>();

  function valueOf(node: DataNode): Value {
    if (node.type === "list") return list(node.items.map(valueOf));
    if (node.type === "map") return tableOf(node);
    if (node.type === "alias") {
      const { target } = node;
      return target ? getOrCreate(anchored, target, () => valueOf(target)) : NOTHING;
    }
    const { value, span } = node;
    if (typeof value !== "string") return { type: "constant", value };
    const constant = isYaml ? YAML_CONSTANTS.get(value) : undefined;
    return constant ?? (span ? writtenText({ file, text: value, ...span }, source) : text(value));
  }

  function tableOf({ entries }: MapNode): Value {
    const result = table();
    for (const [key, node] of entries) {
      const value = valueOf(node);
      if (!isYaml || key.value !== "<<" || value.type !== "table")
        result.entries.set(String(key.value), value);
      else for (const [name, merged] of value.entries) getOrCreate(result.entries, name, () => merged);
    }
    return result;
  }

  const documents = dataTrees(file, source).map(valueOf);
  return documents.length > 1 ? list(documents) : (documents[0] ?? table());
}
