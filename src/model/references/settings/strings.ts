// The strings of a config with their keys and places, whether it is JSON, YAML or a script.
import type { Node } from "@oxc-project/types";
import { type Event, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { visit } from "jsonc-parser";
import type { KeyPath } from "../../../support/documents/place.ts";
import { LIMITS } from "../../../support/limits.ts";
import { isSourceFile } from "../../languages/javascript/source-files.ts";
import { parseSource, walkSyntax } from "../../languages/javascript/syntax/syntax.ts";

export interface ConfigString {
  readonly value: string;
  /** Inside any quotes. */
  readonly start: number;
  readonly end: number;
  /** `bare` is text without quoting of its own: a line, or a part of a string. */
  readonly syntax: "json" | "yaml" | "script" | "bare";
  /** The keys that lead to it. Those of a key end with the key itself. */
  readonly key: KeyPath;
  readonly isKey?: boolean;
  /** In a script: it is all that is added to the config's folder, as in `resolve(__dirname, "src")`. */
  readonly isFromOwnFolder?: boolean;
}

/** Empty if the text does not parse. Its paths are then listed like those of any other text. */
export function stringsIn(path: string, text: string): ConfigString[] {
  if (isSourceFile(path)) return inScript(path, text);
  return /\.ya?ml$/.test(path) || !/^\s*[{[/]/.test(text) ? inYaml(text) : inJson(text);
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

function inJson(text: string): ConfigString[] {
  const found: ConfigString[] = [];
  let isValid = true;
  const inQuotes = (value: string, offset: number, length: number) =>
    ({ value, start: offset + 1, end: offset + length - 1, syntax: "json" }) as const;
  const isShallow = (...[, , , , keyOf]: [number, number, number, number, () => KeyPath]): boolean =>
    keyOf().length < LIMITS.configDepth;
  visit(
    text,
    {
      onObjectBegin: isShallow,
      onArrayBegin: isShallow,
      onObjectProperty(name, offset, length, _line, _column, keyOf) {
        found.push({ ...inQuotes(name, offset, length), key: [...keyOf(), name], isKey: true });
      },
      onLiteralValue(value: unknown, offset, length, _line, _column, keyOf) {
        if (typeof value === "string") found.push({ ...inQuotes(value, offset, length), key: keyOf() });
      },
      onError: () => void (isValid = false),
    },
    { allowTrailingComma: true },
  );
  return isValid ? found : [];
}

function inYaml(text: string): ConfigString[] {
  let events: Event[];
  try {
    events = parseEvents(text, { maxDepth: LIMITS.configDepth });
  } catch (error) {
    if (error instanceof YAMLException) return [];
    throw error;
  }
  const found: ConfigString[] = [];
  /** The open collections. In a map, keys and values are counted in turn. */
  const open: { type: Event["type"]; key: KeyPath; count: number; name: string }[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const parent = open.at(-1);
    const value = event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : "";
    const isKey = parent?.type === EVENT_ID.MAPPING && parent.count % 2 === 0;
    if (isKey) parent.name = value;
    const key =
      !parent || parent.type === EVENT_ID.DOCUMENT
        ? []
        : [...parent.key, parent.type === EVENT_ID.MAPPING ? parent.name : parent.count];
    if (parent) parent.count++;

    if (event.type === EVENT_ID.SCALAR) {
      const { style, valueStart: start, valueEnd: end } = event;
      const isBlock = style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK;
      if (!isBlock && start >= 0) found.push({ value, start, end, syntax: "yaml", key, isKey });
    } else if (event.type !== EVENT_ID.ALIAS) open.push({ type: event.type, key, count: 0, name: "" });
  }
  return found;
}

/** Where a string stands for itself. One that is compared, added to, or passed to some function may not. */
const HOLDERS = /^(?:Property|ArrayExpression|ConditionalExpression|LogicalExpression|TS\w+Expression)$/;
const PATH_CALL = /(?:^|\.)(?:join|resolve)$|^URL$/;
const OWN_FOLDER = /^(?:__dirname|import\.meta\.(?:dirname|url)|process\.cwd\(\))$/;

function inScript(path: string, text: string): ConfigString[] {
  const found: ConfigString[] = [];
  const keys = new Map<Node | undefined, KeyPath>();
  const sourceOf = ({ start, end }: Node): string => text.slice(start, end);
  const startsAtOwnFolder = (call: Node, literal: Node): boolean =>
    (call.type === "CallExpression" || call.type === "NewExpression") &&
    PATH_CALL.test(sourceOf(call.callee)) &&
    !/^(?:require|import\.meta)\b|\]\.join$/.test(sourceOf(call.callee)) &&
    call.arguments.every((argument) => argument === literal || OWN_FOLDER.test(sourceOf(argument)));

  walkSyntax(parseSource(path, text).program, (node, parent) => {
    let key = keys.get(parent) ?? [];
    if (node.type === "Property") key = [...key, stringOf(node.key) ?? sourceOf(node.key)];
    else if (parent?.type === "ArrayExpression")
      key = [...key, (parent.elements as (Node | null)[]).indexOf(node)];
    keys.set(node, key);

    const value = stringOf(node);
    if (value === undefined || !parent) return;
    const isFromOwnFolder = startsAtOwnFolder(parent, node);
    if (!isFromOwnFolder && !HOLDERS.test(parent.type)) return;
    const isKey = parent.type === "Property" && parent.key === node;
    const [start, end] = [node.start + 1, node.end - 1];
    found.push({ value, start, end, syntax: "script", key, isKey, isFromOwnFolder });
  });
  return found;
}

function stringOf(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}
