import type { Framework } from "../framework.ts";

export default {
  name: "nextra",
  title: "Nextra",
  packages: ["nextra"],
  entries: [
    { what: "sidebar", files: "**/_meta{,.global}.<js>" },
    {
      what: "page",
      in: ["content", "src/content"],
      files: "**/*.{md,mdx}",
      url: { from: "file", skips: ["index"] },
    },
  ],
} satisfies Framework;
