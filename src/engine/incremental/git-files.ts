// The files outside a project's tree that decide which files are in the tree.
import { dirname, join } from "node:path";
import type { Rule } from "../../kind/kind.ts";
import { findRepository } from "../../model/project/git-repository.ts";
import { IGNORE_FILE_NAMES } from "../../model/project/ignore-files.ts";
import type { Project } from "../../model/project/project.ts";
import { walk } from "../../model/project/walk.ts";
import type { Workspace } from "../workspace.ts";

/** All paths are absolute. */
export interface GitFiles {
  /** A file that git tracks is in the tree even if an ignore pattern matches it. */
  index: string;
  /** `info/exclude`, and the ignore files between the root and the top of the repository. */
  ignoreFiles: string[];
}

export function gitFilesOf(root: string): GitFiles | undefined {
  const repository = findRepository(root);
  if (!repository) return undefined;
  const ignoreFiles = [join(repository.commonFolder, "info", "exclude")];
  for (let folder = root; folder !== repository.top;) {
    folder = dirname(folder);
    ignoreFiles.push(...IGNORE_FILE_NAMES.map((name) => join(folder, name)));
  }
  return { index: repository.indexFile, ignoreFiles };
}

export function listGitFiles(files: GitFiles | undefined): string[] {
  return files ? [files.index, ...files.ignoreFiles] : [];
}

/** Whether a change to these files can change the findings. */
export function affectsFindings(
  { index, ignoreFiles }: GitFiles,
  hasChanged: (file: string) => boolean,
  { rules, project }: Workspace,
): boolean {
  if (ignoreFiles.some(hasChanged)) return true;
  // Even `git status` writes the index, and editors run it often. A walk costs less than a new check.
  return hasChanged(index) && (rules.some(readsGit) || listsOtherFiles(project));
}

function readsGit(rule: Rule): boolean {
  return rule.gitTrackedOnly || [rule.kind, ...rule.scopeFilters].some((part) => part.readsGit);
}

function listsOtherFiles(project: Project): boolean {
  const { root, options, tree } = project;
  const now = walk(root, options, () => {});
  return now.differingFrom(tree, [...now.files, ...tree.files]).some((path) => !project.isOverlaid(path));
}
