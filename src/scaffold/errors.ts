// The errors of `validateTree` and `generateTree`.

/** One thing that is wrong with a tree. */
export abstract class TreeFailure extends Error {
  /** Relative to the given folder, with `/`. For a missing entry, this is the folder that should contain it. */
  readonly path: string;

  constructor(path: string, problem: string) {
    super(`${path || "."}: ${problem}`);
    this.path = path;
  }

  /**
   * Makes `tree instanceof InvalidContent` true if an `InvalidTree` contains such a failure, and so for each
   * subclass.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const failures: unknown[] = value instanceof InvalidTree ? value.errors : [value];
    return failures.some((failure) => Function.prototype[Symbol.hasInstance].call(this, failure));
  }
}

/** An entry is missing, is of the wrong type, or cannot be reached. */
export class InvalidStructure extends TreeFailure {
  override name = "InvalidStructure";
}

/** A file's `validate` rejected it or threw, or the file cannot be read. */
export class InvalidContent extends TreeFailure {
  override name = "InvalidContent";
}

/** Contains every failure, sorted by path. */
export class InvalidTree extends AggregateError {
  override name = "InvalidTree";
  declare readonly errors: TreeFailure[];
  /** The path of the first failure. */
  readonly path: string;

  constructor(errors: TreeFailure[]) {
    super(errors, errors.map(({ message }) => message).join("\n"));
    this.path = errors[0]?.path ?? "";
  }
}

/** The schema itself is wrong. Nothing has been read or written. */
export class InvalidSchema extends Error {
  override name = "InvalidSchema";
}

/** `generateTree` cannot choose a name for a key that is a regex or has a wildcard. */
export class RegexNotSupported extends InvalidSchema {
  override name = "RegexNotSupported";
}
