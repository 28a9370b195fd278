import { isRecord } from "../support/collections.ts";

type Vars = Readonly<Record<string, string>>;

export const PLACEHOLDER = /\{\{\s*vars\.([\w-]+)\s*\}\}/g;

/** Replaces `{{vars.name}}` in every string and key, at any depth. An unknown name stays as written. */
export function fillVars<T>(value: T, vars: Vars): T {
  if (Object.keys(vars).length === 0) return value;
  const valueOf = (placeholder: string, name: string): string =>
    Object.hasOwn(vars, name) ? vars[name]! : placeholder;
  return mapStrings(value, (text) => text.replace(PLACEHOLDER, valueOf)) as T;
}

/** The names in the placeholders of a value. `${{ vars.x }}` belongs to GitHub's workflows, and is left out. */
export function varsNamedIn(value: unknown): string[] {
  const names = new Set<string>();
  mapStrings(value, (text) => {
    for (const { 1: name, index } of text.matchAll(PLACEHOLDER))
      if (text[index - 1] !== "$") names.add(name!);
    return text;
  });
  return [...names];
}

/** A config in code may contain a class instance or a circular value. Those are not changed. */
function mapStrings(value: unknown, change: (text: string) => string, outer: unknown[] = []): unknown {
  if (typeof value === "string") return change(value);
  if (outer.includes(value)) return value;
  const inner = (item: unknown): unknown => mapStrings(item, change, [...outer, value]);
  if (Array.isArray(value)) return value.map(inner);
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [change(key), inner(item)]));
}

/** Adds vars to those that are known. Each may use the ones before it. */
export function resolveVars(written: Vars, known: Vars): Record<string, string> {
  let vars = { ...known };
  for (const [name, value] of Object.entries(written)) vars = { ...vars, [name]: fillVars(value, vars) };
  return vars;
}
