import { describeError, errorCode, UserError } from "../../support/errors.ts";
import { branchInHead, findRepository, type Repository } from "./git-repository.ts";

export type GitResult = { ok: true; output: string } | { ok: false; reason: string };

interface GitOptions {
  input?: string;
  /** `latin1` keeps every byte of the output. */
  encoding?: "utf8" | "latin1";
}

/** Runs git in a folder. A failed command is returned as a result. Throws if git cannot start or refuses the folder. */
export function git(folder: string, args: readonly string[], options: GitOptions = {}): GitResult {
  // Every walk loads this file, and few runs start git.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  // `core.fsmonitor` names a program. The git config of a checkout must not be able to run programs.
  const run = spawnSync("git", ["-c", "core.fsmonitor=false", "-c", "core.quotepath=false", ...args], {
    cwd: folder,
    env: environmentFor(findRepository(folder)),
    input: options.input ?? "",
    maxBuffer: Infinity,
  });
  if (errorCode(run.error) === "ENOENT") {
    throw new UserError("this needs git, which was not found", {
      help: "Install git, or put it on the PATH.",
    });
  }
  if (run.status === 0) return { ok: true, output: run.stdout.toString(options.encoding) };
  if (run.error && run.status === null)
    throw new UserError(`git could not be run: ${describeError(run.error)}`);
  const reason = run.stderr.toString().trim();
  const remedy = /git config --global --add safe\.directory .*/.exec(reason)?.[0];
  if (remedy === undefined) return { ok: false, reason };
  throw new UserError("git refuses this repository, because another user owns it", {
    help: `If you trust it, run \`${remedy}\`.`,
  });
}

/**
 * The variables that git sets for a hook are meant for the root of the hook's work tree. In a subfolder they would make
 * git treat that folder as the root, and in a submodule they would make git read the outer repository.
 */
function environmentFor(repository: Repository | undefined): NodeJS.ProcessEnv {
  if (!repository) return { ...process.env, LC_ALL: "C" };
  const inherited = Object.entries(process.env).filter(([name]) => !PLACE_VARIABLE.test(name));
  const env = { ...Object.fromEntries(inherited), LC_ALL: "C", GIT_INDEX_FILE: repository.indexFile };
  // Setting `GIT_DIR` skips git's check of who owns the folder, so let git find the folder itself when it can.
  return repository.isNamed ? { ...env, GIT_DIR: repository.gitFolder, GIT_WORK_TREE: repository.top } : env;
}

const PLACE_VARIABLE = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|PREFIX|IMPLICIT_WORK_TREE)$/;

/** Undefined outside a repository, and when `HEAD` is detached. */
export function currentBranch(folder: string): string | undefined {
  const repository = findRepository(folder);
  const branch = repository && branchInHead(repository);
  if (branch !== ".invalid") return branch;
  const head = git(folder, ["symbolic-ref", "--quiet", "HEAD"]);
  return head.ok ? head.output.trim().replace(/^refs\/heads\//, "") : undefined;
}
