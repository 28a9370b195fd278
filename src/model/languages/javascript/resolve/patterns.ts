// Maps whose keys and targets may contain a `*`: tsconfig `paths`, and `imports` and `exports` in package.json.
import { isRecord } from "../../../../support/collections.ts";

/**
 * The key for a specifier: an exact key, or else the wildcard with the longest prefix. If several have that prefix, the
 * compiler takes the first key and Node takes the longest.
 */
export function matchPattern(
  keys: readonly string[],
  specifier: string,
  ties: "first" | "longest" = "first",
): { key: string; star: string } | undefined {
  let best: { key: string; star: string } | undefined;
  let bestPrefix = -1;
  for (const key of keys) {
    const prefix = key.indexOf("*");
    if (prefix === -1) {
      if (key === specifier) return { key, star: "" };
      continue;
    }
    const winsTie = ties === "longest" && key.length > (best?.key.length ?? 0);
    if (prefix < bestPrefix || (prefix === bestPrefix && !winsTie)) continue;
    if (specifier.length < key.length - 1 || !specifier.startsWith(key.slice(0, prefix))) continue;
    const suffix = key.slice(prefix + 1);
    if (!specifier.endsWith(suffix)) continue;
    best = { key, star: specifier.slice(prefix, specifier.length - suffix.length) };
    bestPrefix = prefix;
  }
  return best;
}

const wildcardKeys = new WeakMap<object, string[]>();

/** `matchPattern` for a table that is asked often. A monorepo has a key for each package, and few with a `*`. */
export function matchInTable(
  table: ReadonlyMap<string, unknown>,
  specifier: string,
): ReturnType<typeof matchPattern> {
  if (table.has(specifier) && !specifier.includes("*")) return { key: specifier, star: "" };
  let keys = wildcardKeys.get(table);
  if (!keys) wildcardKeys.set(table, (keys = [...table.keys()].filter((key) => key.includes("*"))));
  return matchPattern(keys, specifier);
}

export function fillPattern(target: string, star: string): string {
  return target.split("*").join(star);
}

/** An `exports` field in its long form, keyed by subpath. */
export function exportsBySubpath(exports: unknown): Record<string, unknown> {
  return isRecord(exports) && Object.keys(exports).some((key) => key.startsWith("."))
    ? exports
    : { ".": exports };
}

/** What an `exports` field offers for a subpath, under any condition. */
export function exportedTargets(exports: unknown, subpath: string): string[] {
  const subpaths = exportsBySubpath(exports);
  const match = matchPattern(Object.keys(subpaths), subpath, "longest");
  if (!match) return [];
  return conditionalTargets(subpaths[match.key], () => true).map((target) => fillPattern(target, match.star));
}

/**
 * The targets under the conditions that `holds` accepts, in order of preference. A `null` ends the result, unless it is
 * in a list.
 */
export function conditionalTargets(value: unknown, holds: (condition: string) => boolean): string[] {
  const targets: string[] = [];
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (next === null) break;
    if (typeof next === "string") targets.push(next);
    else if (Array.isArray(next))
      pending.push(...(next as unknown[]).filter((item) => item !== null).reverse());
    else if (isRecord(next))
      pending.push(
        ...Object.keys(next)
          .filter(holds)
          .map((key) => next[key])
          .reverse(),
      );
  }
  return targets;
}

/** Whether the `exports` of a package have a target for a subpath such as `./button`. */
export function exportsSubpath(exports: unknown, subpath: string): boolean {
  return exportedTargets(exports, subpath).length > 0;
}
