import { setImmediate as nextTurn } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import { describeError, UserError } from "../../support/errors.ts";
import { Linter } from "./linter.ts";
import { type LintAnswer, type LintRequest, State, type WorkerData } from "./messages.ts";

const { port, state } = workerData as WorkerData;
const linter = new Linter();

async function answer(request: LintRequest): Promise<LintAnswer> {
  // Two turns of the event loop include a full poll phase, which delivers the file events from before the
  // request.
  await nextTurn();
  await nextTurn();
  try {
    return await linter.lint(request);
  } catch (error) {
    if (error instanceof UserError)
      return { error: error.help === undefined ? error.message : `${error.message}\n${error.help}` };
    return {
      error: `internal error: ${describeError(error)}`,
      stack: error instanceof Error ? error.stack : undefined,
    };
  }
}

port.on("message", (request: LintRequest) => {
  void answer(request).then((result) => {
    port.postMessage(result);
    Atomics.store(state, 0, State.answered);
    Atomics.notify(state, 0);
  });
});
