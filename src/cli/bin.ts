import { main } from "./main.ts";
import { standardStream } from "./streams.ts";

const host = {
  cwd: process.cwd(),
  env: process.env,
  stdout: standardStream("stdout"),
  stderr: standardStream("stderr"),
};

void main(process.argv.slice(2), host).then((code) => {
  process.exitCode = code;
});
