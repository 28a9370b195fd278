import type { Framework } from "../framework.ts";

export default {
  name: "evalite",
  title: "Evalite",
  isForTests: true,
  packages: ["evalite"],
  entries: [{ what: "evaluation", files: "**/*.eval.<js>" }],
} satisfies Framework;
