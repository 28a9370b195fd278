import type { Framework } from "../framework.ts";

export default {
  name: "vitepress",
  title: "VitePress",
  configs: [
    { files: [".vitepress/config.<js>", ".vitepress/config/index.<js>"], aliases: ["vite.resolve.alias"] },
  ],
  settings: { source: { key: "srcDir", default: "." } },
  entries: [
    { what: "theme", in: ".vitepress/theme", files: "index.<js>" },
    { what: "page", in: "<source>", files: "**/*.md", url: { from: "file", skips: ["index"] } },
    { what: "loader", in: "<source>", files: "**/*.{paths,data}.<js>" },
  ],
  names: [{ in: "<source>", files: "**/\\[*" }],
  aliases: { "@theme": ".vitepress/theme" },
  virtual: ["@{siteData,localSearchIndex}", "vue"],
  runsVitePlugins: true,
  public: "<source>/public",
} satisfies Framework;
