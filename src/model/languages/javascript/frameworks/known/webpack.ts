import type { Framework } from "../framework.ts";

export default {
  name: "webpack",
  title: "webpack",
  packages: ["webpack", "webpack-cli", "@rspack/core"],
  configs: [
    {
      files: ["webpack.{,*.}<js>", "rspack.{,*.}<js>"],
      isAnywhere: true,
      base: "<context>",
      entries: ["entry", "entry.*", "entry.*.import", "html-webpack-plugin().template"],
      roots: ["resolve.modules"],
      paths: ["copy-webpack-plugin().patterns.from"],
      aliases: ["resolve.alias", "resolve.fallback"],
      externals: ["externals"],
    },
  ],
  settings: { context: { key: "context", default: "." } },
  entries: [{ what: "default entry", in: "src", files: "index.<js>" }],
} satisfies Framework;
