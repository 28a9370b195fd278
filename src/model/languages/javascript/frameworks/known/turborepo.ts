import type { Framework } from "../framework.ts";

export default {
  name: "turborepo",
  title: "Turborepo",
  packages: ["@turbo/gen"],
  entries: [{ what: "generator", files: "turbo/generators/config.<js>" }],
} satisfies Framework;
