// Patterns that use what another pattern captured: `src/${feature}/**`, `regex:^src/$1/`.
import { getOrCreate } from "../../support/collections.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { escapeRegex } from "../../support/text.ts";

export type Values = (name: string) => string | undefined;

const IN_GLOB = /\\.|\$\{(\w+)\}/gs;
const IN_REGEX = /\\.|\$\{(\w+)\}|\$(\d)/gs;

function isRegex(pattern: string): boolean {
  return /^(?:regex:|(?:\w+:)?\/.*\/$)/s.test(pattern);
}

/** The capture names that a list of patterns uses. */
export function quotedIn(patterns: readonly string[] = []): string[] {
  return patterns.flatMap((pattern) => quotedNames(pattern.replace(/^!/, "")));
}

function quotedNames(pattern: string): string[] {
  return [...pattern.matchAll(isRegex(pattern) ? IN_REGEX : IN_GLOB)].flatMap(
    ([, name, digit]) => name ?? digit ?? [],
  );
}

/**
 * Compiles a pattern once for each set of values, which are inserted as literal text. If a value is missing,
 * the result is undefined, and the pattern matches nothing.
 */
export function templated<Compiled>(
  pattern: string,
  compile: (filled: string) => Compiled,
): (values: Values) => Compiled | undefined {
  const names = quotedNames(pattern);
  // A bad pattern must fail at load, not at the first import.
  const sample = compile(fill(pattern, () => "x"));
  if (names.length === 0) return () => sample;
  const known = new Map<string, Compiled>();
  return (values) => {
    const found = names.map((name) => values(name));
    if (found.includes(undefined)) return undefined;
    return getOrCreate(known, found.join("\0"), () => compile(fill(pattern, values)));
  };
}

function fill(pattern: string, values: Values): string {
  const [quotes, escape] = isRegex(pattern) ? [IN_REGEX, escapeRegex] : [IN_GLOB, escapeGlob];
  return pattern.replace(quotes, (text, name: string | undefined, digit: unknown) =>
    text.startsWith("\\") ? text : escape(values(name ?? String(digit))!),
  );
}
