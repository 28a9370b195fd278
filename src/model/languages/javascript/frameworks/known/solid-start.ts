import type { Framework } from "../framework.ts";

export default {
  name: "solid-start",
  title: "SolidStart",
  packages: ["@solidjs/start"],
  configs: [
    { files: "app.config.<js>", isShared: true, entries: ["middleware"], aliases: ["vite.resolve.alias"] },
  ],
  entries: [
    {
      what: "route",
      in: "src/routes",
      files: "**/*.{<js>,md,mdx}",
      url: { from: "file", skips: ["index", "(*)"] },
    },
    { what: "root file", in: "src", files: "{app,entry-client,entry-server}.<js>" },
  ],
  names: [{ in: "src/routes", files: "**/{*\\[*,*(*,index.*}" }],
  aliases: { "~": "src" },
  public: "public",
} satisfies Framework;
