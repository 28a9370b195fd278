import { pathFrom } from "../../support/native-paths.ts";
import { ancestors } from "../../support/paths.ts";
import { gitSettings } from "./git-config.ts";
import { GitIndex, type IndexEntry } from "./git-index.ts";
import { findRepository } from "./git-repository.ts";
import { git } from "./git.ts";
import type { Derivation, Project } from "./project.ts";

/** The entries of git's index below a folder, with paths relative to that folder. Undefined outside a repository. */
export function indexEntries(folder: string): IndexEntry[] | undefined {
  const repository = findRepository(folder);
  if (!repository) return undefined;
  return new GitIndex(repository, gitSettings(repository, true)).entriesIn(pathFrom(repository.top, folder));
}

const tracked: Derivation<ReadonlySet<string> | undefined> = {
  compute(project) {
    const entries = indexEntries(project.root);
    if (entries) return new Set(entries.map(({ path }) => path));
    // Git may find a repository through `GIT_DIR` alone, without any `.git` here.
    const listed = git(project.root, ["ls-files", "-z"]);
    return listed.ok ? new Set(listed.output.split("\0").slice(0, -1)) : undefined;
  },
  update: (previous, project, delta) => (delta.treeChanged ? tracked.compute(project) : previous),
};

/** The paths in git's index, ignored or not. Undefined outside a repository. */
export function trackedFiles(project: Project): ReadonlySet<string> | undefined {
  return project.derive(tracked);
}

const trackedWithFolders: Derivation<ReadonlySet<string> | undefined> = {
  compute(project) {
    const files = trackedFiles(project);
    return files && new Set([...files].flatMap((file) => [file, ...ancestors(file)]));
  },
};

/** The tracked files, and the folders that contain a tracked file. */
export function trackedPaths(project: Project): ReadonlySet<string> | undefined {
  return project.derive(trackedWithFolders);
}
