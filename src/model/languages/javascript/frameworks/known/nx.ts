import type { Framework } from "../framework.ts";
import { BUILDER_ENTRIES, BUILDER_PATHS } from "./angular.ts";

const inTargets = (keys: readonly string[]): string[] =>
  ["targets.*.options", "targets.*.configurations.*"].flatMap((target) =>
    keys.map((key) => `${target}.${key}`),
  );

export default {
  name: "nx",
  title: "Nx",
  packages: ["nx", "@nx/*", "@nrwl/*"],
  configs: [
    { files: "nx.json" },
    {
      files: "project.json",
      isShared: true,
      manifestKey: "nx",
      base: "<workspace>",
      entries: inTargets([
        ...BUILDER_ENTRIES,
        "additionalEntryPoints",
        "additionalEntryPoints.entryPath",
        "webpackConfig",
        "esbuildConfig",
        "rollupConfig",
        "jestConfig",
        "setupFile",
      ]),
      paths: ["sourceRoot", ...inTargets(BUILDER_PATHS)],
    },
    {
      files: "generators.json",
      isShared: true,
      entries: ["generators.*.factory", "generators.*.implementation"],
    },
    { files: "executors.json", isShared: true, entries: ["executors.*.implementation"] },
  ],
  placeholders: { "{projectRoot}": ".", "{workspaceRoot}": "<workspace>" },
  settings: { workspace: { nearest: "nx.json" } },
  entries: [{ what: "preset", files: "jest.preset.<js>" }],
} satisfies Framework;
