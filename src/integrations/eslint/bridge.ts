import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { packageRoot } from "../../support/package-root.ts";
import { type LintAnswer, type LintRequest, State, type WorkerData } from "./messages.ts";

/** A worker that runs out of memory cannot report that, so the wait needs a timeout. */
const PATIENCE_MINUTES = 10;
/** A worker whose entry file does not load cannot report that either. */
const START_SECONDS = 30;

/** ESLint's rules are synchronous and the engine is not, so it runs in a worker while the caller blocks. */
export class Bridge {
  #link: (WorkerData & { worker: Worker }) | undefined;

  ask(request: LintRequest): LintAnswer {
    // A worker that has ended since its last answer is replaced.
    if (!this.#link || Atomics.exchange(this.#link.state, 0, State.busy) === State.ended)
      this.#link = connect();
    const { worker, port, state } = this.#link;
    port.postMessage(request);
    // A notification for the previous answer can arrive late, so keep waiting until the state has changed.
    let waited = "ok";
    while (waited === "ok") waited = Atomics.wait(state, 0, State.busy, PATIENCE_MINUTES * 60_000);
    const answer = receiveMessageOnPort(port)?.message as LintAnswer | undefined;
    if (answer) return answer;
    this.#link = undefined;
    void worker.terminate();
    return {
      error:
        waited === "timed-out"
          ? `its worker thread did not answer within ${PATIENCE_MINUTES} minutes`
          : "its worker thread stopped",
    };
  }
}

function connect(): WorkerData & { worker: Worker } {
  const { port1: port, port2: workerPort } = new MessageChannel();
  const state = new Int32Array(new SharedArrayBuffer(4)).fill(State.starting);
  const worker = new Worker(join(packageRoot, "dist/eslint-worker.cjs"), {
    workerData: { port: workerPort, state },
    execArgv: [],
    transferList: [workerPort],
  });
  worker.on("error", (error) => process.emitWarning(error));
  worker.unref();
  Atomics.wait(state, 0, State.starting, START_SECONDS * 1000);
  return { worker, port, state };
}
