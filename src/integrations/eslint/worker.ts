// The entry of the plugin's worker thread. It loads little itself, so that the waiting thread is woken even if
// the engine fails to load.
import { workerData } from "node:worker_threads";
import { State, type WorkerData } from "./messages.ts";

const { state } = workerData as WorkerData;

function announce(value: number): void {
  Atomics.store(state, 0, value);
  Atomics.notify(state, 0);
}

process.on("exit", () => announce(State.ended));
announce(State.busy);
void import("./serve.ts");
