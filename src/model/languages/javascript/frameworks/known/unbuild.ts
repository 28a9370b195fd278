import type { Framework } from "../framework.ts";

export default {
  name: "unbuild",
  title: "unbuild",
  packages: ["unbuild", "obuild"],
  configs: [
    {
      files: "build.config.<js>",
      isShared: true,
      manifestKey: "unbuild",
      entries: ["entries", "entries.input"],
      aliases: ["alias"],
      externals: ["externals"],
    },
  ],
} satisfies Framework;
