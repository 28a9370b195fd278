// The files that a `//go:embed` pattern embeds in a program.
import { ancestors, relativePath } from "../../../support/paths.ts";
import { pathsBelow } from "../../../support/sorted-paths.ts";
import { escapeRegex } from "../../../support/text.ts";
import type { Tree } from "../../project/tree.ts";

export const ALL = "all:";

/**
 * `folder` is the folder of the Go file. A pattern that matches a folder embeds everything in it, except hidden names.
 */
export function embeddedFiles(tree: Tree, folder: string, pattern: string): string[] {
  const takesHidden = pattern.startsWith(ALL);
  const regex = regexOf(takesHidden ? pattern.slice(ALL.length) : pattern);
  return pathsBelow(tree.files, folder).filter((file) => {
    const inner = relativePath(folder, file);
    const matched = [inner, ...ancestors(inner)].find((each) => each !== "" && regex.test(each));
    return matched !== undefined && (takesHidden || !/\/[._]/.test(inner.slice(matched.length)));
  });
}

/** The syntax of Go's `path.Match`. A malformed pattern matches nothing. */
function regexOf(pattern: string): RegExp {
  const source = pattern.replace(/\\.|\[[^\]]+\]|\*+|./g, (part) => {
    if (part[0] === "*") return "[^/]*";
    if (part === "?") return "[^/]";
    return part[0] === "[" && part.length > 1 ? part : escapeRegex(part.at(-1)!);
  });
  try {
    return new RegExp(`^${source}$`);
  } catch {
    return /(?!)/;
  }
}
