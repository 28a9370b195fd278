import { defineLoop } from "./loop.ts";

export default defineLoop(["files"], {
  summary: "Runs nested rules for each selected file.",
  why: "Some requirements depend on a file's name, such as a test or a documentation page for each command. Without a check, new files are added without them.",
  keptByChanged: "touched",
  examples: [
    {
      rule: { select: "src/*.ts", require: [{ kind: "file_exists", paths: "test/**/{stem}.test.ts" }] },
      good: { "src/cart.ts": "", "test/unit/cart.test.ts": "" },
      bad: { "src/cart.ts": "", "test/unit/price.test.ts": "" },
    },
  ],
});
