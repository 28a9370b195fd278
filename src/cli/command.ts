import type { Workspace } from "../engine/workspace.ts";
import type { Style } from "../report/style.ts";

export interface Flag {
  type: "boolean" | "string";
  short?: string;
  /** Another tool's name for the flag, so that its scripts keep working. The help does not show it. */
  alias?: string;
  /** The placeholder for the value in the help, such as `FILE`. */
  value?: string;
  multiple?: true;
  help: string;
}

export type Flags = Record<string, Flag>;

export type FlagValues<Declared extends Flags> = {
  [Name in keyof Declared]?: Declared[Name] extends { multiple: true }
    ? string[]
    : Declared[Name]["type"] extends "string"
      ? string
      : boolean;
};

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The process as a command sees it. Tests pass their own. */
export interface Host {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Stream;
  stderr: Stream;
}

export const globalFlags = {
  config: { type: "string", short: "c", value: "FILE", help: "Use this config instead of searching for one" },
  format: { type: "string", short: "f", value: "NAME", help: "The output format" },
  color: { type: "string", value: "WHEN", help: "Colour the output: auto (default), always or never" },
  "no-cache": { type: "boolean", help: "Neither read nor write the cache" },
  "no-gitignore": { type: "boolean", help: "Also check the files that git ignores" },
  untrusted: {
    type: "boolean",
    help: "For code that you do not trust: refuse a config that can run code, and read only inside the checkout",
  },
  "fail-on-warning": { type: "boolean", help: "Exit 1 on warnings as well as errors" },
  "fail-on-notice": {
    type: "boolean",
    help: "Exit 1 on notices, which say that something could not be checked",
  },
  compact: { type: "boolean", short: "s", alias: "minimalistic", help: "Print one line for each finding" },
  ascii: { type: "boolean", help: "Use only ASCII characters in the output" },
  width: { type: "string", value: "COLUMNS", help: "Cut quoted source lines to this width" },
  "no-docs": { type: "boolean", help: "Do not print each rule's `policy_url`" },
  progress: {
    type: "string",
    value: "WHEN",
    help: "Show progress on stderr: auto (default), always or never",
  },
  quiet: { type: "boolean", short: "q", help: "Do not print progress, notices or the summary" },
  help: { type: "boolean", short: "h", help: "Show this help" },
  version: { type: "boolean", short: "V", help: "Show the version" },
} as const satisfies Flags;

export interface Invocation<Declared extends Flags = Flags> {
  host: Host;
  args: string[];
  flags: FlagValues<Declared> & FlagValues<typeof globalFlags>;
  /** One of the command's `formats`. */
  format: string;
  style: Style;
  /** Writes to stdout, and ends the line. */
  print(this: void, text: string): void;
  printJson(this: void, value: unknown): void;
  /** Writes to stderr, unless `--quiet`. */
  printNotices(this: void, notices: readonly { path?: string; line?: number; message: string }[]): void;
  /** Opens the workspace that the flags describe, searching from the current folder or another. */
  openWorkspace(this: void, from?: string, options?: { everyLanguage?: boolean }): Promise<Workspace>;
}

export interface Command<Declared extends Flags = Flags> {
  /** The arguments, as in `FROM... TO`. */
  usage: string;
  description: string;
  /** The minimum and maximum number of arguments. */
  arity: readonly [number, number];
  flags: Declared;
  /** The first is the default. Every command has at least `human` and `json`. */
  formats: readonly string[];
  /** Returns the exit code: 0, or 1 for findings. Throw a `UserError` for 2. */
  run(invocation: Invocation<Declared>): Promise<number>;
}

export function defineCommand<const Declared extends Flags>(command: Command<Declared>): Command<Declared> {
  return command;
}
