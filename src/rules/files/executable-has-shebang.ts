import { defineKind } from "../../kind/kind.ts";
import { hasShebang, isExecutable } from "./modes.ts";

export default defineKind({
  summary: "Each executable file starts with `#!`.",
  why: "An executable file without a `#!` line is run by whichever shell starts it, or does not run at all. Often the file is not a script, and the execute bit was set by accident.",
  description: "On Windows, every file passes, because Windows has no execute bit.",
  paths: "optional",
  options: {},
  examples: [
    {
      rule: {},
      good: { "bin/release": "#!/bin/sh\n" },
      goodState: { executable: ["bin/release"] },
      bad: { "bin/release": "npm publish\n" },
      badState: { executable: ["bin/release"] },
    },
  ],
  checkFile(file, { project }) {
    if (!isExecutable(project, file.path) || hasShebang(file)) return undefined;
    return {
      message: "the file is executable, but does not start with `#!`",
      help: "Add a `#!` line, or run `chmod -x` on the file.",
    };
  },
});
