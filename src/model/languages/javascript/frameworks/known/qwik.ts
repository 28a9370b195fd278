import type { Framework } from "../framework.ts";

export default {
  name: "qwik",
  title: "Qwik City",
  packages: ["@builder.io/qwik-city", "@qwik.dev/router"],
  entries: [
    {
      what: "page",
      in: "src/routes",
      files: "**/index{,@*,!}.{<js>,md,mdx}",
      url: { from: "folder", skips: ["(*)"] },
    },
    {
      what: "layout",
      in: "src/routes",
      files: "**/{layout,layout-*,layout!,plugin,plugin@*,404,service-worker}.<js>",
    },
    { what: "root file", in: "src", files: "{root,entry.*}.<js>" },
  ],
  names: [{ in: "src/routes", files: "**/{*\\[*,(*)}" }],
  virtual: ["@qwik-{city-plan,router-config,client-manifest}"],
  public: "public",
} satisfies Framework;
