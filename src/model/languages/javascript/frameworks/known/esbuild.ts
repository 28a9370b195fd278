import type { Framework } from "../framework.ts";

export default {
  name: "esbuild",
  title: "esbuild",
  packages: ["esbuild"],
  configs: [
    {
      files: ["esbuild.{,*.}<js>", "build.<js>"],
      isShared: true,
      isAnywhere: true,
      entries: ["entryPoints", "entryPoints.*", "inject"].map((key) => `esbuild().${key}`),
      aliases: ["esbuild().alias"],
      externals: ["esbuild().external"],
      roots: ["esbuild().nodePaths"],
    },
  ],
} satisfies Framework;
