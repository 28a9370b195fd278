import type { Framework } from "../framework.ts";

const FILES = ["vite.config.{,*.}<js>", "vite.*.config.<js>"];

/** Where Vite's plugins, and the frameworks built on it, get their options. */
export const VITE_CONFIG = { files: FILES, isShared: true } as const;

export default {
  name: "vite",
  title: "Vite",
  packages: ["vite", "rolldown-vite", "vite-plus"],
  configs: [
    {
      files: FILES,
      base: "<root>",
      entries: [
        "input",
        "input.*",
        "build.*.input",
        "build.*.input.*",
        "build.lib.entry",
        "build.lib.entry.*",
        "build.ssr",
        "environments.*.input",
        "environments.*.input.*",
        "environments.*.build.*.input",
        "environments.*.build.*.input.*",
      ],
      paths: ["envDir", "optimizeDeps.entries", "server.warmup.*", "server.fs.allow", "css.postcss"],
      aliases: ["resolve.alias"],
      extensions: ["resolve.extensions"],
      externals: ["build.*.external"],
    },
  ],
  settings: {
    root: { key: "root", default: "." },
    public: { key: "publicDir", base: "<root>", default: "public" },
    styles: { key: ["css.preprocessorOptions.*.loadPaths", "css.preprocessorOptions.*.includePaths"] },
  },
  entries: [{ what: "page", in: "<root>", files: "index.html" }],
  runsVitePlugins: true,
  public: "<public>",
  stylePaths: "<styles>",
} satisfies Framework;
