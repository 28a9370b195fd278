import type { Framework } from "../framework.ts";

export default {
  name: "prisma",
  title: "Prisma",
  packages: ["prisma", "@prisma/client"],
  configs: [
    { files: "prisma.config.<js>", manifestKey: "prisma" },
    { files: ".config/prisma.<js>", base: ".config" },
  ],
  settings: {
    schema: { key: "schema", startsAtConfig: true, default: "prisma/schema.prisma" },
    // The migrations are next to the schema, or inside it if the schema is a folder.
    migrations: {
      key: "migrations.path",
      startsAtConfig: true,
      default: ["<schema>/../migrations", "<schema>/migrations"],
    },
  },
  entries: [
    { what: "seed", in: "prisma", files: "seed.<js>" },
    { what: "schema", files: ["schema.prisma", "prisma/**/*.prisma"], when: { lacks: ["schema"] } },
    { what: "migration", in: "<migrations>", files: "*/migration.sql" },
  ],
  names: [{ in: "<migrations>", files: "**" }, { files: ["**/migrations/[0-9]*", "**/schema.prisma"] }],
  virtual: [".prisma/client{,/**}"],
  generated: [{ files: ["**/generated/prisma{,/**}", "prisma/generated/**"] }],
} satisfies Framework;
