export interface Location {
  file: string;
  line?: number;
  column?: number;
}

/** A mistake in a config, a command line or the state of the repository. Shown without a stack; exits 2. */
export class UserError extends Error {
  override name = "UserError";
  /** The message without its location. */
  readonly problem: string;
  readonly location: Location | undefined;
  readonly help: string | undefined;

  constructor(problem: string, details: { location?: Location; help?: string; cause?: unknown } = {}) {
    const { location, help, cause } = details;
    super(location ? `${formatLocation(location)}: ${problem}` : problem, { cause });
    this.problem = problem;
    this.location = location;
    this.help = help;
  }
}

export function formatLocation({ file, line, column }: Location): string {
  if (line === undefined) return file;
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "its symlinks form a loop",
  ENAMETOOLONG: "its path is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EROFS: "the file system is read-only",
};

/** The cause in plain words, to follow a colon in a message. */
export function describeError(error: unknown): string {
  return SYSTEM_ERRORS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
