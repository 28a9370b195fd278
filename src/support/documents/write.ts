import {
  Document,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";

/** A list or map is written on one line if that line is at most this long. */
const ONE_LINE = 72;

/** For a config that we write. The library may go past this by the indentation of a line. */
export const LINE_WIDTH = 100;

/** Data as YAML that a person would write: short lists and maps stay on one line. Functions are left out. */
export function toYaml(data: unknown): string {
  const document = new Document();
  document.contents = createNode(document, data);
  if (isMap(document.contents)) document.contents.flow = false;
  return printYaml(document);
}

export function toYamlLine(data: unknown): string {
  return printYaml(new Document(plainData(data), { flow: true }))
    .trimEnd()
    .replace(/\s*\n\s*/g, " ");
}

export function createNode(document: Document, data: unknown): Node {
  const node = document.createNode(plainData(data));
  const flowIfShort = (_key: unknown, collection: YAMLMap | YAMLSeq): void => {
    const text = JSON.stringify(collection);
    const values = collection.items.map((item) =>
      isSeq(collection) ? item : (item as { value: unknown }).value,
    );
    const holdsMaps = isSeq(collection)
      ? values.some(isMap)
      : values.some((value) => isCollection(value) && !isFlat(value));
    collection.flow = text.length <= ONE_LINE && !text.includes("\\n") && !holdsMaps;
  };
  visit(node, { Collection: flowIfShort });
  return node;
}

/** Writes `{ a: b }` and `[a, b]`. The library pads both kinds of bracket or neither. A width of 0 wraps no line. */
export function printYaml(document: Document, lineWidth = 0): string {
  const text = document.toString({ lineWidth });
  const padding = new Set<number>();
  visit(parseDocument(text), {
    Seq(_key, { flow, range }) {
      if (!flow || !range || text[range[0] + 1] !== " ") return;
      padding.add(range[0] + 1).add(range[1] - 2);
    },
  });
  return text.replace(/ /g, (space, offset: number) => (padding.has(offset) ? "" : space));
}

function isFlat(collection: YAMLMap | YAMLSeq): boolean {
  return isSeq(collection) && collection.items.every(isScalar);
}

function plainData(data: unknown): unknown {
  return JSON.parse(JSON.stringify(data) ?? "null");
}
