// JavaScript's operations on objects and arrays, as far as configs use them.
import { getOrCreate } from "../../../../../support/collections.ts";
import { spend } from "./budget.ts";
import {
  choice,
  leavesOf,
  list,
  NOTHING,
  type Table,
  table,
  tablesOf,
  text,
  textOf,
  type Unknown,
  type Value,
  valuesAt,
} from "./value.ts";

export function memberOf(owner: Value, name: string, unknown: Unknown): Value {
  switch (owner.type) {
    case "table":
      if (owner.isOpen) return getOrCreate(owner.entries, name, () => table([], true));
      return owner.entries.get(name) ?? owner.gaps[0] ?? NOTHING;
    case "external":
      return { ...owner, name: owner.name === "" ? name : `${owner.name}.${name}`, result: unknown };
    case "list":
      return owner.items[Number(name)] ?? unknown;
    case "text":
      // Properties of a URL.
      return name === "pathname" || name === "href" ? owner : unknown;
    case "call":
    case "choice": {
      const found = valuesAt(owner, [name]);
      return found.length > 0 ? choice(found) : unknown;
    }
    default:
      return unknown;
  }
}

/** `{ ...target, ...source }`, in place. */
export function spreadInto(target: Table, source: Value, unknown: Unknown): void {
  for (const leaf of leavesOf(source)) {
    if (leaf.type === "table") {
      spend(leaf.entries.size);
      for (const [key, value] of leaf.entries) target.entries.set(key, value);
      if (leaf !== target) target.gaps.push(...leaf.gaps.slice(0, 1));
    } else if (leaf.type !== "constant") target.gaps.push(unknown);
  }
}

/** The items of `[...value]`. What is not known to be a list stays one item. */
export function itemsOf(value: Value): Value[] {
  const seen = new Set<Value>();
  const within = (each: Value): Value[] => {
    if (seen.has(each)) return [];
    seen.add(each);
    const items =
      each.type === "choice" ? each.items.flatMap(within) : each.type === "list" ? each.items : [each];
    spend(items.length + 1);
    return items;
  };
  return within(value);
}

/** `Object.assign` and similar functions, and `RegExp`. */
export function callObjectFunction(
  name: string,
  args: readonly Value[],
  unknown: Unknown,
): Value | undefined {
  const [first, ...rest] = args;
  if (!first) return undefined;
  if (name === "RegExp" && first.type === "text")
    return { type: "regex", source: first.text, flags: textOf(rest[0])?.text ?? "" };
  if (name === "Object.freeze") return first;
  if (name === "Object.assign") {
    const [target = table()] = tablesOf(first);
    for (const source of rest) spreadInto(target, source, unknown);
    return target;
  }
  if (name === "Object.fromEntries") {
    const result = table();
    for (const pair of itemsOf(first)) {
      const [key, value] = pair.type === "list" ? pair.items : [];
      const written = textOf(key);
      if (written && value) result.entries.set(written.text, value);
      else result.gaps.push(unknown);
    }
    return result;
  }
  if (first.type !== "table" || first.gaps.length > 0) return undefined;
  spend(first.entries.size);
  const entries = [...first.entries];
  if (name === "Object.keys") return list(entries.map(([key]) => text(key)));
  if (name === "Object.values") return list(entries.map(([, value]) => value));
  return name === "Object.entries"
    ? list(entries.map(([key, value]) => list([text(key), value])))
    : undefined;
}

/** A method of an array, or of the builder that webpack-chain hands to a config. */
export function callMethod(owner: Value, name: string, args: readonly Value[]): Value | undefined {
  const [first, second] = args;
  if (owner.type === "text") return name === "toString" ? owner : undefined;
  if (owner.type === "table" && name === "set") {
    const key = textOf(first);
    if (key && second) owner.entries.set(key.text, second);
    // Karma's `config.set({ … })`.
    else if (first?.type === "table") {
      spend(first.entries.size);
      for (const [each, value] of first.entries) owner.entries.set(each, value);
    }
    return owner;
  }
  if (owner.type !== "list") return undefined;
  if (name === "filter") return owner;
  if (name === "concat") return list([owner, ...args].flatMap(itemsOf));
  if (name === "push" || name === "unshift") {
    owner.items.push(...args);
    return NOTHING;
  }
  if (first?.type !== "function") return undefined;
  spend(owner.items.length);
  if (name === "reduce" && second) return owner.items.reduce((sum, item) => first.call([sum, item]), second);
  if (name !== "map" && name !== "flatMap" && name !== "forEach") return undefined;
  const results = owner.items.map((item) => first.call([item]));
  return list(name === "flatMap" ? results.flatMap(itemsOf) : results);
}
