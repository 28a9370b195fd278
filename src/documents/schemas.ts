// Looks inside valibot schemas, which are plain data.
import type * as v from "valibot";
import type { KeyPath } from "./place.ts";

/** The parts that one kind of schema or another has. */
export interface SchemaNode {
  kind: string;
  type: string;
  entries?: Record<string, SchemaNode>;
  wrapped?: SchemaNode;
  default?: unknown;
  item?: SchemaNode;
  items?: SchemaNode[];
  value?: SchemaNode;
  rest?: SchemaNode;
  literal?: unknown;
  options?: unknown[];
  pipe?: SchemaNode[];
  description?: string;
  getter?: (input: unknown) => SchemaNode;
}

/** Every schema that could have judged the value at a key of `data`. */
export function schemasAt(schema: v.GenericSchema, key: KeyPath, data: unknown): SchemaNode[] {
  let nodes = alternatives(schema, data);
  let value = data;
  for (const part of key) {
    value = (value as Record<string, unknown> | null | undefined)?.[part];
    const inner = nodes.flatMap(
      (node) =>
        node.entries?.[part] ?? node.items?.[Number(part)] ?? node.item ?? node.value ?? node.rest ?? [],
    );
    nodes = inner.flatMap((node) => alternatives(node, value));
  }
  return nodes;
}

export function keysOf(node: SchemaNode): string[] {
  return Object.keys(node.entries ?? {});
}

function alternatives(node: SchemaNode, value: unknown): SchemaNode[] {
  const inner = node.pipe ?? [node.wrapped, node.getter?.(value), ...(node.options ?? [])];
  const schemas = inner.filter((part) => (part as SchemaNode | undefined)?.kind === "schema") as SchemaNode[];
  return schemas.length === 0 ? [node] : schemas.flatMap((part) => alternatives(part, value));
}
