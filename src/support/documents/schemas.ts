// Looks inside valibot schemas, which are plain data.
import type * as v from "valibot";
import type { PatternType } from "../patterns/pattern-type.ts";
import type { KeyPath } from "./place.ts";

/** What a schema can say about itself, in addition to its description. */
export interface Metadata {
  patternType?: PatternType;
  /** The other tool whose configs are the only reason for this option. */
  madeFor?: string;
  /** Values that are accepted but never printed, each with the value that is printed in its place. */
  otherWords?: Readonly<Record<string, string>>;
}

/** The parts that one kind of schema or another has. */
interface SchemaNode {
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
  key?: SchemaNode;
  metadata?: Metadata;
  getter?: (input: unknown) => SchemaNode;
}

/** Every schema that could have validated the value at a key of `data`. */
export function schemasAt(schema: v.GenericSchema, key: KeyPath, data: unknown): SchemaNode[] {
  let nodes = alternatives(schema, data);
  let value = data;
  for (const part of key) {
    value = (value as Record<string, unknown> | null | undefined)?.[part];
    nodes = nodes.flatMap((node) => childOf(node, part) ?? []).flatMap((node) => alternatives(node, value));
  }
  return nodes;
}

function childOf(node: SchemaNode, key: string | number): SchemaNode | undefined {
  return entryOf(node, key) ?? node.items?.[Number(key)] ?? node.item ?? node.value ?? node.rest;
}

function entryOf({ entries }: SchemaNode, key: string | number): SchemaNode | undefined {
  return entries && Object.hasOwn(entries, key) ? entries[key] : undefined;
}

export function keysOf(node: SchemaNode): string[] {
  return Object.keys(node.entries ?? {});
}

function alternatives(node: SchemaNode, value: unknown): SchemaNode[] {
  const inner = node.pipe ?? [node.wrapped, node.getter?.(value), ...(node.options ?? [])];
  const schemas = inner.filter((part) => (part as SchemaNode | undefined)?.kind === "schema") as SchemaNode[];
  return schemas.length === 0 ? [node] : schemas.flatMap((part) => alternatives(part, value));
}

/** The words that a schema accepts, as its value or as the keys of its map. */
export function wordsOf(node: SchemaNode): unknown[] {
  if (node.key) return wordsOf(node.key);
  return node.type === "picklist" ? node.options! : node.type === "literal" ? [node.literal] : keysOf(node);
}

/** The types of pattern that a value may contain, at any depth. Recursive schemas are skipped. */
export function patternTypesOf(schema: v.GenericSchema): PatternType[] {
  const typesIn = (node: SchemaNode | undefined): PatternType[] => {
    if (!node) return [];
    const stated = statedType(node);
    if (stated) return [stated];
    const choices = node.type === "union" ? (node.options as SchemaNode[]) : [];
    const parts = [node.wrapped, node.item, node.key, node.value, ...Object.values(node.entries ?? {})];
    return (node.pipe ?? [...parts, ...choices]).flatMap(typesIn);
  };
  return [...new Set(typesIn(schema))];
}

/** The declared pattern type of the text at a key. */
export function patternTypeAt(schema: v.GenericSchema, key: KeyPath): PatternType | undefined {
  const typeAt = (node: SchemaNode, rest: KeyPath): PatternType[] => {
    const stated = statedType(node);
    if (stated) return [stated];
    const choices = node.type === "union" ? (node.options as SchemaNode[]) : [];
    const inner = node.pipe ?? (node.wrapped ? [node.wrapped] : choices);
    if (inner.length > 0) return inner.flatMap((part) => typeAt(part, rest));
    const child = rest.length > 0 ? childOf(node, rest[0]!) : undefined;
    return child ? typeAt(child, rest.slice(1)) : [];
  };
  return typeAt(schema, key)[0];
}

function statedType({ pipe }: SchemaNode): PatternType | undefined {
  return pipe?.findLast(({ metadata }) => metadata?.patternType)?.metadata?.patternType;
}

/** The metadata of a schema and of the schemas that it wraps. */
export function metadataOf(schema: v.GenericSchema | SchemaNode): Metadata {
  const { pipe, wrapped, metadata } = schema as SchemaNode;
  const inner = pipe ?? (wrapped ? [wrapped] : []);
  return Object.assign({}, metadata, ...inner.map(metadataOf)) as Metadata;
}

/** One key of a map, as a reference lists it. */
export interface KeyDescription {
  name: string;
  type: string;
  patterns: PatternType[];
  required: boolean;
  default?: unknown;
  description?: string;
  /** The other tool whose configs are the only reason for this key. */
  peer?: string;
  /** Values that are also accepted, each with the value in `type` that it means. */
  other_values?: Readonly<Record<string, string>>;
}

export function describeKeys(entries: v.ObjectEntries): KeyDescription[] {
  return Object.entries(entries as Record<string, SchemaNode>).map(([name, node]) => ({
    name,
    type: describeType(node, 0),
    patterns: patternTypesOf(entries[name]!),
    required: !isOptional(node),
    default: typeof node.default === "function" ? undefined : node.default,
    description: descriptionOf(node),
    peer: metadataOf(node).madeFor,
    other_values: metadataOf(node).otherWords,
  }));
}

const isOptional = ({ type }: SchemaNode): boolean => /optional|nullish/.test(type);

function descriptionOf(node: SchemaNode): string | undefined {
  const inner = node.pipe ?? (node.wrapped ? [node.wrapped] : []);
  return node.description ?? inner.map(descriptionOf).findLast((text) => text !== undefined);
}

/** In TypeScript notation. A recursive schema is not expanded. */
function describeType(node: SchemaNode, depth: number): string {
  if (node.wrapped) return describeType(node.wrapped, depth);
  if (node.type === "picklist") {
    const { otherWords = {} } = metadataOf(node);
    return node.options!.filter((word) => !Object.hasOwn(otherWords, String(word))).join(" | ");
  }
  if (node.type === "literal") return String(node.literal);
  if (node.options) {
    return [...new Set((node.options as SchemaNode[]).map((option) => describeType(option, depth)))].join(
      " | ",
    );
  }
  if (node.item) {
    const item = describeType(node.item, depth);
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }
  if (node.items) return `[${node.items.map((item) => describeType(item, depth)).join(", ")}]`;
  if (node.entries && depth === 0) {
    const keys = Object.entries(node.entries)
      .filter(([, entry]) => !metadataOf(entry).madeFor)
      .map(([name, entry]) => (isOptional(entry) ? `${name}?` : name));
    return keys.length > 0 ? `{ ${keys.join(", ")} }` : "map";
  }
  if (node.entries || node.value) return "map";
  if (node.getter && depth === 0) return describeType(node.getter(undefined), depth + 1);
  return ["string", "number", "boolean", "function", "null"].includes(node.type) ? node.type : "any";
}
