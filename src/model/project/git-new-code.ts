import { decode } from "../../support/encoding.ts";
import { UserError } from "../../support/errors.ts";
import { forkPoint, readBlobs } from "./git-changes.ts";
import type { Project } from "./project.ts";

/**
 * Returns a test of whether one of `paths`, or one line of it, may be newer than the last commit. With `base`, it
 * compares with the commit where the branch forked. If git cannot tell, everything counts as new.
 */
export function newCodeTest(
  project: Project,
  paths: readonly string[],
  base = "HEAD",
): (path: string, line?: number) => boolean {
  // Git reads one name on each line.
  const asked = [...new Set(paths)].filter((path) => !/[\r\n]/.test(path));
  const committed = new Map<string, Set<string>>();
  try {
    const commit = asked.length > 0 ? forkPoint(project.root, base) : undefined;
    const blobs = commit
      ? readBlobs(
          project.root,
          asked.map((path) => `${commit}:./${path}`),
        )
      : [];
    blobs.forEach(
      (blob, index) => blob && committed.set(asked[index]!, new Set(decode(blob).split(/\r?\n/))),
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  return (path, line) => {
    const before = committed.get(path);
    if (!before || line === undefined) return !before;
    return !before.has(project.text(path)?.split(/\r?\n/)[line - 1] ?? "");
  };
}
