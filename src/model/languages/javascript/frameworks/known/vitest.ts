import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const inTests = (...keys: string[]): string[] =>
  keys.flatMap((key) => [`test.${key}`, `test.projects.test.${key}`]);

const KEYS = {
  base: "<roots>",
  entries: inTests(
    "setupFiles",
    "globalSetup",
    "include",
    "benchmark.include",
    "typecheck.include",
    "snapshotSerializers",
    "environment",
    "reporters",
    "runner",
    "diff",
    "snapshotEnvironment",
  ),
  paths: ["test.projects", "test.workspace", ...inTests("exclude", "coverage.include", "coverage.exclude")],
};

export default {
  name: "vitest",
  title: "Vitest",
  isForTests: true,
  packages: ["vitest"],
  configs: [
    {
      ...KEYS,
      files: ["vitest.config.{,*.}<js>", "vitest.*.config.<js>", "vitest.workspace.<js>"],
      aliases: ["resolve.alias", "test.projects.resolve.alias", ...inTests("alias")],
    },
    { ...KEYS, ...VITE_CONFIG, aliases: ["test.projects.resolve.alias", ...inTests("alias")] },
  ],
  settings: {
    root: { key: ["test.root", "root"], default: "." },
    others: { key: ["test.projects.root", "test.projects.test.root", ...inTests("dir")] },
    roots: { default: ["<root>", "<others>"] },
  },
  virtual: ["@vitest/browser/context"],
  names: [{ files: ["**/__{tests,mocks,snapshots}__", "**/__mocks__/**", "**/*.snap"] }],
} satisfies Framework;
