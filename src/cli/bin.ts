#!/usr/bin/env node
import { errorCode } from "../support/errors.ts";
import { main } from "./main.ts";

// A reader such as `head` may leave early. The rest of the output is dropped, and the exit code stands.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") throw error;
  });
}

const { env, stdout, stderr } = process;
void main(process.argv.slice(2), { cwd: process.cwd(), env, stdout, stderr }).then((code) => {
  process.exitCode = code;
});
