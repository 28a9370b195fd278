import spawn from "cross-spawn";
import type { Readable } from "node:stream";
import { describeError, errorCode } from "../support/errors.ts";

const KEPT_BYTES = 16 * 1024;
/** How long to wait for output after the program exits. A process that it left behind can hold the pipes open. */
const LINGER_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface ProgramResult {
  /** How it failed, to follow the program's name. Undefined if it succeeded. */
  failure: string | undefined;
  /** The start of what it wrote to each stream. */
  output: string;
}

/** Runs a program without a shell or input, and kills it when its time is up. */
export function runProgram(
  [program = "", ...args]: readonly string[],
  { cwd, env, timeoutSeconds }: { cwd: string; env: Record<string, string>; timeoutSeconds: number },
): Promise<ProgramResult> {
  const cannotStart = (error: unknown): string =>
    errorCode(error) === "ENOENT" ? "was not found" : `could not be started: ${describeError(error)}`;

  return new Promise<ProgramResult>((resolve) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const streams = [child.stdout, child.stderr].filter((stream) => stream !== null);
    const outputs = streams.map(collect);
    let failure: string | undefined;
    const expire = (): void => {
      failure = `did not finish within ${timeoutSeconds} s`;
      child.kill("SIGKILL");
    };
    let timer = setTimeout(expire, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
    const finish = (): void => {
      clearTimeout(timer);
      for (const stream of streams) stream.destroy();
      resolve({
        failure,
        output: outputs
          .map((read) => read())
          .filter(Boolean)
          .join("\n"),
      });
    };
    child.on("error", (error) => {
      failure = cannotStart(error);
      finish();
    });
    child.on("exit", (code, signal) => {
      if (code !== 0) failure ??= signal ? `was ended by ${signal}` : `exited with code ${code}`;
      clearTimeout(timer);
      timer = setTimeout(finish, LINGER_MS);
    });
    child.on("close", finish);
  }).catch((error: unknown) => ({ failure: cannotStart(error), output: "" }));
}

/** Reads to the end, so that the program never waits on a full pipe, and keeps the start. */
function collect(stream: Readable): () => string {
  let kept = Buffer.alloc(0);
  stream.on("data", (chunk: Buffer) => {
    if (kept.length < KEPT_BYTES) kept = Buffer.concat([kept, chunk]);
  });
  return () => kept.toString("utf8", 0, KEPT_BYTES).trim();
}
