import { environmentVariables } from "../../support/environment.ts";
import { UserError } from "../../support/errors.ts";
import { findRepository } from "./git-repository.ts";
import { git } from "./git.ts";
import type { Project } from "./project.ts";

export interface Commit {
  hash: string;
  message: string;
}

/** The last commit, or all those after a ref. */
export function commits(
  { root }: Project,
  range?: { since: string; merges: boolean },
): Commit[] | "no commits" | "unknown ref" | "shallow" {
  const head = git(root, ["rev-parse", "--verify", "--quiet", "HEAD"]);
  if (!head.ok && head.reason !== "" && findRepository(root))
    throw new UserError(`git cannot read this repository: ${head.reason.split("\n")[0]}`);
  if (!head.ok) return "no commits";
  const selection = range
    ? [...(range.merges ? [] : ["--no-merges"]), "--end-of-options", `${range.since}..HEAD`]
    : ["--max-count=1", "HEAD"];
  const log = git(root, [
    "log",
    "-z",
    "--no-show-signature",
    "--encoding=UTF-8",
    "--format=%H %B",
    ...selection,
    "--",
  ]);
  if (!log.ok) return "unknown ref";
  if (range && reachesShallowEnd(root, range.since)) return "shallow";
  return log.output
    .split("\0")
    .filter((entry) => entry !== "")
    .map((entry) => {
      const space = entry.indexOf(" ");
      return { hash: entry.slice(0, space), message: entry.slice(space + 1).trimEnd() };
    });
}

/** The oldest commits of a shallow clone seem to have no parents, so a range that contains one may be incomplete. */
function reachesShallowEnd(root: string, since: string): boolean {
  if (!isShallow({ root })) return false;
  const oldest = git(root, ["rev-list", "--max-parents=0", "--end-of-options", `${since}..HEAD`, "--"]);
  return !oldest.ok || oldest.output !== "";
}

/** Fills `${NAME}` and `${NAME:-default}` in a ref from the environment. */
export function expandVariables(ref: string, { options }: Project): string {
  return ref.replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (_, name: string, fallback?: string) => {
    const value = environmentVariables(options.untrusted)[name] || fallback;
    if (value !== undefined) return value;
    const problem = options.untrusted ? "is hidden by --untrusted" : "is not set";
    throw new UserError(`the environment variable ${name} ${problem}`, {
      help: `${options.untrusted ? "Give" : "Set it, or give"} a default: \`\${${name}:-origin/main}\`.`,
    });
  });
}

export function isShallow({ root }: Pick<Project, "root">): boolean {
  const answer = git(root, ["rev-parse", "--is-shallow-repository"]);
  return answer.ok && answer.output.trim() === "true";
}

/** When each line of a tracked file was written, in milliseconds. */
export function authorTimes(project: Project, path: string): number[] | { problem: string } {
  if (project.isOverlaid(path))
    return { problem: "the file has unsaved changes, so git cannot tell how old its lines are" };
  const blame = git(project.root, ["blame", "--line-porcelain", "--no-textconv", "--", path]);
  if (!blame.ok) return { problem: blame.reason.split("\n")[0]! };
  return Array.from(blame.output.matchAll(/\nauthor-time (-?\d+)/g), (match) => Number(match[1]) * 1000);
}
