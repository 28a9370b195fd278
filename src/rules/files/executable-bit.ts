import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { isExecutable } from "./modes.ts";

export default defineKind({
  summary: "Files are executable, or are not executable, as `require` says.",
  why: 'A script that loses its execute bit fails with "Permission denied". The bit is easy to lose or to set by accident, and the change is easy to miss in review.',
  description:
    "A file is executable if any of its three execute bits is set. On " +
    "Windows, every file passes, because Windows has no execute bit.",
  paths: "optional",
  options: {
    require: described("`true` if the files must be executable, `false` if they must not be.", v.boolean()),
  },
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
      ? { message: "the file is not executable", help: "Run `chmod +x` on the file." }
      : { message: "the file is executable", help: "Run `chmod -x` on the file." };
  },
});
