import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { isExecutable } from "./modes.ts";

export default defineKind({
  summary: "Each file is executable, or none is.",
  why: 'A script that loses its execute bit fails with "Permission denied". The bit is easy to lose or to set by accident, and the change is easy to miss in review.',
  description: "Any of the three execute bits counts. Everything passes on Windows, which has none.",
  paths: "optional",
  options: { require: described("Whether the files must be executable, or must not be.", v.boolean()) },
  examples: [
    {
      rule: { paths: "bin/*", require: true },
      good: { "bin/release": "#!/bin/sh\n" },
      goodState: { executable: ["bin/release"] },
      bad: { "bin/release": "#!/bin/sh\n" },
    },
  ],
  checkFile({ path }, { project, options }) {
    if (isExecutable(project, path) !== !options.require) return undefined;
    return options.require
      ? { message: "the file is not executable", help: "Run `chmod +x` on it." }
      : { message: "the file is executable", help: "Run `chmod -x` on it." };
  },
});
