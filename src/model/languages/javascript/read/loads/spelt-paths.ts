// The strings of a script that may be paths, whatever is done with them. The lexer finds the candidates.
import { NAMES_FOLDER, NAMES_HANDLER, NAMES_SCRIPT } from "../../../fact-layout.ts";
import type { SpeltString } from "../../../file-facts.ts";

export interface SpeltPath {
  /** A path, a glob or a command. A part that is known only at run time is `*`. */
  readonly text: string;
  readonly sort: "file" | "handler" | "folder";
  readonly start: number;
}

const SCRIPT_EXTENSION = /[.,{](?:[cm]?[jt]sx?|vue|svelte)(?:[ }]|$)/;
const PLAIN_PATH = /^[\w.][\w@./-]*$/;
/** Such a line speaks of a file without using it. */
const NO_USE = /exclu|ignor|\b(?:describe|it|test)\(/i;
/** Longer lines are data or minified code. */
const LONGEST_LINE = 500;

export function speltPaths(strings: readonly SpeltString[]): SpeltPath[] {
  return strings.flatMap((string) => {
    const sort = sortOf(string);
    return sort ? { text: string.text, sort, start: string.start } : [];
  });
}

function sortOf({ text, flags }: SpeltString): SpeltPath["sort"] | undefined {
  if (flags & NAMES_SCRIPT && SCRIPT_EXTENSION.test(text) && !text.includes("\n")) return "file";
  if (!PLAIN_PATH.test(text)) return undefined;
  if (flags & NAMES_HANDLER && /\w\.\w+$/.test(text)) return "handler";
  return flags & NAMES_FOLDER ? "folder" : undefined;
}

/** False if the line around an offset shows that a path in it does not use the file, as in `ignore: "a.ts"`. */
export function mayBeUse(code: string, start: number): boolean {
  const before = code.slice(Math.max(0, start - LONGEST_LINE), start);
  const [after = ""] = code.slice(start, start + LONGEST_LINE).split("\n", 1);
  const line = before.slice(before.lastIndexOf("\n") + 1) + after;
  return line.length < LONGEST_LINE && !NO_USE.test(line);
}
