import type { Framework } from "../framework.ts";

export default {
  name: "wxt",
  title: "WXT",
  packages: ["wxt"],
  configs: [{ files: "wxt.config.<js>", aliases: ["alias", "vite.resolve.alias"] }],
  settings: {
    source: { key: "srcDir", default: "." },
    entrypoints: { key: "entrypointsDir", base: "<source>", default: "entrypoints" },
    modules: { key: "modulesDir", default: ["modules", "<source>/modules"] },
    public: { key: "publicDir", default: ["public", "<source>/public"] },
    imports: {
      key: "imports.dirs",
      base: "<source>",
      default: ["components", "composables", "hooks", "utils"],
      keepsDefault: true,
    },
  },
  entries: [
    {
      what: "entry point",
      in: "<entrypoints>",
      files: "{*,*/index}.{<js>,html,css,scss,sass,less,styl,stylus}",
    },
    {
      what: "module",
      in: "<modules>",
      files: ["*.<js>", "*/index.<js>"],
      namesEntries: true,
      addsModules: true,
    },
    { what: "runtime config", in: "<source>", files: "app.config.<js>" },
  ],
  specialFolders: ["<entrypoints>"],
  names: [{ in: "<entrypoints>", files: "*" }],
  aliases: { "@": "<source>", "~": "<source>", "@@": ".", "~~": "." },
  virtual: ["#{imports,i18n,analytics}"],
  runsVitePlugins: true,
  tsconfig: { files: "**/.wxt/tsconfig.json", compilerOptions: {} },
  generated: [{ files: "{.wxt,.output}/**" }],
  autoImports: [{ in: "<imports>", files: ["*.<js>", "*/index.<js>"] }],
  public: "<public>",
} satisfies Framework;
