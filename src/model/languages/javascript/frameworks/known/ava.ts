import type { Framework } from "../framework.ts";

export default {
  name: "ava",
  title: "AVA",
  isForTests: true,
  packages: ["ava"],
  configs: [{ files: "ava.config.<js>", manifestKey: "ava", entries: ["files", "require"] }],
  entries: [
    { what: "test", files: ["{,src/,source/}test.<js>", "{test,tests}/**/*.<js>", "**/test-*.<js>"] },
  ],
} satisfies Framework;
