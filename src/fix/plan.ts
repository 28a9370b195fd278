import type { Change, TextEdit } from "../model/project/change.ts";
import type { Notice } from "../model/project/notice.ts";
import { statOnDisk } from "../model/project/disk-entries.ts";
import type { Project } from "../model/project/project.ts";
import { decode } from "../support/encoding.ts";
import { UserError } from "../support/errors.ts";
import { comparePaths } from "../support/paths.ts";
import { type Draft, type PlanOptions, startDraft } from "./draft.ts";
import { guardAbsentFiles } from "./absent-files.ts";
import { foldNotices, type Location, referencesNotUpdated } from "./notices.ts";
import type { ChangeOf } from "./refusal.ts";
import { takeStep } from "./step.ts";

/** What happens to one file. Without `from` it is created, and without `to` it is deleted. */
export interface FileChange {
  from?: string;
  to?: string;
  /** The new contents, if they differ. */
  bytes?: Buffer;
  /** The contents that they replace. */
  original?: Buffer;
  /** The same difference, as edits of the text at `from`. */
  edits?: readonly TextEdit[];
}

/** Checked changes to a project, including the updates of references. Nothing has been written yet. */
export interface Plan {
  before: Project;
  after: Project;
  /** Sorted by path. A moved folder is listed as the moves of its files. */
  files: FileChange[];
  /** Those of `files` that get another path. */
  moves: { from: string; to: string }[];
  /** Moves that were added automatically, such as the move of a test's snapshot. */
  companions: readonly ChangeOf<"move">[];
  /** Parents first. `from` is set if the folder moved. */
  createdFolders: { path: string; from?: string }[];
  removedFolders: string[];
  /** What could not be updated, or needs the user's attention for another reason. */
  notices: Notice[];
  /** Each reference that the user has to edit. One notice can be about several references. */
  notUpdated: Location[];
  /** The size and times of each file when it was planned. The plan is refused if a file has changed since. */
  stamps: ReadonlyMap<string, string | undefined>;
  lastTransaction: string | undefined;
}

const NAMED_PROBLEMS = 10;

/**
 * Plans changes that happen at the same time. Every path is a current path, so chains and swaps of moves can
 * be given in any order, and the files in a moved folder move with it. Throws a `UserError` if a change is
 * refused.
 */
export async function planChanges(
  project: Project,
  changes: readonly Change[],
  options?: PlanOptions,
): Promise<Plan> {
  return finishDraft(await withStep(startDraft(project, options), changes));
}

/** Like `takeStep`, but it throws a `UserError` if a change is refused. */
export async function withStep(draft: Draft, changes: readonly Change[]): Promise<Draft> {
  const outcome = await takeStep(draft, changes);
  if ("draft" in outcome) return outcome.draft;
  const reasons = [...new Set(outcome.refusals.map(({ reason }) => reason))];
  const more = reasons.length > NAMED_PROBLEMS ? [`and ${reasons.length - NAMED_PROBLEMS} more`] : [];
  throw new UserError([...reasons.slice(0, NAMED_PROBLEMS), ...more].join("\n"), {
    help: "Nothing was written.",
  });
}

export function finishDraft(draft: Draft): Plan {
  const { visible, withIgnored, lastTransaction } = draft;
  const { start, current } = withIgnored;
  const files: FileChange[] = draft.deleted.map((from) => ({ from }));
  for (const [to, { origin: from, original, bytes, edits }] of draft.entries) {
    if (!bytes || original?.equals(bytes)) {
      if (from !== to) files.push({ from, to });
    } else if (!original) files.push({ to, bytes });
    else
      files.push({ from, to, original, bytes, edits: edits ?? difference(decode(original), decode(bytes)) });
  }
  files.sort((a, b) => comparePaths(a.from ?? a.to ?? "", b.from ?? b.to ?? ""));

  const foldersOnlyIn = ({ tree }: Project, { tree: other }: Project): string[] =>
    tree.folders.filter(
      (path) => !tree.symlinks.has(path) && (!other.hasFolder(path) || other.symlinks.has(path)),
    );
  const moves = files.flatMap(({ from, to }) =>
    from === undefined || to === undefined || from === to ? [] : { from, to },
  );
  return {
    before: visible.start,
    after: visible.current,
    files,
    moves,
    companions: draft.companions,
    createdFolders: foldersOnlyIn(current, start).map((path) => ({
      path,
      from: draft.folderOrigins.get(path),
    })),
    removedFolders: foldersOnlyIn(start, current),
    notices: foldNotices([...draft.notices, ...guardAbsentFiles(start, moves, draft.folderOrigins.values())]),
    notUpdated: referencesNotUpdated(draft.notices),
    stamps: new Map(
      files.flatMap(({ from }) => (from === undefined ? [] : [[from, stampOf(start.root, from)]])),
    ),
    lastTransaction,
  };
}

export function isEmptyPlan({ files, createdFolders, removedFolders }: Plan): boolean {
  return files.length + createdFolders.length + removedFolders.length === 0;
}

export function stampOf(root: string, path: string): string | undefined {
  const stats = statOnDisk(root, path);
  return stats && (stats.isDirectory() ? "folder" : `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`);
}

/** One edit over the whole lines that differ, so that it splits neither a CRLF nor a surrogate pair. */
function difference(old: string, text: string): TextEdit[] {
  if (old === text) return [];
  let start = 0;
  while (start < old.length && old[start] === text[start]) start++;
  while (start > 0 && old[start - 1] !== "\n") start--;
  let kept = 0;
  const most = Math.min(old.length, text.length) - start;
  while (kept < most && old[old.length - kept - 1] === text[text.length - kept - 1]) kept++;
  while (kept > 0 && old[old.length - kept - 1] !== "\n") kept--;
  return [{ start, end: old.length - kept, text: text.slice(start, text.length - kept) }];
}
