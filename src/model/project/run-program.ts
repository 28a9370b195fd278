import spawn from "cross-spawn";
import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import { describeError, errorCode } from "../../support/errors.ts";

const SHOWN_BYTES = 16 * 1024;
/**
 * How long to wait for output after the program exits. A child process that is still running can keep the pipes open.
 */
const LINGER_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

export interface ProgramResult {
  /** How the program failed, as text that follows its name. Undefined if it succeeded. */
  failure: string | undefined;
  /** False if it could not start, or was killed. */
  exited: boolean;
  /** The start of what it wrote to each stream. */
  output: string;
  /** As much of each stream as `keptBytes` allows. */
  stdout: Buffer;
  stderr: Buffer;
}

interface ProgramSettings {
  cwd: string;
  env: Record<string, string>;
  timeoutSeconds: number;
  keptBytes?: number;
}

/** Runs a program without a shell or input. On a timeout, kills the program and every process that it started. */
export function runProgram(
  [program = "", ...args]: readonly string[],
  { cwd, env, timeoutSeconds, keptBytes = SHOWN_BYTES }: ProgramSettings,
): Promise<ProgramResult> {
  const cannotStart = (error: unknown): string =>
    errorCode(error) === "ENOENT" ? "was not found" : `could not be started: ${describeError(error)}`;

  return new Promise<ProgramResult>((resolve) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      detached: HAS_PROCESS_GROUPS,
    });
    const stopForwarding = forwardSignals(child);
    const streams = [child.stdout, child.stderr].filter((stream) => stream !== null);
    const outputs = streams.map((stream) => collect(stream, keptBytes));
    let exited = false;
    let failure: string | undefined;
    const expire = (): void => {
      failure = `did not finish within ${timeoutSeconds} s`;
      killAll(child, "SIGKILL");
    };
    let timer = setTimeout(expire, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
    const finish = (): void => {
      clearTimeout(timer);
      stopForwarding();
      for (const stream of streams) stream.destroy();
      resolve(resultOf(failure, exited, ...outputs.map((read) => read())));
    };
    child.on("error", (error) => {
      failure = cannotStart(error);
      finish();
    });
    child.on("exit", (code, signal) => {
      exited = code !== null && failure === undefined;
      if (code !== 0) failure ??= signal ? `was ended by ${signal}` : `exited with code ${code}`;
      clearTimeout(timer);
      timer = setTimeout(finish, LINGER_MS);
    });
    child.on("close", finish);
  }).catch((error: unknown) => resultOf(cannotStart(error), false));
}

function resultOf(
  failure: string | undefined,
  exited: boolean,
  stdout: Buffer = Buffer.alloc(0),
  stderr: Buffer = Buffer.alloc(0),
): ProgramResult {
  const starts = [stdout, stderr].map((bytes) => bytes.toString("utf8", 0, SHOWN_BYTES).trim());
  return { failure, exited, output: starts.filter(Boolean).join("\n"), stdout, stderr };
}

function killAll(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid === undefined) return;
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-child.pid, signal);
    else if (spawn.sync("taskkill", ["/pid", String(child.pid), "/t", "/f"]).status !== 0) child.kill(signal);
  } catch {
    // They have all ended already.
  }
}

/** A separate process group does not receive the terminal's Ctrl-C. Returns a function that stops the forwarding. */
function forwardSignals(child: ChildProcess): () => void {
  const stop = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  };
  const forward = (signal: NodeJS.Signals): void => {
    killAll(child, signal);
    stop();
    // Our listener replaced the default action, which is to end this process.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.prependListener(signal, forward);
  return stop;
}

/** Reads to the end, so that the program never waits on a full pipe, and keeps the start. */
function collect(stream: Readable, keptBytes: number): () => Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on("data", (chunk: Buffer) => {
    if (size < keptBytes) chunks.push(chunk);
    size += chunk.length;
  });
  return () => Buffer.concat(chunks);
}
