import type { Framework } from "../framework.ts";

export default {
  name: "mocha",
  title: "Mocha",
  isForTests: true,
  packages: ["mocha"],
  configs: [
    {
      files: ".mocharc.{<js>,json,jsonc,yml,yaml}",
      manifestKey: "mocha",
      entries: ["spec", "require", "file"],
    },
  ],
  entries: [{ what: "test", in: "test", files: "**/*.<js>" }],
} satisfies Framework;
