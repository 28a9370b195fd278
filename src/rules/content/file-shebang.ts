import * as v from "valibot";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { searchableText } from "../../kind/contents.ts";
import { pattern } from "../../kind/search-pattern.ts";

export default defineKind({
  summary: "The first line of each file matches a regular expression.",
  why: "A script with a missing or wrong `#!` line runs under the wrong interpreter. It may work on your machine and fail in CI.",
  description:
    "A byte-order mark or a carriage return counts as part of the line, " +
    "because the operating system reads it that way too.",
  paths: "optional",
  options: {
    shebang: described("The regular expression that the first line must match.", v.optional(pattern, "^#!")),
  },
  examples: [
    {
      rule: { paths: "scripts/*.sh", shebang: "^#!/usr/bin/env bash$" },
      good: { "scripts/deploy.sh": "#!/usr/bin/env bash\nmake\n" },
      bad: { "scripts/deploy.sh": "#!/bin/sh\nmake\n" },
    },
  ],
  checkFile(file, { options: { shebang } }) {
    const end = file.bytes.indexOf("\n");
    const line = searchableText(file) ? file.bytes.toString("utf8", 0, end < 0 ? undefined : end) : "";
    if (shebang.find(line)) return undefined;
    return {
      line: 1,
      column: 1,
      message: `the first line does not match \`${shebang.text}\``,
      help: /^[\ufeff\ufffd]|[\0\r]/.test(line)
        ? "Save the script as UTF-8, with LF line endings and no byte-order mark."
        : "Start the script with the expected `#!` line.",
    };
  },
});
