// Every `check` calls `isInterrupted`, so this file must import little.
import { statOnDisk } from "../../model/project/disk-entries.ts";
import { STATE_FOLDER } from "../../model/project/state-folder.ts";

/** The folder of a transaction that is being applied or undone. */
export const PENDING = `${STATE_FOLDER}/pending`;
/** The folder of the last finished transaction. */
export const FINISHED = `${STATE_FOLDER}/undo`;
export const JOURNAL_NAME = "journal.json";

/** Whether the tree is half changed: a transaction was interrupted, or is running now. */
export function isInterrupted(root: string): boolean {
  return statOnDisk(root, `${PENDING}/${JOURNAL_NAME}`) !== undefined;
}

/** Differs after every transaction and every undo. Undefined when there is nothing to undo. */
export function lastTransaction(root: string): string | undefined {
  const stats = statOnDisk(root, `${FINISHED}/${JOURNAL_NAME}`);
  return stats && `${stats.ino}:${stats.mtimeMs}`;
}
