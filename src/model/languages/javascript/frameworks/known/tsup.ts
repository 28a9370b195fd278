import type { Framework } from "../framework.ts";

export default {
  name: "tsup",
  title: "tsup",
  packages: ["tsup"],
  configs: [
    {
      files: "tsup.config.{<js>,json}",
      manifestKey: "tsup",
      entries: ["entry", "entry.*", "entryPoints", "entryPoints.*", "inject"],
      aliases: ["esbuildOptions.alias"],
      externals: ["external"],
    },
  ],
} satisfies Framework;
