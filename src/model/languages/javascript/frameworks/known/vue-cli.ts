import type { Framework } from "../framework.ts";

export default {
  name: "vue-cli",
  title: "Vue CLI",
  packages: ["@vue/cli-service"],
  configs: [
    {
      files: "vue.config.<js>",
      manifestKey: "vue",
      entries: ["pages.*", "pages.*.entry", "configureWebpack.entry", "configureWebpack.entry.*"],
      paths: ["pages.*.template"],
      aliases: ["configureWebpack.resolve.alias", "chainWebpack.resolve.alias"],
      externals: ["configureWebpack.externals"],
    },
  ],
  entries: [{ what: "entry", in: "src", files: "main.<js>" }],
  aliases: { "@": "src" },
  public: "public",
} satisfies Framework;
