import type { Framework } from "../framework.ts";

export default {
  name: "prisma",
  title: "Prisma",
  packages: ["prisma", "@prisma/client"],
  configs: [{ files: "prisma.config.<js>", manifestKey: "prisma", paths: ["schema"] }],
  settings: { migrations: { key: "migrations.path", default: "prisma/migrations" } },
  entries: [{ what: "seed", in: "prisma", files: "seed.<js>" }],
  names: [{ in: "<migrations>", files: "**" }, { files: ["**/migrations/[0-9]*", "**/schema.prisma"] }],
  virtual: [".prisma/client{,/**}"],
  generated: [{ files: ["**/generated/prisma{,/**}", "prisma/generated/**"] }],
} satisfies Framework;
