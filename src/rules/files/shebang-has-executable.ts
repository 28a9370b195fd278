import { defineKind } from "../../kind/kind.ts";
import { hasShebang, isExecutable } from "./modes.ts";

export default defineKind({
  summary: "Each file that starts with `#!` is executable.",
  why: 'A script without the execute bit fails with "Permission denied" when someone runs it as `./script`. The author often does not notice, after testing it with `sh script`.',
  description: "On Windows, every file passes, because Windows has no execute bit.",
  paths: "optional",
  options: {},
  examples: [
    {
      rule: {},
      good: { "bin/release": "#!/bin/sh\n" },
      goodState: { executable: ["bin/release"] },
      bad: { "bin/release": "#!/bin/sh\n" },
    },
  ],
  checkFile(file, { project }) {
    if (!hasShebang(file) || isExecutable(project, file.path) !== false) return undefined;
    return {
      message: "the file starts with `#!`, but is not executable",
      help: "Run `chmod +x` on the file, or delete the `#!` line.",
    };
  },
});
