// A label says what a file is in addition to its element, such as a test or a route. A file has every label that
// matches.
import { getOrCreate } from "../../../support/collections.ts";
import type { Place } from "../../../support/documents/place.ts";
import {
  captureNames,
  capturesOf,
  filePattern,
  type PathPattern,
} from "../../../support/patterns/path-pattern.ts";

export class Labels {
  readonly #patterns: { name: string; pattern: PathPattern }[];
  readonly #known = new Map<string, [string, string][]>();

  constructor(written: Readonly<Record<string, readonly string[]>>, place: Place) {
    this.#patterns = Object.entries(written).flatMap(([name, patterns]) => {
      if (name.includes(",")) throw place.at(name).error("the name of a label cannot contain a comma");
      if (patterns.some((text) => text.startsWith("!")))
        throw place.at(name).error("a label cannot have a `!` pattern");
      return patterns.map((text) => ({ name, pattern: place.at(name).blame(() => filePattern(text)) }));
    });
  }

  get captureNames(): string[] {
    return this.#patterns.flatMap(({ pattern }) => captureNames(pattern));
  }

  /** First the value `labels`, which is the label names joined by commas. Then the captures of their patterns. */
  valuesOf(path: string): [name: string, value: string][] {
    return getOrCreate(this.#known, path, () => {
      const matches = this.#patterns.flatMap(({ name, pattern }) => {
        const captures = capturesOf(pattern, path);
        return captures ? [{ name, captures }] : [];
      });
      if (matches.length === 0) return [];
      const names = [...new Set(matches.map(({ name }) => name))].join();
      return [["labels", names], ...matches.flatMap(({ captures }) => Object.entries(captures))];
    });
  }
}
