import type { Framework } from "../framework.ts";

export default {
  name: "nuxt-mcp",
  title: "Nuxt MCP Toolkit",
  packages: ["@nuxtjs/mcp-toolkit"],
  entries: [{ what: "definition", in: "server/mcp", files: "**/*.<js>" }],
} satisfies Framework;
