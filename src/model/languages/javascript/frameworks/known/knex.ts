import type { Framework } from "../framework.ts";

export default {
  name: "knex",
  title: "Knex",
  packages: ["knex"],
  configs: [{ files: "knexfile.<js>" }],
  settings: {
    migrations: { key: ["migrations.directory", "*.migrations.directory"], default: "migrations" },
    seeds: { key: ["seeds.directory", "*.seeds.directory"], default: "seeds" },
  },
  entries: [
    { what: "migration", in: "<migrations>", files: "*.<js>" },
    { what: "migration", files: "**/*migrations/[0-9]*.<js>" },
    { what: "seed", in: "<seeds>", files: "**/*.<js>" },
  ],
  names: [{ in: ["<migrations>", "<seeds>"], files: "[0-9]*" }, { files: "**/*migrations/[0-9]*" }],
} satisfies Framework;
