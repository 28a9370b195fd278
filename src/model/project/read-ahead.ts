// Opening and reading small files takes longer than checking them, so on a large tree a second thread does it.
// The main thread never waits for it: it reads whatever has not arrived, so the results are the same without it.
import { type Batch, BATCH_BYTES, BATCH_FILES, type ReadAssignment, RING_BATCHES } from "./read-batches.ts";
import type { MessagePort } from "node:worker_threads";
import { describeError, errorCode } from "../../support/errors.ts";
import { packageRoot } from "../../support/package-root.ts";

export class ReadAhead {
  readonly #progress = new Int32Array(new SharedArrayBuffer(4));
  readonly #ring = new SharedArrayBuffer(RING_BATCHES * BATCH_BYTES);
  readonly #threads = process.getBuiltinModule("node:worker_threads");
  readonly #port: MessagePort;
  #batch: Batch | undefined;

  constructor(prefix: string, paths: readonly string[]) {
    const { port1, port2: port } = new this.#threads.MessageChannel();
    this.#port = port1;
    if (process.getBuiltinModule("node:os").availableParallelism() < 2) return;
    const workerData: ReadAssignment = {
      prefix,
      paths: paths.join("\0"),
      progress: this.#progress,
      ring: this.#ring,
      port,
    };
    try {
      const options = { workerData, transferList: [port], execArgv: [], trackUnmanagedFds: false };
      // The worker is neither terminated nor unreferenced, so the process stays alive long enough to report its
      // failure.
      new this.#threads.Worker(`${packageRoot}/dist/read-worker.cjs`, options).on("error", warnOfFailure);
    } catch (error) {
      // Node's permission model can forbid threads. That is the user's choice, and not a failure.
      if (errorCode(error) !== "ERR_ACCESS_DENIED") warnOfFailure(error);
    }
  }

  /**
   * The contents of the file at a position in the list, if they have arrived. Positions must not decrease between
   * calls.
   */
  take(position: number): Buffer | undefined {
    const number = Math.floor(position / BATCH_FILES);
    Atomics.store(this.#progress, 0, number);
    while (!this.#batch || this.#batch.number < number) {
      this.#batch = this.#threads.receiveMessageOnPort(this.#port)?.message as Batch | undefined;
      if (!this.#batch) return undefined;
    }
    const { spans } = this.#batch;
    const slot = 2 * (position % BATCH_FILES);
    const [start, end] = [spans[slot]!, spans[slot + 1]!];
    return this.#batch.number === number && end >= 0
      ? Buffer.from(this.#ring, start, end - start)
      : undefined;
  }

  /** The worker finishes its batch, and so closes what it opened. */
  stop(): void {
    Atomics.store(this.#progress, 0, 2 ** 30);
    this.#port.close();
  }
}

/** This is a process warning, because it can happen after the report has been printed. */
function warnOfFailure(error: unknown): void {
  process.emitWarning(`a worker thread of espalier failed: ${describeError(error)}`, {
    code: "ESPALIER_WORKER_FAILED",
    detail:
      "The main thread did the work instead, so the results are complete. Reinstall espalier. If that does not help, please report this as a bug.",
  });
}
