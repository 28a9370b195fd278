import type { Framework } from "../framework.ts";

export default {
  name: "astro",
  title: "Astro",
  packages: ["astro"],
  configs: [
    {
      files: "astro.config.<js>",
      entries: ["image.service", "image.endpoint", "logger", "session.driver"].map(
        (key) => `${key}.entrypoint`,
      ),
      aliases: ["vite.resolve.alias"],
    },
    { files: "astro.config.<js>", base: "<source>", entries: ["fetchFile"] },
  ],
  settings: {
    source: { key: "srcDir", default: "src" },
    public: { key: "publicDir", default: "public" },
  },
  entries: [
    {
      what: "page",
      in: "<source>/pages",
      files: ["**/*.{astro,md,mdx,mdoc,html,<js>}", "!**/_*", "!**/_*/**"],
      url: { from: "file", skips: ["index"] },
    },
    {
      what: "hook",
      in: "<source>",
      files: ["{middleware,actions}{,/index}.<js>", "{content.config,content/config,live.config,fetch}.<js>"],
    },
    { what: "content entry", in: "<source>", files: "{content,data}/**/*.{md,mdx,mdoc}" },
    { what: "database file", in: "db", files: "{config,seed}.<js>" },
  ],
  specialFolders: ["<source>/content"],
  names: [{ in: "<source>/pages", files: ["**/{*\\[*,_*,index.*}", "{404,500}.*"] }],
  virtual: [
    "astro:{actions,assets,components,container,content,db,i18n,middleware,prefetch,schema,scripts/*,ssr-manifest,static-paths}",
    "astro:{config,env}/{client,server}",
    "astro:transitions{,/client}",
    "astro/tsconfigs/*",
  ],
  runsVitePlugins: true,
  tsconfig: { files: "astro/tsconfigs/*", compilerOptions: { verbatimModuleSyntax: true } },
  generated: [{ files: ".astro/**" }],
  public: "<public>",
  inlineExports: ["prerender"],
} satisfies Framework;
