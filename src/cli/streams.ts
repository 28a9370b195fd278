import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "../support/errors.ts";
import type { Stream } from "./command.ts";

/**
 * Using `process.stdout` loads Node's streams and sockets, which takes a tenth of a small check. Only a
 * terminal needs them.
 */
export function standardStream(name: "stdout" | "stderr"): Stream {
  const descriptor = name === "stdout" ? 1 : 2;
  if (process.platform !== "win32" && !fstatSync(descriptor).isCharacterDevice()) {
    return { write: (text) => writeAll(descriptor, Buffer.from(text)) };
  }
  return process[name].on("error", ignoreClosedPipe);
}

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return ignoreClosedPipe(error);
      // The pipe is full and non-blocking, so wait a moment and try again.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * A reader such as `head` may exit early. The rest of the output is dropped, and the exit code stays the same.
 */
function ignoreClosedPipe(error: unknown): void {
  if (errorCode(error) !== "EPIPE" && errorCode(error) !== "ECONNRESET") throw error;
}
