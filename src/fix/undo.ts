import { Listings } from "../model/project/disk-entries.ts";
import { describeError, UserError } from "../support/errors.ts";
import { abridged, listed } from "../support/text.ts";
import { digestOf, type Journal, readJournal } from "./journal/journal.ts";
import { exclusively } from "./journal/lock.ts";
import { discardTransaction, keepRest, oldSlot, rollBack, rollForward } from "./journal/replay.ts";
import { FINISHED, isInterrupted, lastTransaction, PENDING } from "./journal/state.ts";
import { Writer } from "./journal/writer.ts";
import { rollBackInterrupted } from "./transaction.ts";

interface Undone {
  /** Whether the undone transaction had been interrupted. */
  interrupted: boolean;
  /** In the direction of the original transaction: `from` is the restored path. */
  files: { from?: string; to?: string }[];
  /** The files that `force` did not restore. */
  kept: KeptFile[];
}

export interface KeptFile {
  from?: string;
  to?: string;
  /** The path that was edited after the transaction, or that another file now uses. */
  cause: string;
  /** Where its old contents are, if the transaction replaced or deleted them. */
  backup?: string;
}

type Entry = Journal["files"][number];

const NAMED_FILES = 5;
/**
 * A placeholder for a skipped entry. Slots are numbered by index, so entries cannot be removed from the list.
 */
const IDLE: Entry = { written: false };

/**
 * Undoes the last transaction, finished or not. With `force`, skips the files that have changed since then.
 */
export async function undo(root: string, { force = false } = {}): Promise<Undone> {
  refuseIfNone(root);
  return exclusively(root, () => {
    refuseIfNone(root);
    const writer = new Writer(root);
    const interrupted = isInterrupted(root);
    const journal = readJournal(root, interrupted ? PENDING : FINISHED);
    const blocked = rollBackInterrupted(writer) ? new Map<Entry, string>() : takeBack(writer, journal, force);
    const undone = journal.files.filter(
      (entry) => !blocked.has(entry) && (entry.from ?? entry.to) !== undefined,
    );
    const kept = journal.files.flatMap((entry, index) => {
      const { from, to, written } = entry;
      const cause = blocked.get(entry);
      const hasBackup = from !== undefined && (written || to === undefined);
      return cause === undefined
        ? []
        : { from, to, cause, backup: hasBackup ? oldSlot(index, FINISHED) : undefined };
    });
    return { interrupted, files: undone.map(({ from, to }) => ({ from, to })), kept };
  });
}

function refuseIfNone(root: string): void {
  if (!isInterrupted(root) && lastTransaction(root) === undefined)
    throw new UserError("there is nothing to undo");
}

/** Returns the entries that were not undone. A later `undo` can still undo them. */
function takeBack(writer: Writer, journal: Journal, force: boolean): Map<Entry, string> {
  const blocked = blockedEntries(writer.root, journal);
  if (blocked.size > 0 && !force) {
    const names = listed(abridged([...new Set(blocked.values())], NAMED_FILES), "and");
    throw new UserError(`the last change cannot be undone: ${names} changed since then`, {
      help: `Nothing was written. \`--force\` restores the other files. The old versions of replaced and deleted files are in ${FINISHED}.`,
    });
  }
  const only = (isBlocked: boolean): Entry[] =>
    journal.files.map((entry) => (blocked.has(entry) === isBlocked ? entry : IDLE));
  const part = { ...journal, files: only(false) };
  writer.rename(FINISHED, PENDING);
  try {
    rollBack(writer, part);
  } catch (cause) {
    let help = "Nothing was changed.";
    try {
      rollForward(writer, part);
    } catch {
      help =
        "Only some of the files were restored. Fix the cause of this error, then run `espalier undo` again.";
    }
    throw new UserError(describeError(cause), { help, cause });
  }
  if (blocked.size === 0) discardTransaction(writer, PENDING);
  else keepRest(writer, { ...journal, files: only(true) });
  return blocked;
}

/**
 * The entries that cannot be undone, because the new file was edited or the old path is in use. Each maps to
 * that path.
 */
function blockedEntries(root: string, { files, created_folders }: Journal): Map<Entry, string> {
  const ours = new Set([...files.map(({ to }) => to), ...created_folders.map(({ path }) => path)]);
  const listings = new Listings(root);
  const blocked = new Map<Entry, string>();
  for (const entry of files) {
    const { from, to, digest } = entry;
    if (to !== undefined && digestOf(root, to) !== digest) blocked.set(entry, to);
    else if (from !== undefined && !ours.has(from) && listings.has(from)) blocked.set(entry, from);
  }
  // After the moves b -> c and a -> b: if b cannot go back to a, then c cannot go back to b.
  const byOldPath = new Map(files.map((entry) => [entry.from, entry]));
  for (const [{ to }, cause] of blocked) {
    const next = to === undefined ? undefined : byOldPath.get(to);
    if (next && !blocked.has(next)) blocked.set(next, cause);
  }
  return blocked;
}
