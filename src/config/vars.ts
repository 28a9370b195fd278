import { isRecord } from "../support/collections.ts";

type Vars = Readonly<Record<string, string>>;

export const PLACEHOLDER = /\{\{\s*vars\.([\w-]+)\s*\}\}/g;

/** Replaces `{{vars.name}}` in every string and key, at any depth. An unknown name stays as written. */
export function fillVars<T>(value: T, vars: Vars): T {
  return Object.keys(vars).length === 0 ? value : (fill(value, vars) as T);
}

function fill(value: unknown, vars: Vars): unknown {
  if (typeof value === "string") {
    return value.replace(PLACEHOLDER, (text, name: string) =>
      Object.hasOwn(vars, name) ? vars[name]! : text,
    );
  }
  if (Array.isArray(value)) return value.map((item) => fill(item, vars));
  // A config in code may hold a RegExp or an instance of a class.
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [fill(key, vars), fill(item, vars)]));
}

/** The names in the placeholders of a value. `${{ vars.x }}` belongs to GitHub's workflows, and is left out. */
export function varsNamedIn(value: unknown): string[] {
  const text = JSON.stringify(value) ?? "";
  const matches = [...text.matchAll(PLACEHOLDER)].filter(({ index }) => text[index - 1] !== "$");
  return [...new Set(matches.map((match) => match[1]!))];
}

/** Adds vars to those that are known. Each may use the ones before it. */
export function resolveVars(written: Vars, known: Vars): Record<string, string> {
  let vars = { ...known };
  for (const [name, value] of Object.entries(written)) vars = { ...vars, [name]: fillVars(value, vars) };
  return vars;
}
