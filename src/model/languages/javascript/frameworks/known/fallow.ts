import type { Framework } from "../framework.ts";

export default {
  name: "fallow",
  title: "fallow",
  configs: [
    {
      files: [".fallowrc.{json,jsonc}", "fallow.toml", ".fallow.toml"],
      bases: "extends",
      entries: ["entry", "dynamicallyLoaded", "framework.entryPoints"],
      ignores: ["supportEntry", "ignorePatterns", "ignoreFindings"],
      externals: ["ignoreUnresolvedImports", "ignoreDependencies"],
    },
  ],
} satisfies Framework;
