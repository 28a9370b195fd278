// What the main thread and the reading worker agree on.
import type { MessagePort } from "node:worker_threads";
export const BATCH_FILES = 64;
export const BATCH_BYTES: number = 512 * 1024;
/** Batches are kept in a ring of this many places, so the worker stays less far ahead. */
export const RING_BATCHES = 48;

export interface ReadAssignment {
  /** What goes before a path to open it. */
  prefix: string;
  /** Joined with NUL, which is cheaper to send than a list. */
  paths: string;
  /** The batch that the main thread is at. */
  progress: Int32Array;
  /** Shared, since fresh memory for each batch costs as much as reading it. */
  ring: SharedArrayBuffer;
  port: MessagePort;
}

export interface Batch {
  number: number;
  /** The start and end of each file in the ring. The end is -1 for a file that was not read. */
  spans: Int32Array;
}
