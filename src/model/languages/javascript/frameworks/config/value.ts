// The values in a tool's config, as far as they can be known without running it.
import { type Literal, ROOT, type Text, text } from "../../syntax/path-functions.ts";
import { spend } from "./budget.ts";

export { type Literal, ROOT, type Text, text };

export interface Table {
  readonly type: "table";
  readonly entries: Map<string, Value>;
  /** Spreads and keys that could not be read. */
  readonly gaps: Unknown[];
  /** Set for an object that the tool passes to a function. It is assumed to have every key. */
  readonly isOpen?: boolean;
}

export interface Regex {
  readonly type: "regex";
  readonly source: string;
  readonly flags: string;
}

export interface Unknown {
  readonly type: "unknown";
  readonly file: string;
  readonly start: number;
  /** For a string with unknown parts, its text with `$_` for each. */
  readonly outline?: string;
}

/** A call of something outside the repository, such as `defineConfig` or a plugin. */
export interface Call {
  readonly type: "call";
  readonly module: string;
  /** Empty unless a method is called. */
  readonly method: string;
  /** If the config assigns properties to the result, a table with those properties is added to the arguments. */
  readonly args: Value[];
  readonly result: Unknown;
}

export interface Closure {
  readonly type: "function";
  call(args: readonly Value[]): Value;
  /** What it returns, and what it does to its first argument, when the tool calls it. */
  outcome(): Value;
}

export type Value =
  | Text
  | Table
  | Unknown
  | Call
  | Closure
  | { readonly type: "list"; readonly items: Value[] }
  /** One of several, depending on a condition. All of them count. */
  | { readonly type: "choice"; readonly items: readonly Value[] }
  | { readonly type: "constant"; readonly value: boolean | number | null }
  | Regex
  /** A value from a package, or a global if `module` is empty. `name` may contain dots. */
  | { readonly type: "external"; readonly module: string; readonly name: string; readonly result: Unknown };

export const NOTHING: Value = { type: "constant", value: null };

/**
 * A string in `source`. If it contains an escape, its text does not match its offsets, so it is not marked as a
 * literal.
 */
export function writtenText(literal: Literal, source: string): Text {
  return text(literal.text, source.slice(literal.start, literal.end) === literal.text ? literal : undefined);
}

export const list = (items: Value[]): Value => ({ type: "list", items });

export function table(entries: Iterable<readonly [string, Value]> = [], isOpen = false): Table {
  return { type: "table", entries: new Map(entries), gaps: [], isOpen };
}

export function choice(items: readonly Value[]): Value {
  return items.length === 1 ? items[0]! : { type: "choice", items };
}

/** The values that a value contains or wraps. This does not look inside tables. */
function contentsOf(value: Value): readonly Value[] | undefined {
  if (value.type === "list" || value.type === "choice") return value.items;
  if (value.type === "function") return [value.outcome()];
  if (value.type === "call") return value.args.length > 0 ? value.args : [value.result];
  return value.type === "external" ? [value.result] : undefined;
}

/** Looks through lists, conditions, functions and wrappers such as `defineConfig(…)`. */
export function leavesOf(value: Value, seen = new Set<Value>()): Value[] {
  const leaves: Value[] = [];
  const pending = [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    spend(1);
    if (seen.has(next)) continue;
    seen.add(next);
    const contents = contentsOf(next);
    if (!contents) leaves.push(next);
    else for (let index = contents.length - 1; index >= 0; index--) pending.push(contents[index]!);
  }
  return leaves;
}

export function tablesOf(value: Value): Table[] {
  return leavesOf(value).filter((leaf) => leaf.type === "table");
}

/** The values under a key such as `build.input`. `*` stands for every key. */
export function valuesAt(value: Value, key: readonly string[]): Value[] {
  // Level by level, so that a table which many keys share is entered once.
  let values = [value];
  for (const name of key) {
    values = tablesOf(list(values)).flatMap(({ entries }) =>
      name === "*" ? [...entries.values()] : (entries.get(name) ?? []),
    );
  }
  return values;
}

/** Cached, because each `config = wrap(config)` doubles the number of paths to the first value. */
const likelyTexts = new WeakMap<Value, Text | undefined>();

/** The most likely string for a value: `"dist"` for `process.env.OUT ?? "dist"`. */
export function textOf(value: Value | undefined): Text | undefined {
  if (value?.type !== "choice" && value?.type !== "call") return value?.type === "text" ? value : undefined;
  if (!likelyTexts.has(value))
    likelyTexts.set(
      value,
      value.type === "choice" ? value.items.map(textOf).find(Boolean) : wrappedPath(value),
    );
  return likelyTexts.get(value);
}

/** A wrapper such as `normalizePath` is assumed not to change the path. */
function wrappedPath({ args }: Call): Text | undefined {
  const wrapped = args.length === 1 ? textOf(args[0]) : undefined;
  return wrapped?.text.startsWith(ROOT) ? wrapped : undefined;
}

/** Every leaf at any depth, with the keys that lead to it. */
export function visitLeaves(root: Value, visit: (leaf: Value, key: readonly string[]) => void): void {
  const seen = new Set<Value>();
  const pending: [Value, readonly string[]][] = [[root, []]];
  for (const [value, key] of pending) {
    for (const leaf of leavesOf(value, seen)) {
      if (leaf.type !== "table") visit(leaf, key);
      else {
        spend(leaf.entries.size * key.length);
        for (const [name, child] of leaf.entries) pending.push([child, [...key, name]]);
      }
    }
  }
}
