// Parses for another thread, whose stack may be too small.
import { workerData } from "node:worker_threads";
import { describeError } from "../errors.ts";
import { native } from "./native.ts";
import type { Answer, Link, Question } from "./parse-thread.ts";

const { port, answered } = workerData as Link;

port.on("message", (question: Question) => {
  try {
    const { program, comments, errors } = native().parseSync(...question);
    port.postMessage({ program, comments, errors } satisfies Answer);
  } catch (error) {
    port.postMessage(describeError(error) satisfies Answer);
  }
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
