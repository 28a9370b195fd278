import { git } from "./git.ts";
import type { Project } from "./project.ts";

/** The files changed by the commits since the branch forked from a ref, or the reason why git cannot list them. */
export function committedSince(
  { root }: Project,
  ref: string,
): ReadonlySet<string> | { problem: string; help: string } {
  const range = ["--end-of-options", `${ref}...HEAD`, "--"];
  const diff = git(root, ["diff", "--name-only", "--relative", "--no-renames", "-z", ...range]);
  if (diff.ok) return new Set(diff.output.split("\0").filter((path) => path !== ""));
  return {
    problem: `the changes since \`${ref}\` could not be listed: ${diff.reason.split("\n")[0]}`,
    help: "Check that the ref exists. In a shallow clone, fetch the history back to that ref.",
  };
}
