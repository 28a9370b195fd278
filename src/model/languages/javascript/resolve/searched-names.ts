import { basename } from "../../../../support/paths.ts";
import type { Lookup } from "./lookup.ts";

/** A file's name up to its first dot: the part that an import cannot leave out. */
export function nameBeforeDots(path: string): string {
  return /^\.?[^.]*/.exec(basename(path))![0];
}

export function withoutEndings(path: string): string {
  return path.slice(0, path.length - basename(path).length) + nameBeforeDots(path);
}

const keyOf = (path: string): string => withoutEndings(path).normalize("NFC").toLowerCase();

/** The files that resolution has looked for. Adding or deleting any other file cannot change its results. */
export class SearchedNames {
  /** Only an editor needs the keys, so they are built on request. */
  readonly #paths: string[] = [];
  readonly #keys = new Set<string>();

  watching(lookup: Lookup): Lookup {
    return (stem, extensions) => {
      this.#paths.push(stem);
      return lookup(stem, extensions);
    };
  }

  mayInclude(file: string): boolean {
    for (const path of this.#paths.splice(0)) this.#keys.add(keyOf(path));
    return this.#keys.has(keyOf(file));
  }
}
