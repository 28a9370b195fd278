import type { Framework } from "../framework.ts";

export default {
  name: "sequelize",
  title: "Sequelize",
  packages: ["sequelize", "sequelize-cli"],
  configs: [{ files: ".sequelizerc", entries: ["config"] }],
  settings: {
    migrations: { key: "migrations-path", default: "migrations" },
    seeders: { key: "seeders-path", default: "seeders" },
    models: { key: "models-path", default: "models" },
  },
  entries: [
    { what: "migration", in: ["<migrations>", "<seeders>"], files: "*.<js>" },
    { what: "migration", files: "**/*{migrations,seeders}/[0-9]*.<js>" },
    { what: "model", in: "<models>", files: "*.<js>" },
  ],
  names: [
    { in: ["<migrations>", "<seeders>"], files: "[0-9]*" },
    { files: "**/*{migrations,seeders}/[0-9]*" },
  ],
} satisfies Framework;
