import type { Framework } from "../framework.ts";

export default {
  name: "gatsby",
  title: "Gatsby",
  packages: ["gatsby"],
  configs: [
    { files: "gatsby-config.<js>" },
    {
      files: "gatsby-node.<js>",
      aliases: [".setWebpackConfig().resolve.alias"],
      roots: [".setWebpackConfig().resolve.modules"],
    },
  ],
  entries: [
    { what: "page", in: "src/pages", files: "**/*.{<js>,md,mdx}", url: { from: "file", skips: ["index"] } },
    {
      what: "function",
      in: "src/api",
      files: "**/*.<js>",
      url: { from: "file", skips: ["index"], prefix: "/api" },
    },
    { what: "hook", files: ["gatsby-{browser,ssr}.<js>", "src/html.<js>"] },
    { what: "shadowed file", in: "src", files: "{gatsby-*,@*}/**" },
  ],
  names: [{ in: ["src/pages", "src/api"], files: ["**/{\\[*,\\{*,index.*}", "{404,500}.*"] }],
  virtual: ["@reach/router"],
  public: "static",
} satisfies Framework;
