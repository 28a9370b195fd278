// A transaction has two phases, so that it can be finished or rolled back after a crash at any point.
//
// Example: a.ts moves to b.ts and is edited. The new text is prepared in pending/0.new. Phase 1 renames a.ts
// to pending/0.old. Then the marker file `placing` is created, and phase 2 renames pending/0.new to b.ts.
//
// The marker tells which phase was running. Whether a slot (0.old, 0.new) exists tells whether that file was
// already handled. No step overwrites a file.
import { UserError } from "../../support/errors.ts";
import { digestOf, type Journal } from "./journal.ts";
import { FINISHED, JOURNAL_NAME, PENDING } from "./state.ts";
import type { Writer } from "./writer.ts";

const PLACING = `${PENDING}/placing`;

export const oldSlot = (index: number, folder = PENDING): string => `${folder}/${index}.old`;
export const newSlot = (index: number): string => `${PENDING}/${index}.new`;

/** Replaces any earlier journal atomically. */
export function writeJournal(writer: Writer, journal: Journal): void {
  const file = `${PENDING}/${JOURNAL_NAME}`;
  writer.discard(`${file}.draft`);
  writer.create(`${file}.draft`, JSON.stringify(journal), { flush: true });
  writer.replace(`${file}.draft`, file);
}

/** After a part of a transaction was rolled back, keeps the `rest` as the last finished one. */
export function keepRest(writer: Writer, rest: Journal): void {
  writeJournal(writer, rest);
  writer.create(PLACING, "", { flush: true });
  writer.rename(PENDING, FINISHED);
}

/** Applies the transaction, and keeps it for `undo`. */
export function rollForward(writer: Writer, journal: Journal): void {
  if (!writer.has(PLACING)) {
    for (const [index, { from }] of journal.files.entries()) {
      if (from !== undefined && !writer.has(oldSlot(index))) writer.rename(from, oldSlot(index));
    }
    for (const { path } of journal.removed_folders.toReversed()) writer.removeIfEmpty(path);
    writer.create(PLACING, "", { flush: true });
  }
  for (const { path, mode } of journal.created_folders) writer.makeFolder(path, mode);
  for (const { to, slot } of placements(journal)) if (writer.has(slot)) writer.rename(slot, to, to);
  discardTransaction(writer, FINISHED);
  writer.rename(PENDING, FINISHED);
}

/** Restores the old tree. The caller discards the transaction. */
export function rollBack(writer: Writer, journal: Journal): void {
  if (writer.has(PLACING)) {
    for (const { to, slot } of placed(writer, journal)) writer.rename(to, slot);
    for (const { path } of journal.created_folders.toReversed()) writer.removeIfEmpty(path);
    writer.discard(PLACING);
  }
  for (const { path, mode } of journal.removed_folders) writer.makeFolder(path, mode);
  for (const [index, { from }] of journal.files.entries()) {
    if (from === undefined || !writer.has(oldSlot(index))) continue;
    // After a kill, the user may have had git restore the file.
    const isBack = writer.has(from) && isSameFile(writer, from, oldSlot(index));
    if (!isBack) writer.rename(oldSlot(index), from, from);
  }
}

/** Throws if a new file was edited after the transaction was interrupted. A rollback would lose that edit. */
export function refuseIfEditedSince(writer: Writer, journal: Journal): void {
  if (!writer.has(PLACING)) return;
  for (const { to, digest, index } of placed(writer, journal)) {
    if (digestOf(writer.root, to) === digest || isSameFile(writer, to, oldSlot(index))) continue;
    throw new UserError(`${to} was edited after the interruption`);
  }
}

/** Deletes the journal first. If the process is then killed, the remaining files are ignored. */
export function discardTransaction(writer: Writer, folder: string): void {
  writer.discard(`${folder}/${JOURNAL_NAME}`);
  writer.discard(folder);
}

function placements({ files }: Journal) {
  return files.flatMap(({ to, written, digest }, index) =>
    to === undefined ? [] : { to, digest, index, slot: written ? newSlot(index) : oldSlot(index) },
  );
}

function placed(writer: Writer, journal: Journal) {
  return placements(journal).filter(({ to, slot }) => !writer.has(slot) && writer.has(to));
}

function isSameFile({ root }: Writer, a: string, b: string): boolean {
  const digest = digestOf(root, a);
  return digest !== "opaque" && digest === digestOf(root, b);
}
