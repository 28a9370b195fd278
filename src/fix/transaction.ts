import { readFileSync } from "node:fs";
import { Listings, statOnDisk } from "../model/project/disk-entries.ts";
import { describeError, UserError } from "../support/errors.ts";
import { ancestors, comparePaths } from "../support/paths.ts";
import { digestOf, type Journal, readJournal } from "./journal/journal.ts";
import { exclusively } from "./journal/lock.ts";
import {
  discardTransaction,
  newSlot,
  refuseIfEditedSince,
  rollBack,
  rollForward,
  writeJournal,
} from "./journal/replay.ts";
import { isInterrupted, lastTransaction, PENDING } from "./journal/state.ts";
import { Writer } from "./journal/writer.ts";
import { isEmptyPlan, type Plan, stampOf } from "./plan.ts";

const RUN_AGAIN = "Nothing was written. Run the command again.";

/**
 * Applies all of a plan or none of it, and saves what `undo` needs. `lists` are extra files for the undo
 * folder, keyed by file name.
 */
export async function applyPlan(plan: Plan, lists: ReadonlyMap<string, string> = new Map()): Promise<void> {
  if (isEmptyPlan(plan)) return;
  const writer = new Writer(plan.before.root);
  await exclusively(writer.root, () => {
    if (rollBackInterrupted(writer) || lastTransaction(writer.root) !== plan.lastTransaction) {
      throw new UserError(
        "another espalier process changed the project while this command was planning its changes",
        {
          help: RUN_AGAIN,
        },
      );
    }
    refuseIfOutdated(plan);
    let journal: Journal | undefined;
    try {
      journal = prepare(writer, plan);
      for (const [name, text] of lists) writer.create(`${PENDING}/${name}`, text);
      rollForward(writer, journal);
    } catch (error) {
      const help = abandon(writer, journal)
        ? "Nothing was changed."
        : "Only some of the changes were made. Fix the cause of this error, then run `espalier undo` to restore the project.";
      throw new UserError(describeError(error), { help, cause: error });
    }
  });
}

/** Rolls back an interrupted transaction. Returns whether there was one. */
export async function recover(root: string): Promise<boolean> {
  return isInterrupted(root) && exclusively(root, () => rollBackInterrupted(new Writer(root)));
}

/** Like `recover`, for a caller that holds the lock. */
export function rollBackInterrupted(writer: Writer): boolean {
  if (!isInterrupted(writer.root)) {
    writer.discard(PENDING);
    return false;
  }
  const journal = readJournal(writer.root, PENDING);
  try {
    refuseIfEditedSince(writer, journal);
    rollBack(writer, journal);
  } catch (cause) {
    throw new UserError(`an interrupted change could not be undone: ${describeError(cause)}`, {
      help: `Move that file to another location, or fix the cause of this error, then run \`espalier undo\`. The old files are in ${PENDING}.`,
      cause,
    });
  }
  discardTransaction(writer, PENDING);
  return true;
}

function refuseIfOutdated({ before: { root }, files, stamps }: Plan): void {
  for (const { from, original } of files) {
    if (from === undefined) continue;
    // An edit within one tick of the disk's clock does not change the file's times, so compare the contents
    // too.
    const isSame =
      stampOf(root, from) === stamps.get(from) && (original?.equals(readFileSync(`${root}/${from}`)) ?? true);
    if (!isSame) throw new UserError(`${from} changed while the fix was being planned`, { help: RUN_AGAIN });
  }
}

/** Writes the new contents into their slots, and then the journal. The tree is not touched yet. */
function prepare(writer: Writer, plan: Plan): Journal {
  const { root } = writer;
  writer.makeFolder(PENDING);
  const files = plan.files.map(({ from, to, bytes }, index) => {
    if (bytes)
      writer.create(newSlot(index), bytes, { like: from === undefined ? undefined : statOnDisk(root, from) });
    const source = bytes ? newSlot(index) : from;
    const digest = to === undefined || source === undefined ? undefined : digestOf(root, source);
    return { from, to, written: bytes !== undefined, digest };
  });
  const journal: Journal = { version: 1, files, ...folderChanges(plan) };
  writeJournal(writer, journal);
  return journal;
}

function folderChanges(plan: Plan): Pick<Journal, "removed_folders" | "created_folders"> {
  const { root } = plan.before;
  const modeOf = (path: string | undefined): number | undefined => {
    const stats = path === undefined ? undefined : statOnDisk(root, path);
    return stats && stats.mode & 0o7777;
  };
  const origins = new Map(plan.createdFolders.map(({ path, from }) => [path, from]));
  const needed = new Set([...origins.keys(), ...plan.files.flatMap(({ to }) => ancestors(to ?? ""))]);
  const listings = new Listings(root);
  const isFolder = (path: string): boolean =>
    listings.has(path) && statOnDisk(root, path)?.isDirectory() === true;
  return {
    removed_folders: plan.removedFolders.map((path) => ({ path, mode: modeOf(path) })),
    created_folders: [...needed]
      .filter((path) => path !== "" && !isFolder(path))
      .sort(comparePaths)
      .map((path) => ({ path, mode: modeOf(origins.get(path)) })),
  };
}

/** Rolls back after an error, and returns whether that worked. If not, the journal stays for the next run. */
function abandon(writer: Writer, journal: Journal | undefined): boolean {
  let isRestored = false;
  try {
    if (journal) rollBack(writer, journal);
    isRestored = true;
    discardTransaction(writer, PENDING);
  } catch {
    // The first failure is the one to report.
  }
  return isRestored;
}
