// CODEOWNERS, read as GitHub reads it. Its patterns look like those of .gitignore, with three differences: `docs/*`
// matches no file in a subfolder of docs, and neither `!` nor `[a-z]` has a meaning.
import { join } from "node:path";
import { pathFrom } from "../../support/native-paths.ts";
import { globToSource } from "../../support/patterns/glob.ts";
import { statOnDisk } from "./disk-entries.ts";
import { findRepository } from "./git-repository.ts";
import type { Project } from "./project.ts";

/** Relative to the root of the repository. Only the first file that exists is used. */
export const CODE_OWNERS_FILES = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];

export interface OwnersRule {
  readonly line: number;
  readonly pattern: string;
  /** Empty for a line that removes the owners set by earlier lines. */
  readonly owners: readonly string[];
}

export interface CodeOwners {
  /** Relative to the project root. It starts with `../` if the project is a subfolder of the repository. */
  readonly file: string;
  /** The lines that GitHub skips, because their syntax is wrong. */
  readonly invalidLines: readonly number[];
  /** The last line that matches a path of the project. The path need not exist. */
  ruleFor(path: string, isFolder?: boolean): OwnersRule | undefined;
}

const OWNER = /^(?:@[\w.-]+(?:\/[\w.-]+)?|[^@\s]+@[^@\s]+)$/;
const UNSUPPORTED = /^!|^\\#|^(?:\\.|[^\\[])*\[.*\]/s;

/** Undefined if the repository has no such file. */
export function codeOwnersOf(project: Project): CodeOwners | undefined {
  const { root, tree } = project;
  const top = findRepository(root)?.top ?? root;
  const file = CODE_OWNERS_FILES.map((path) => pathFrom(root, join(top, path))).find(
    (path) => tree.hasFile(path) || (!project.isRemoved(path) && statOnDisk(root, path)?.isFile()),
  );
  if (file === undefined) return undefined;

  const rules: (OwnersRule & { regex: RegExp })[] = [];
  const invalidLines: number[] = [];
  for (const [index, text] of (project.text(file) ?? "").split(/\r\n?|\n/).entries()) {
    const [pattern, ...owners] = text.replace(/(?:^|(?<!\\)\s)#.*/, "").match(/(?:\\.|\S)+/g) ?? [];
    if (pattern === undefined) continue;
    if (UNSUPPORTED.test(pattern) || !owners.every((owner) => OWNER.test(owner)))
      invalidLines.push(index + 1);
    else rules.push({ line: index + 1, pattern, owners, regex: regexOf(pattern) });
  }
  const prefix = top === root ? "" : `${pathFrom(top, root)}/`;
  return {
    file,
    invalidLines,
    ruleFor: (path, isFolder = false) =>
      rules.findLast(({ regex }) => regex.test(`${prefix}${path}${isFolder ? "/" : ""}`)),
  };
}

function regexOf(pattern: string): RegExp {
  const glob = pattern.replace(/^\/|\/$/g, "");
  if (glob === "") return /^/;
  const start = /\/./.test(pattern) ? "^" : "(?:^|/)";
  const end = pattern.endsWith("/") ? "/" : pattern.endsWith("/*") ? "$" : "(?:/|$)";
  return new RegExp(start + globToSource(glob, { gitignore: true }) + end, "su");
}
