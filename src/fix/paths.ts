import { sep } from "node:path";
import { STATE_FOLDER } from "../model/project/state-folder.ts";
import { isAboveRoot, isWithin, joinPath } from "../support/paths.ts";

/** Windows treats `\` and `:` as separators, and removes dots and spaces from the end of a name. */
const WINDOWS_SYNTAX = /[\\:]|[. ](?:\/|$)|(?:^|\/)(?:git|espali)~\d/i;

/** Why this path may not be changed. Looks only at the text of the path, not at the disk. */
export function pathProblem(path: string): string | undefined {
  if (path === "") return "the project root itself cannot be changed";
  if (path.startsWith("/") || isAboveRoot(joinPath(path))) return `${path} is outside the project`;
  if (joinPath(path) !== path || path.includes("\0") || (sep === "\\" && WINDOWS_SYNTAX.test(path))) {
    return `${path} is not a valid path inside the project`;
  }
  if (/(?:^|\/)\.git(?:\/|$)/i.test(path)) return `${path} belongs to git, so espalier does not change it`;
  return isWithin(path.toLowerCase(), STATE_FOLDER)
    ? `${path} belongs to espalier, so it cannot be changed`
    : undefined;
}
