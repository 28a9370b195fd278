import { main } from "./main.ts";
import { standardStream } from "./streams.ts";

export async function runProcess(): Promise<void> {
  const [stdout, stderr] = [standardStream("stdout"), standardStream("stderr")];
  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    env: process.env,
    stdout,
    stderr,
  });
}
