import type { Framework } from "../framework.ts";

export default {
  name: "oclif",
  title: "oclif",
  packages: ["@oclif/core", "@oclif/command"],
  entries: [{ what: "command", in: ["src/commands", "src/hooks"], files: "**/*.<js>" }],
} satisfies Framework;
