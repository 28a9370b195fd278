import { UserError } from "../support/errors.ts";
import { joinPath } from "../support/paths.ts";

const MOST_LINES = 1000;
const INNERMOST_BRACES = /(?<!\\)\{((?:\\.|[^\\{}])*)\}/s;

/** Converts a glob to lines for `ignore`, which uses git's syntax and so has no braces. */
export function ignoreLines(glob: string): string[] {
  const pending = [joinPath(glob)];
  const lines = new Set<string>();
  for (const text of pending) {
    const braces = INNERMOST_BRACES.exec(text);
    if (!braces) {
      if (text !== "") for (const form of ["NFC", "NFD"]) lines.add(anchored(text.normalize(form)));
      continue;
    }
    const [before, after] = [text.slice(0, braces.index), text.slice(braces.index + braces[0].length)];
    pending.push(...braces[1]!.split(/(?<!\\),/).map((choice) => before + choice + after));
    if (pending.length > MOST_LINES)
      throw new UserError(`the braces expand to more than ${MOST_LINES} patterns`);
  }
  return [...lines];
}

/** In git, `a/**` matches only the contents of `a`. The other tools ignore the folder itself too. */
function anchored(glob: string): string {
  const line = glob.replace(/\/\*\*$/, "/");
  return line.startsWith("**/") ? line : `/${line}`;
}
