import type { Framework } from "../framework.ts";

export default {
  name: "knip",
  title: "Knip",
  configs: [
    {
      files: ["knip.{json,jsonc,js,ts}", ".knip.{json,jsonc}", "knip.config.{js,ts}"],
      manifestKey: "knip",
      workspaces: "workspaces",
      // Each of its plugins may have entries too.
      entries: ["entry", "*.entry"],
      ignores: ["ignore", "ignoreFiles", "ignoreWorkspaces"],
      negatedIgnores: ["project"],
      aliases: ["paths"],
      externals: ["ignoreUnresolved", "ignoreDependencies"].flatMap((key) => [key, `workspaces.*.${key}`]),
    },
  ],
} satisfies Framework;
