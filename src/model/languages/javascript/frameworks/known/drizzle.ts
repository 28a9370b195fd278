import type { Framework } from "../framework.ts";

export default {
  name: "drizzle",
  title: "Drizzle",
  packages: ["drizzle-kit"],
  configs: [
    {
      files: ["drizzle.config.{<js>,json}", "drizzle{.,-}*.config.<js>"],
      entries: ["schema"],
      takesFolders: true,
    },
  ],
  settings: { migrations: { key: "out", default: "drizzle" } },
  names: [{ in: "<migrations>", files: "**" }],
} satisfies Framework;
