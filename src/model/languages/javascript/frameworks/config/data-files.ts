// JSON, YAML and TOML as values that know where their strings stand.
import { type Event, EVENT_ID, getScalarValue, parseEvents, YAMLException } from "js-yaml";
import { type Node, type ParseError, parseTree } from "jsonc-parser";
import { type AST, ParseError as TomlError, parseTOML } from "toml-eslint-parser";
import { getOrCreate } from "../../../../../support/collections.ts";
import { describeJsonError } from "../../../../../support/json-errors.ts";
import { LIMITS } from "../../../../../support/limits.ts";
import { list, NOTHING, type Table, table, type Text, text, type Value } from "./value.ts";

/** A config that does not parse. */
export class SyntaxFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

type TextAt = (content: string, start: number, end: number) => Text;

/** The name tells the syntax. A file such as `.babelrc` is JSON if it looks so, and otherwise YAML. */
export function parseData(file: string, source: string): Value {
  const textAt: TextAt = (content, start, end) =>
    text(content, source.slice(start, end) === content ? { file, text: content, start, end } : undefined);
  if (file.endsWith(".toml")) return fromToml(source, textAt);
  const isJson = /\.jsonc?$/.test(file) || (!/\.ya?ml$/.test(file) && /^\s*(?:[{[]|\/[/*])/.test(source));
  return isJson ? fromJson(source, textAt) : fromYaml(source, textAt);
}

function fromJson(source: string, textAt: TextAt): Value {
  const errors: ParseError[] = [];
  const tree = parseTree(source, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) throw new SyntaxFault(describeJsonError(errors[0]), errors[0].offset);
  const convert = ({ type, value, offset, length, children = [] }: Node): Value => {
    if (type === "string") return textAt(value as string, offset + 1, offset + length - 1);
    if (type === "array") return list(children.map(convert));
    if (type !== "object") return { type: "constant", value: value as boolean | number | null };
    return table(children.map(({ children: pair }) => [pair![0]!.value as string, convert(pair![1]!)]));
  };
  return tree ? convert(tree) : table();
}

function yamlEvents(source: string): Event[] {
  try {
    return parseEvents(source, { maxDepth: LIMITS.configDepth });
  } catch (error) {
    throw error instanceof YAMLException ? new SyntaxFault(error.reason, error.mark?.position ?? 0) : error;
  }
}

function fromYaml(source: string, textAt: TextAt): Value {
  const events = yamlEvents(source);
  const anchors = new Map<string, Value>();
  let position = 0;

  function children(): Value[] {
    const values: Value[] = [];
    while (position < events.length && events[position]!.type !== EVENT_ID.POP) values.push(next());
    position++;
    return values;
  }

  function next(): Value {
    const event = events[position++]!;
    const anchor = "anchorStart" in event && event.anchorStart >= 0 ? event : undefined;
    const name = anchor ? source.slice(anchor.anchorStart, anchor.anchorEnd) : "";
    if (event.type === EVENT_ID.ALIAS) return anchors.get(name) ?? NOTHING;
    let value: Value;
    if (event.type === EVENT_ID.SCALAR) {
      const content = getScalarValue(source, event);
      value = YAML_CONSTANTS.get(content) ?? textAt(content, event.valueStart, event.valueEnd);
    } else value = event.type === EVENT_ID.MAPPING ? yamlTable(children()) : list(children());
    if (anchor) anchors.set(name, value);
    return value;
  }

  const documents = children();
  return documents.length > 0 ? list(documents) : table();
}

const YAML_CONSTANTS = new Map<string, Value>([
  ["", NOTHING],
  ["null", NOTHING],
  ["true", { type: "constant", value: true }],
  ["false", { type: "constant", value: false }],
]);

function yamlTable(keysAndValues: readonly Value[]): Table {
  const result = table();
  for (let index = 0; index + 1 < keysAndValues.length; index += 2) {
    const [key, value] = [keysAndValues[index]!, keysAndValues[index + 1]!];
    if (key.type !== "text") continue;
    if (key.text !== "<<" || value.type !== "table") result.entries.set(key.text, value);
    else for (const [name, merged] of value.entries) getOrCreate(result.entries, name, () => merged);
  }
  return result;
}

function fromToml(source: string, textAt: TextAt): Value {
  function tableAt(root: Table, key: readonly (string | number)[]): Table {
    let current = root;
    for (const [depth, part] of key.entries()) {
      if (typeof part === "number") continue;
      const index = key[depth + 1];
      const child = getOrCreate(current.entries, part, () =>
        typeof index === "number" ? list([]) : table(),
      );
      if (child.type === "list" && typeof index === "number")
        current = (child.items[index] ??= table()) as Table;
      else if (child.type === "table") current = child;
    }
    return current;
  }

  function fill(target: Table, pairs: readonly AST.TOMLKeyValue[]): Table {
    for (const { key, value } of pairs) {
      const names = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
      tableAt(target, names.slice(0, -1)).entries.set(names.at(-1)!, convert(value));
    }
    return target;
  }

  function convert(node: AST.TOMLContentNode): Value {
    if (node.type === "TOMLArray") return list(node.elements.map(convert));
    if (node.type === "TOMLInlineTable") return fill(table(), node.body);
    if (node.kind === "string") return textAt(node.value, node.range[0] + 1, node.range[1] - 1);
    return node.kind === "boolean" ? { type: "constant", value: node.value } : NOTHING;
  }

  try {
    const root = table();
    for (const node of parseTOML(source, { tomlVersion: "1.1" }).body[0].body) {
      if (node.type === "TOMLTable") fill(tableAt(root, node.resolvedKey), node.body);
      else fill(root, [node]);
    }
    return root;
  } catch (error) {
    throw error instanceof TomlError ? new SyntaxFault(error.message, error.index) : error;
  }
}
