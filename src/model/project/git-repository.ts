// Git's own files are read directly: starting git costs more than checking a small project, and it may be
// missing, or refuse a folder that another user owns.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decode } from "../../support/encoding.ts";
import { isInside, realPath } from "../../support/native-paths.ts";

/** All paths are absolute. */
export interface Repository {
  /** The top of the work tree. */
  top: string;
  /** The folder that contains this work tree's `HEAD`. */
  gitFolder: string;
  /** The folder that contains what linked work trees share. */
  commonFolder: string;
  indexFile: string;
  /** It has no `.git`, and is known only through `GIT_DIR` and `GIT_WORK_TREE`. */
  isNamed?: boolean;
}

/** The innermost repository that contains a folder. */
export function findRepository(folder: string): Repository | undefined {
  const named = namedByEnvironment(folder);
  for (let top = folder; ; top = dirname(top)) {
    if (top === named?.top) return named;
    if (existsSync(join(top, ".git"))) return repositoryAt(top);
    if (dirname(top) === top) return undefined;
  }
}

/** In a linked work tree or a submodule, `.git` is a file that points to the real folder. */
export function repositoryAt(top: string): Repository {
  const pointer = /^gitdir: (.+)/.exec(readIfPresent(join(top, ".git")) ?? "")?.[1];
  return repositoryOf(top, resolve(top, pointer?.trim() ?? ".git"));
}

/** Git gives hooks a `GIT_DIR` without a work tree. That adds nothing to what `.git` says, so it is not used. */
function namedByEnvironment(folder: string): Repository | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_DIR || !GIT_WORK_TREE) return undefined;
  const top = resolve(GIT_WORK_TREE);
  // If a hook changes its working directory, relative values point to the wrong folder.
  const isMeant = isInside(folder, top) && existsSync(resolve(GIT_DIR, "HEAD"));
  if (!isMeant || existsSync(join(top, ".git"))) return undefined;
  return { ...repositoryOf(top, resolve(GIT_DIR)), isNamed: true };
}

function repositoryOf(top: string, gitFolder: string): Repository {
  const commonFolder = resolve(gitFolder, readIfPresent(join(gitFolder, "commondir"))?.trim() ?? ".");
  // During `git commit -a`, a hook gets a different index, which contains what is about to be committed.
  const given = process.env.GIT_INDEX_FILE && resolve(top, process.env.GIT_INDEX_FILE);
  const isOwn = given && realPath(dirname(given)) === realPath(gitFolder);
  return { top, gitFolder, commonFolder, indexFile: isOwn ? given : join(gitFolder, "index") };
}

/** Undefined if `HEAD` is detached. A repository that keeps its refs in a table gives `.invalid`. */
export function branchInHead({ gitFolder }: Repository): string | undefined {
  return /^ref: refs\/heads\/(.+)/.exec(readIfPresent(join(gitFolder, "HEAD")) ?? "")?.[1];
}

export function readIfPresent(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return decode(readFileSync(file));
  } catch {
    // A folder, or a file that git could not read either.
    return undefined;
  }
}
