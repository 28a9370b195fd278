import { Console } from "node:console";
import { serve } from "../../integrations/lsp/server.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  usage: "",
  description: "Runs the language server on standard input and output. Your editor starts and stops it.",
  arity: [0, 0],
  flags: {
    stdio: { type: "boolean", help: "Use standard input and output (always on)" },
    clientProcessId: { type: "string", value: "PID", help: "Exit when the process with this id exits" },
  },
  formats: ["human", "json"],
  run({ openWorkspace }) {
    // A config or a custom rule that logs must not write into the protocol.
    globalThis.console = new Console(process.stderr);
    serve(process.stdin, process.stdout, openWorkspace);
    return Promise.resolve(0);
  },
});
