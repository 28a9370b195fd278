import type { Framework } from "../framework.ts";

export default {
  name: "content-collections",
  title: "content",
  packages: ["contentlayer", "contentlayer2", "@content-collections/core", "fumadocs-mdx", "velite"],
  entries: [
    { what: "page", in: ["content", "src/content", "data"], files: "**/*.mdx" },
    { what: "schema", files: "content-collections.<js>" },
  ],
  virtual: ["contentlayer{,2}/generated", "content-collections", "fumadocs-mdx:*/*"],
  generated: [{ files: "{.contentlayer,.content-collections,.source,.velite}{,/**}" }],
} satisfies Framework;
