// The entry of the thread that reads files ahead of the main one.
import { closeSync, openSync, readSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { type Batch, BATCH_BYTES, BATCH_FILES, type ReadAssignment, RING_BATCHES } from "./read-batches.ts";

/** How many batches the worker stays ahead of the main thread. */
const [LEAST_LEAD, MOST_LEAD] = [24, RING_BATCHES - 1];

const { prefix, paths, progress, ring, port } = workerData as ReadAssignment;
const files = paths.split("\0");
const buffer = new Uint8Array(ring);

for (let number = 0; ; number++) {
  // When the main thread catches up, the worker skips ahead and leaves some batches to it. This shares the work.
  const reached = Atomics.load(progress, 0);
  if (number <= reached) number = reached + LEAST_LEAD;
  if (number * BATCH_FILES >= files.length) break;
  while (number > Atomics.load(progress, 0) + MOST_LEAD)
    Atomics.wait(progress, 0, Atomics.load(progress, 0), 2);

  const spans = new Int32Array(2 * BATCH_FILES).fill(-1);
  let used = (number % RING_BATCHES) * BATCH_BYTES;
  const limit = used + BATCH_BYTES;
  files.slice(number * BATCH_FILES, (number + 1) * BATCH_FILES).forEach((path, i) => {
    const length = readWhole(path, used, Math.min(limit - used, BATCH_BYTES / 4));
    if (length !== undefined) spans.set([used, (used += length)], 2 * i);
  });
  port.postMessage({ number, spans } satisfies Batch);
}

/** The number of bytes read into the buffer, unless the file needs more room. */
function readWhole(path: string, offset: number, room: number): number | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(prefix + path, "r");
    const length = readSync(descriptor, buffer, offset, room, 0);
    return length < room ? length : undefined;
  } catch {
    // The main thread will meet the same error, and report it.
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
