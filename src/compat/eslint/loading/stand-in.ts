// A stand-in replaces a package that does not affect our rules, so that the package need not be installed.
import { isRecord } from "../../../support/collections.ts";

const packages = new WeakMap<object, string>();

/**
 * Any property, call or `new` returns another stand-in, except for the properties in `own`. It is not thenable.
 * Spreading it gives the configs that it was called with, because helpers such as `withNuxt(...)` return theirs.
 */
export function standIn(
  packageName: string,
  own: Record<string, unknown> = {},
  configs: readonly unknown[] = [],
): unknown {
  const next = (given: readonly unknown[] = []): unknown =>
    standIn(packageName, {}, [...configs, ...given.flatMap(configsIn)]);
  // A bound function can be called with `new`, and has no fixed property that the proxy would have to expose.
  const proxy: object = new Proxy(function () {}.bind(undefined), {
    get(_target, key) {
      if (key === Symbol.iterator) return () => configs[Symbol.iterator]();
      if (key === Symbol.toPrimitive) return () => "";
      if (key === "then" || typeof key === "symbol") return undefined;
      if (key === "default") return proxy;
      return key === "__esModule" || (Object.hasOwn(own, key) ? own[key] : next());
    },
    set: () => true,
    ownKeys: () => [],
    apply: (_target, _this, given) => next(given),
    construct: () => next() as object,
  });
  packages.set(proxy, packageName);
  return proxy;
}

/** The name of the package, if the value is a stand-in. */
export function standsInFor(value: unknown): string | undefined {
  return typeof value === "function" ? packages.get(value) : undefined;
}

/** The package of the first stand-in at any depth of the value. */
export function standInAmong(value: unknown, seen = new Set<unknown>()): string | undefined {
  if (typeof value !== "object" || value === null || seen.has(value)) return standsInFor(value);
  seen.add(value);
  return Object.values(value)
    .map((item) => standInAmong(item, seen))
    .find(Boolean);
}

/** Flattens nested lists. */
export function flattened(value: unknown): unknown[] {
  const isList = Array.isArray(value) || standsInFor(value) !== undefined;
  return isList ? [...(value as Iterable<unknown>)].flatMap(flattened) : [value];
}

function configsIn(value: unknown): unknown[] {
  return flattened(value).filter(
    (item) => isRecord(item) && ["rules", "settings", "ignores"].some((key) => key in item),
  );
}
