import type { Framework } from "../framework.ts";

export default {
  name: "migrations",
  title: "database",
  packages: [
    "umzug",
    "kysely",
    "node-pg-migrate",
    "db-migrate",
    "migrate-mongo",
    "@mikro-orm/migrations",
    "@slonik/migrator",
  ],
  entries: [{ what: "migration", files: "**/*migrations/{,*/}{,Migration}[0-9]*.<js>" }],
  names: [{ files: "**/*migrations/{,*/}{,Migration}[0-9]*" }],
} satisfies Framework;
