import type { Project } from "../../project/project.ts";
import { WorkerPool } from "../../project/worker-pool.ts";
import { type Assignment, BATCH_SIZE, type Delivery, takeBatch } from "./batches.ts";
import { unpack } from "./packed.ts";
import { scanFile } from "../../languages/javascript/read/scan/scan.ts";
import type { ScannedImport } from "../../languages/import.ts";

/** A thread takes as long to start and warm up as scanning some thousands of files does. */
const FILES_PER_WORKER = 3000;
/** With more, the main thread cannot resolve as fast as they scan. */
const MOST_WORKERS = 3;

/** Scans files, in no particular order. */
export function scanInThreads(
  project: Project,
  paths: readonly string[],
  onScanned: (position: number, imports: readonly ScannedImport[] | undefined) => void,
): void {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const wanted = Math.min(MOST_WORKERS, Math.floor(paths.length / FILES_PER_WORKER));
  const workers =
    wanted > 0
      ? new WorkerPool<Delivery>("scan-worker", wanted, {
          counter,
          root: project.root,
          paths: paths.join("\0"),
        } satisfies Assignment)
      : undefined;
  const pending = new Set<number>();
  for (let first = 0; first < paths.length; first += BATCH_SIZE) pending.add(first);

  const finish = (first: number, delivery?: Delivery): void => {
    if (!pending.delete(first)) return;
    paths.slice(first, first + BATCH_SIZE).forEach((path, position) => {
      const isDelivered = delivery && !delivery.declined.includes(position) && !project.isOverlaid(path);
      onScanned(first + position, isDelivered ? unpack(delivery, position) : scanFile(project, path));
    });
  };

  try {
    while (pending.size > 0) {
      const delivery = workers?.receive();
      const first = delivery?.first ?? takeBatch(counter);
      finish(first < paths.length ? first : pending.values().next().value!, delivery);
    }
  } finally {
    // With no batch left to take, the workers end.
    Atomics.store(counter, 0, paths.length);
    workers?.close();
  }
}
