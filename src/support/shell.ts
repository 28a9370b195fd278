// Reading and writing shell commands.

export interface ShellWord {
  readonly text: string;
  readonly start: number;
}

/** Brackets are part of a path in `*.{js,ts}`, `*.ts?(x)`, `app/(shop)/[id]/a.ts` and `$(ROOT)/a.ts`. */
const IN_PATH =
  /\{[^\s}]*\}|(?<=[?@+*!])\([^\s)]*\)|\([^\s()]*\)(?=\/)|(?<=[/.*])\[[^\s\]]*\]|\[[^\s\]]*\](?=\/)/;
const PLAIN = /(?!\\\r?\n)[^\s"'`=,&|;<>()[\]{}]/;
/** A comment, a line continuation, a command separator, or a word. `a,b` is one word. */
const TOKEN = new RegExp(
  String.raw`^[ \t]*#.*|\\\r?\n|([\n&|;])|((?:${IN_PATH.source}|${PLAIN.source}|(?<=\w),(?=[\w./]))+)`,
  "gm",
);

/**
 * The words of each command, for finding paths in them. Quotes, `=` and brackets end a word, so that this
 * also reads `--config=a.js`, `sh -c "node a.js"`, and the lists of YAML and of a Dockerfile.
 */
export function shellCommands(script: string): ShellWord[][] {
  const commands: ShellWord[][] = [[]];
  for (const { 1: separator, 2: text, index: start } of script.matchAll(TOKEN)) {
    if (separator) commands.push([]);
    else if (text) commands.at(-1)!.push({ text, start });
  }
  return commands.filter((words) => words.length > 0);
}

/** Writes a path so that no program reads it as a flag. */
export function asArgument(path: string): string {
  return path.startsWith("-") ? `./${path}` : path;
}

/** Our output never prints these characters directly, so a command that contains one must escape it. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/u;

/** A character as it is written inside `$'…'`. */
function escapedByBytes(char: string): string {
  if (!UNPRINTABLE.test(char)) return char.replace(/[\\']/, "\\$&");
  return Array.from(new TextEncoder().encode(char), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(
    "",
  );
}

/** A path as it is typed in a POSIX shell. */
export function shellQuoted(path: string): string {
  const argument = asArgument(path);
  if (UNPRINTABLE.test(argument)) return `$'${Array.from(argument, escapedByBytes).join("")}'`;
  return /^[\p{L}\w./@+-]+$/u.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;
}
