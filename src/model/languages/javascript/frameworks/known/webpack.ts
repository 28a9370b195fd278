import type { Framework } from "../framework.ts";
import { FEDERATION } from "./module-federation.ts";

const FILES = ["webpack.{,*.}<js>", "rspack.{,*.}<js>"];

export default {
  name: "webpack",
  title: "webpack",
  packages: ["webpack", "webpack-cli", "@rspack/core"],
  configs: [
    {
      files: FILES,
      isAnywhere: true,
      base: "<context>",
      entries: [
        "entry",
        "entry.*",
        "entry.*.import",
        "html-webpack-plugin().template",
        ...FEDERATION.entries,
      ],
      roots: ["resolve.modules"],
      paths: ["copy-webpack-plugin().patterns.from"],
      aliases: ["resolve.alias", "resolve.fallback"],
      extensions: ["resolve.extensions"],
      indexNames: ["resolve.mainFiles"],
      externals: ["externals", ...FEDERATION.externals],
    },
    {
      files: FILES,
      isAnywhere: true,
      base: "<context>",
      entries: ["resolveLoader.modules"],
      takesFolders: true,
    },
  ],
  settings: { context: { key: "context", default: "." } },
  entries: [{ what: "default entry", in: "src", files: "index.<js>" }],
} satisfies Framework;
