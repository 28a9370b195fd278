import type { Framework } from "../framework.ts";

const FILES = ["playwright.config.{,*.}<js>", "playwright{.,-}*.config.<js>"];

export default {
  name: "playwright",
  title: "Playwright",
  isForTests: true,
  packages: ["@playwright/test", "@playwright/experimental-ct-*"],
  configs: [
    {
      files: FILES,
      entries: ["globalSetup", "globalTeardown", "reporter"],
      paths: ["tsconfig", "snapshotDir"],
    },
    { files: FILES, base: "<tests>", entries: ["testMatch", "projects.testMatch"], matchesAnywhere: true },
  ],
  settings: { tests: { key: ["testDir", "projects.testDir"], default: "." } },
  entries: [
    { what: "set-up file", in: "<tests>", files: "**/*.teardown.<js>" },
    { what: "set-up file", files: "playwright/index.<js>" },
  ],
  names: [{ files: "**/*-snapshots{,/**}" }],
} satisfies Framework;
