import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

export default {
  name: "adonis",
  title: "AdonisJS",
  packages: ["@adonisjs/core"],
  configs: [
    { files: "adonisrc.<js>" },
    // Version 5.
    {
      files: ".adonisrc.json",
      entries: ["preloads", "preloads.file", "providers", "aceProviders", "commands"],
      aliases: ["aliases"],
    },
    { files: "config/database.<js>", isShared: true },
    { ...VITE_CONFIG, entries: ["entrypoints", "entryPoints"].map((key) => `@adonisjs/vite().${key}`) },
    { ...VITE_CONFIG, entries: ["@adonisjs/inertia().ssr.entrypoint"] },
  ],
  settings: {
    config: { key: "directories.config", default: "config" },
    commands: { key: "directories.commands", default: "commands" },
    migrations: {
      key: ["directories.migrations", "connections.*.migrations.paths"],
      default: "database/migrations",
    },
    seeders: {
      key: ["directories.seeders", "directories.seeds", "connections.*.seeders.paths"],
      default: "database/seeders",
    },
    public: { key: "directories.public", default: "public" },
  },
  entries: [
    { what: "entry", files: ["{ace,server,env}.<js>", "bin/{server,console}.<js>"] },
    { what: "test runner", files: ["{,bin/}test.<js>", "tests/bootstrap.<js>"], isForTests: true },
    { what: "config", in: "<config>", files: "**/*.<js>" },
    { what: "command", in: "<commands>", files: ["**/*.<js>", "!**/_*"] },
    { what: "migration", in: "<migrations>", files: "**/*.<js>" },
    { what: "seeder", in: "<seeders>", files: "**/*.<js>" },
    // Version 5 names these in strings, and version 7 lists them in files that it generates.
    { what: "class", in: "app", files: "{Controllers,Exceptions,Listeners}/**/*.<js>" },
    { what: "contract", in: "contracts", files: "*.<js>" },
    {
      what: "class",
      in: "app",
      files: "{controllers,events,listeners,policies,transformers}/**/*.<js>",
      when: { dependsOn: ["@adonisjs/core@{,^,~}[7-9]*"] },
    },
  ],
  names: [{ in: "<migrations>", files: "**/[0-9]*" }],
  virtual: ["@ioc:*/**"],
  generated: [{ files: ".adonisjs/**" }],
  public: "<public>",
} satisfies Framework;
