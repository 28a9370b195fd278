import type { Framework } from "../framework.ts";

export default {
  name: "gluegun",
  title: "Gluegun",
  packages: ["gluegun"],
  entries: [{ what: "command", in: ["src/commands", "src/extensions"], files: "**/*.<js>" }],
} satisfies Framework;
