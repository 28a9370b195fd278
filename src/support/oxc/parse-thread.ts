import type { MessagePort, Worker } from "node:worker_threads";
import type { ParserOptions } from "oxc-parser";
import { describeError } from "../errors.ts";
import { packageRoot } from "../package-root.ts";
import type { RawResult } from "./native.ts";

export type Question = [file: string, code: string, options: ParserOptions];
/** A string says why there is no result. */
export type Answer = RawResult | string;

export interface Link {
  port: MessagePort;
  /** Set to 1 once the answer is in the port. */
  answered: Int32Array;
}

/** Only the used part of a stack takes memory. */
const USUAL_STACK_MB = 256;
/** A timeout is needed, because a waiting thread is not told if the other thread failed to load. */
const PATIENCE_MS = 60_000;

let usual: (Link & { worker: Worker }) | undefined;

/**
 * Parses in a thread with at least that much stack, and waits for it. One thread is reused for all but the largest
 * files.
 */
export function parseInThread(question: Question, stackMb: number): Answer {
  const threads = process.getBuiltinModule("node:worker_threads");
  try {
    const thread = stackMb > USUAL_STACK_MB ? start(stackMb) : (usual ??= start(USUAL_STACK_MB));
    Atomics.store(thread.answered, 0, 0);
    thread.port.postMessage(question);
    // The wake-up for the previous answer can come late.
    while (Atomics.wait(thread.answered, 0, 0, PATIENCE_MS) === "ok");
    const answer = threads.receiveMessageOnPort(thread.port)?.message as Answer | undefined;
    if (answer === undefined && thread === usual) usual = undefined;
    if (thread !== usual) void thread.worker.terminate();
    return answer ?? "the parser's thread did not answer";
  } catch (error) {
    return `the parser's thread could not start: ${describeError(error)}`;
  }
}

function start(stackSizeMb: number): Link & { worker: Worker } {
  const threads = process.getBuiltinModule("node:worker_threads");
  const { port1, port2 } = new threads.MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new threads.Worker(`${packageRoot}/dist/parse-worker.cjs`, {
    workerData: { port: port2, answered } satisfies Link,
    transferList: [port2],
    execArgv: [],
    resourceLimits: { stackSizeMb },
  });
  worker.on("error", (error) => process.emitWarning(error)).unref();
  return { worker, port: port1, answered };
}
