import type { Framework } from "../framework.ts";

const inProjects = (...keys: string[]): string[] => keys.flatMap((key) => [key, `projects.${key}`]);

export default {
  name: "jest",
  title: "Jest",
  isForTests: true,
  packages: ["jest", "jest-expo", "@vue/cli-plugin-unit-jest"],
  configs: [
    {
      files: ["jest.config.{,*.}{<js>,json}", "jest.*.config.{<js>,json}", "jest-e2e.json"],
      manifestKey: "jest",
      base: "<root>",
      entries: inProjects(
        "setupFiles",
        "setupFilesAfterEnv",
        "globalSetup",
        "globalTeardown",
        "testMatch",
        "testEnvironment",
        "resolver",
        "snapshotResolver",
        "snapshotSerializers",
        "reporters",
        "testSequencer",
        "testRunner",
        "testResultsProcessor",
        "runner",
        "runtime",
        "dependencyExtractor",
        "watchPlugins",
        "transform.*",
        "preset",
      ),
      paths: ["projects", ...inProjects("roots", "collectCoverageFrom")],
      entryRegexes: inProjects("testRegex"),
      aliases: inProjects("moduleNameMapper"),
      mapsByRegex: true,
      roots: inProjects("modulePaths", "moduleDirectories"),
    },
  ],
  settings: { root: { key: "rootDir", default: "." } },
  entries: [{ what: "test", files: "**/{test,spec}.<js>" }],
  names: [{ files: ["**/__{tests,mocks,snapshots}__", "**/__mocks__/**", "**/*.snap"] }],
  virtual: ["@jest/globals"],
} satisfies Framework;
