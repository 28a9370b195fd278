// The main thread never waits for a worker: it does whatever has not arrived, so one that fails costs only time.
import { createRequire } from "node:module";
import type * as Os from "node:os";
import type * as Threads from "node:worker_threads";
import { packageRoot } from "../../package-root.ts";
import type { Project } from "../../project/project.ts";
import type { ScannedImport } from "../types.ts";
import { type Assignment, BATCH_SIZE, type Delivery, takeBatch } from "./batches.ts";
import { unpack } from "./packed.ts";
import { scanFile } from "./scan.ts";

/** A thread takes as long to start and warm up as scanning some thousands of files does. */
const FILES_PER_WORKER = 5000;
/** With more, the main thread cannot resolve as fast as they scan. */
const MOST_WORKERS = 3;

/** Scans files, in no particular order. */
export function scanInThreads(
  project: Project,
  paths: readonly string[],
  onScanned: (position: number, imports: readonly ScannedImport[] | undefined) => void,
): void {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const workers = startWorkers(
    Math.min(MOST_WORKERS, Math.floor(paths.length / FILES_PER_WORKER)),
    counter,
    project,
    paths,
  );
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
    workers?.stop();
  }
}

function startWorkers(
  wanted: number,
  counter: Int32Array,
  { root }: Project,
  paths: readonly string[],
): { receive(): Delivery | undefined; stop(): void } | undefined {
  if (wanted === 0) return undefined;
  const require = createRequire(import.meta.url);
  const { MessageChannel, receiveMessageOnPort, Worker } = require("node:worker_threads") as typeof Threads;
  const spareCores = (require("node:os") as typeof Os).availableParallelism() - 1;
  const started: { worker: Threads.Worker; port: Threads.MessagePort }[] = [];
  try {
    while (started.length < Math.min(wanted, spareCores)) {
      const { port1, port2 } = new MessageChannel();
      const workerData: Assignment = { counter, root, paths: paths.join("\0"), port: port2 };
      const worker = new Worker(`${packageRoot}/dist/scan-worker.cjs`, {
        workerData,
        transferList: [port2],
        execArgv: [],
      });
      worker.on("error", () => {}).unref();
      started.push({ worker, port: port1 });
    }
  } catch {
    // Threads can be forbidden, as under Node's permission model.
  }
  return {
    receive() {
      for (const { port } of started) {
        const received = receiveMessageOnPort(port);
        if (received) return received.message as Delivery;
      }
      return undefined;
    },
    stop() {
      for (const { worker, port } of started) {
        port.close();
        void worker.terminate();
      }
    },
  };
}
