import { setTimeout as sleep } from "node:timers/promises";
import type { CheckOptions } from "../engine/check.ts";
import { IncrementalProject } from "../engine/incremental/incremental-project.ts";
import { toReport } from "../engine/report.ts";
import { UserError } from "../support/errors.ts";
import type { Invocation } from "./command.ts";
import { describeFailure } from "./failure.ts";
import { printReport } from "./print-report.ts";
import { type changedFlags, changedScope, openTarget, scopePaths } from "./open-targets.ts";

/** A save or a checkout is a burst of events, and is checked once. */
const SETTLE_MS = 30;
const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";
const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Checks again after every change, until the process is told to stop. Returns the exit code. */
export async function watch(
  invocation: Invocation<typeof changedFlags>,
  options: CheckOptions,
): Promise<number> {
  const { host, flags, format, style } = invocation;
  let args: string[] = [];
  let wake = (): void => {};
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    wake();
  };
  const project = new IncrementalProject({
    cwd: host.cwd,
    async open() {
      const target = await openTarget(invocation);
      args = target.args;
      return target.workspace;
    },
    onDiskChange: () => wake(),
  });

  const redraws = format === "human" && host.stdout.isTTY === true && host.env.TERM !== "dumb";
  let shown: string | undefined;
  /**
   * When the output is not a terminal, a report is printed only if it changed. Otherwise, writing to a log file
   * inside the project would start the next check, forever.
   */
  async function show(summary: string, print: () => unknown): Promise<void> {
    if (redraws) host.stdout.write(CLEAR_SCREEN);
    else if (summary === shown) return;
    shown = summary;
    await print();
    if (!flags.quiet) host.stderr.write(`${style.dim("Watching for changes. Press Ctrl-C to stop.")}\n`);
  }

  async function checkAgain(): Promise<void> {
    try {
      const workspace = await project.updateOrThrow();
      const changed = await changedScope(workspace.project.root, flags);
      const paths = scopePaths(workspace.project, host.cwd, args);
      const outcome = await project.check(workspace, { ...options, paths, changed });
      await show(JSON.stringify(toReport(outcome)), () => printReport(invocation, workspace, outcome));
    } catch (error) {
      // No edit to a file can fix a mistake in the command line, so stop watching.
      if (shown === undefined && error instanceof UserError && !error.location) throw error;
      const failure = describeFailure(error, host.cwd, style);
      await show(failure, () => host.stderr.write(`${failure}\n`));
    }
  }

  // `once`, so that a second Ctrl-C ends a long check immediately.
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    while (!stopped) {
      const nextChange = new Promise<void>((resolve) => (wake = resolve));
      await checkAgain();
      await nextChange;
      await sleep(SETTLE_MS);
    }
    return 0;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    project.close();
  }
}
