import type { Framework } from "../framework.ts";

const url = { from: "file", skips: ["index", "(*)"] } as const;

export default {
  name: "nitro",
  title: "Nitro",
  configs: [
    {
      files: "nitro.config.<js>",
      entries: ["plugins", "errorHandler", "handlers.handler"],
      aliases: ["alias"],
    },
  ],
  settings: { source: { key: ["srcDir", "serverDir"], default: "." } },
  entries: [
    { what: "route", in: "<source>/routes", files: "**/*.<js>", url },
    { what: "route", in: "<source>/api", files: "**/*.<js>", url: { ...url, prefix: "/api" } },
    { what: "hook", in: "<source>", files: "{middleware,plugins,tasks}/**/*.<js>" },
  ],
  names: [{ in: ["<source>/routes", "<source>/api"], files: "**/{*\\[*,(*)}" }],
  aliases: { "~": "<source>", "@": "<source>", "~~": ".", "@@": "." },
  virtual: ["#imports", "#internal/**", "h3"],
  generated: [{ files: "{.nitro,.output}/**" }],
  autoImports: [{ in: "<source>/utils", files: "**/*.<js>" }],
  public: "public",
} satisfies Framework;
