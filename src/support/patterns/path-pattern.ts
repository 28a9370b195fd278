import { getOrCreate } from "../collections.ts";
import { globToRegex } from "./glob.ts";
import { compileRegex } from "./regex/regex.ts";

export type Captures = Readonly<Record<string, string>>;

export interface PathPattern {
  text: string;
  regex: RegExp;
  /** The segments that every match contains, for `PatternIndex`. */
  literals: readonly string[];
}

/** The JavaScript regex of a text that is written between slashes. */
export function slashedRegex(text: string): RegExp | undefined {
  return /^\/.+\/$/s.test(text) ? compileRegex(text.slice(1, -1), "", { dialect: "javascript" }) : undefined;
}

/** A glob that matches whole paths. */
export function exactPattern(glob: string): PathPattern {
  return { text: glob, regex: globToRegex(glob), literals: literalSegments(glob) };
}

/**
 * A glob with `<captures>`, or `/^a regex/`. A glob that can name a folder also matches the contents of that folder.
 */
export function filePattern(text: string): PathPattern {
  const written = text.startsWith("/^") ? slashedRegex(text) : undefined;
  if (written) return { text, regex: written, literals: [] };
  const regex = globToRegex(text, { captures: true });
  const namesFiles = /\*[^/]*$/.test(text.replace(/\\./g, ""));
  return {
    text,
    regex: namesFiles ? regex : new RegExp(`${regex.source.slice(0, -1)}(?:/.+)?$`, regex.flags),
    literals: literalSegments(text),
  };
}

export function captureNames({ regex }: PathPattern): string[] {
  return [...regex.source.matchAll(/(?<!\\)\(\?<(\w+)>/g)].map((match) => match[1]!);
}

/** Undefined if the path does not match. */
export function capturesOf({ regex }: PathPattern, path: string): Captures | undefined {
  const match = regex.exec(path);
  if (!match) return undefined;
  const captures: Record<string, string> = {};
  for (const name in match.groups) if (match.groups[name] !== undefined) captures[name] = match.groups[name];
  return captures;
}

/** Accents have two encodings, so a segment with one is of no use as a key. */
const PLAIN_SEGMENT = /^(?!\.$)[^*?<\u0080-\uffff]+$/;

function literalSegments(glob: string): string[] {
  let flat = glob.replace(/\\.|\[.*\]/gs, "*");
  for (let before = ""; before !== flat;) [before, flat] = [flat, flat.replace(/\{[^{}]*\}/g, "*")];
  return flat.split("/").filter((segment) => PLAIN_SEGMENT.test(segment));
}

/**
 * Finds the few patterns that can match a path without trying them all. Each pattern is indexed by its rarest segment.
 */
export class PatternIndex<Entry extends { pattern: Pick<PathPattern, "literals"> }> {
  readonly #entries: readonly Entry[];
  readonly #bySegment = new Map<string, number[]>();
  readonly #unfiled: number[] = [];

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
    const uses = new Map<string, number>();
    for (const { pattern } of entries)
      for (const segment of pattern.literals) uses.set(segment, (uses.get(segment) ?? 0) + 1);
    entries.forEach(({ pattern: { literals } }, position) => {
      const rarest = literals.toReversed().sort((a, b) => uses.get(a)! - uses.get(b)!)[0];
      (rarest === undefined ? this.#unfiled : getOrCreate(this.#bySegment, rarest, () => [])).push(position);
    });
  }

  /** In the order of the entries. */
  candidates(path: string): Entry[] {
    if (this.#entries.length === 0) return [];
    const positions = new Set(this.#unfiled);
    for (const segment of path.split("/"))
      for (const position of this.#bySegment.get(segment) ?? []) positions.add(position);
    return [...positions].sort((a, b) => a - b).map((position) => this.#entries[position]!);
  }
}
