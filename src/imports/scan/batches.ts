// What the main thread and the workers agree on. They take batches of files from one shared counter.
import type { MessagePort } from "node:worker_threads";
import type { PackedImports } from "./packed.ts";

export const BATCH_SIZE = 128;

export interface Assignment {
  root: string;
  /** Joined by NUL: one string is copied to a thread much faster than a list. */
  paths: string;
  counter: Int32Array;
  port: MessagePort;
}

export interface Delivery extends PackedImports {
  first: number;
  /** Positions in the batch that the main thread must read itself, since reading them tells it something. */
  declined: number[];
}

/** The position of the first file of a batch that nobody else has. */
export function takeBatch(counter: Int32Array): number {
  return Atomics.add(counter, 0, BATCH_SIZE);
}
