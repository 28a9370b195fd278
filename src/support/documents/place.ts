import { type Location, UserError } from "../errors.ts";
import type { Position } from "../positions.ts";

export type KeyPath = readonly (string | number)[];

/** A parsed config file. */
export interface Document {
  /** Absolute, or the name of something that is not a file, such as `espalier:node`. */
  file: string;
  data: unknown;
  /** The position of a key, or of the nearest parent key that exists. */
  locate(key: KeyPath): Position | undefined;
  /** The first key that appears twice in one map, in a syntax where the later key wins. */
  repeatedKey?: KeyPath;
}

/** A key in a document: what an error about a config points at. */
export class Place {
  readonly document: Document;
  readonly key: KeyPath;

  constructor(document: Document, key: KeyPath = []) {
    this.document = document;
    this.key = key;
  }

  /** A place for data that has no text. */
  static named(name: string, data?: unknown): Place {
    return new Place({ file: name, data, locate: () => undefined });
  }

  at(...key: KeyPath): Place {
    return new Place(this.document, [...this.key, ...key]);
  }

  get location(): Location {
    return { file: this.document.file, ...this.document.locate(this.key) };
  }

  error(problem: string, help?: string): UserError {
    const key = formatKey(this.key);
    return new UserError(key === "" ? problem : `${key}: ${problem}`, { location: this.location, help });
  }

  /** Runs `action`. If it throws a `UserError` without a location, this place becomes the location. */
  blame<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw this.adopt(error);
    }
  }

  adopt(error: unknown): unknown {
    return error instanceof UserError && !error.location ? this.error(error.problem, error.help) : error;
  }
}

function formatKey(key: KeyPath): string {
  return key
    .map((part, i) => (typeof part === "number" ? `[${part}]` : i === 0 ? part : `.${part}`))
    .join("");
}
