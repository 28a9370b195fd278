import type { Framework } from "../framework.ts";

export default {
  name: "rollup",
  title: "Rollup",
  packages: ["rollup", "rolldown"],
  configs: [
    {
      files: ["rollup.{,*.}<js>", "rolldown.{,*.}<js>"],
      isAnywhere: true,
      entries: ["input", "input.*"],
      aliases: ["@rollup/plugin-alias().entries", "resolve.alias"],
      externals: ["external"],
    },
  ],
} satisfies Framework;
