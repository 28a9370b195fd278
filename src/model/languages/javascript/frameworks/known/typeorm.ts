import type { Framework } from "../framework.ts";

const KEYS = ["entities", "migrations", "subscribers"];

export default {
  name: "typeorm",
  title: "TypeORM",
  packages: ["typeorm"],
  configs: [
    {
      files: ["ormconfig.{<js>,json,yml,yaml}", "data-source.<js>", "datasource.<js>", "typeorm.config.<js>"],
      isShared: true,
      isAnywhere: true,
      entries: KEYS.flatMap((key) => [key, `typeorm().${key}`]),
    },
  ],
  entries: [{ what: "migration", files: "**/*migration{,s}/**/[0-9]*.<js>" }],
  names: [{ files: "**/*migration{,s}/**/[0-9]*" }],
} satisfies Framework;
