// The data format that the main thread and the reading worker share.
import type { MessagePort } from "node:worker_threads";
export const BATCH_FILES = 64;
export const BATCH_BYTES: number = 512 * 1024;
/** The ring buffer has room for this many batches, so the worker must be fewer batches ahead than this. */
export const RING_BATCHES = 48;

export interface ReadAssignment {
  /** Put this before a path to open the file. */
  prefix: string;
  /** Joined with NUL, which is cheaper to send than a list. */
  paths: string;
  /** The batch that the main thread is working on. */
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
