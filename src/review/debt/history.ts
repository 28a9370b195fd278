import { type BaselineEntry, parseBaseline, readBaseline } from "../../engine/baseline/file.ts";
import { BASELINE_FILE } from "../../engine/baseline/name.ts";
import { forkPoint, readBlobs } from "../../model/project/git-changes.ts";
import { git } from "../../model/project/git.ts";
import type { Project } from "../../model/project/project.ts";
import { decode } from "../../support/encoding.ts";
import { UserError } from "../../support/errors.ts";

/** If there are more commits than this, only an evenly spaced sample is read. */
const MOST_COMMITS = 50;

export interface PastBaseline {
  /** Both are absent for the work tree. */
  commit?: string;
  date?: string;
  entries: readonly BaselineEntry[];
}

/**
 * The baseline at a ref, after each later commit that changed it, and in the working tree. Commits before the
 * file existed are skipped.
 */
export function baselineHistory(project: Project, since: string): PastBaseline[] {
  const { root } = project;
  const start = forkPoint(root, since);
  const commits = evenSample(
    [...log(root, "--max-count=1", start), ...log(root, "--reverse", `${start}..HEAD`, "--", BASELINE_FILE)],
    MOST_COMMITS,
  );
  const blobs = readBlobs(
    root,
    commits.map(({ commit }) => `${commit}:./${BASELINE_FILE}`),
  );
  const first = blobs.findIndex((blob) => blob !== undefined);
  if (first < 0) {
    throw new UserError(`no commit since \`${since}\` has ${BASELINE_FILE}, so there is no trend to show`, {
      help: "Run `espalier baseline`, and commit the file.",
    });
  }
  const past = commits.slice(first).flatMap((point, at) => {
    const blob = blobs[first + at];
    try {
      return { ...point, entries: blob ? parseBaseline(decode(blob), BASELINE_FILE) : [] };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `the trend leaves out commit ${point.commit.slice(0, 10)}: ${error.problem}`;
      project.notice({ path: BASELINE_FILE, message });
      return [];
    }
  });
  return [...past, { entries: readBaseline(project) }];
}

function log(root: string, ...selection: string[]): { commit: string; date: string }[] {
  const result = git(root, [
    "log",
    "--first-parent",
    "--no-show-signature",
    "--no-follow",
    "--format=%H %cs",
    ...selection,
  ]);
  if (!result.ok) throw new UserError(`the history could not be read: ${result.reason.split("\n")[0]}`);
  return Array.from(result.output.matchAll(/^(\w+) (\S+)$/gm), (match) => ({
    commit: match[1]!,
    date: match[2]!,
  }));
}

/** At most `most` items, among them the first and the last. */
export function evenSample<T>(all: readonly T[], most: number): T[] {
  if (all.length <= most) return [...all];
  return Array.from({ length: most }, (_, at) => all[Math.round((at * (all.length - 1)) / (most - 1))]!);
}
