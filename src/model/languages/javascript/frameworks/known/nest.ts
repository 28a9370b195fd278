import type { Framework } from "../framework.ts";

export default {
  name: "nest",
  title: "NestJS",
  packages: ["@nestjs/core"],
  configs: [
    {
      files: ["nest-cli.json", ".nestcli.json"],
      base: "<source>",
      entries: ["entryFile", "projects.*.entryFile"],
      paths: ["compilerOptions.assets", "compilerOptions.assets.include"],
    },
    {
      files: "nest-cli.json",
      entries: ["compilerOptions.webpackConfigPath", "projects.*.compilerOptions.webpackConfigPath"],
      paths: [
        "root",
        "projects.*.root",
        "compilerOptions.tsConfigPath",
        "projects.*.compilerOptions.tsConfigPath",
      ],
    },
  ],
  settings: { source: { key: ["sourceRoot", "projects.*.sourceRoot"], default: "src" } },
  entries: [{ what: "entry", in: "<source>", files: "main.<js>" }],
  generated: [{ in: "<source>", files: "metadata{,.ts,.js}" }],
} satisfies Framework;
