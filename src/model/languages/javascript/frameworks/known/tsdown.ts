import type { Framework } from "../framework.ts";

export default {
  name: "tsdown",
  title: "tsdown",
  packages: ["tsdown"],
  configs: [
    {
      files: "tsdown.config.{<js>,json}",
      manifestKey: "tsdown",
      entries: ["entry", "entry.*"],
      aliases: ["alias"],
      externals: ["external"],
    },
  ],
  entries: [{ what: "default entry", in: "src", files: "index.ts" }],
} satisfies Framework;
