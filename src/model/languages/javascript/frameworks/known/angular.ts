import type { Framework } from "../framework.ts";

const TARGETS = ["architect", "targets"].flatMap((key) => [
  `projects.*.${key}.*.options`,
  `projects.*.${key}.*.configurations.*`,
]);

/** The options of Angular's builders that name a file to build or run. */
export const BUILDER_ENTRIES = [
  "main",
  "browser",
  "server",
  "polyfills",
  "ssr.entry",
  "scripts",
  "scripts.input",
  "styles",
  "styles.input",
  "index",
  "index.input",
  "karmaConfig",
  "runnerConfig",
  "providersFile",
  "setupFiles",
  "proxyConfig",
  "fileReplacements.with",
  "fileReplacements.replace",
];
export const BUILDER_PATHS = [
  "tsConfig",
  "webWorkerTsConfig",
  "ngswConfigPath",
  "routesFile",
  "project",
  "assets",
  "assets.input",
];

const inTargets = (keys: readonly string[]): string[] =>
  TARGETS.flatMap((target) => keys.map((key) => `${target}.${key}`));

export default {
  name: "angular",
  title: "Angular",
  packages: ["@angular/core"],
  configs: [
    {
      files: "angular.json",
      entries: inTargets(BUILDER_ENTRIES),
      paths: ["projects.*.root", "projects.*.sourceRoot", ...inTargets(BUILDER_PATHS)],
    },
    { files: "ng-package.json", entries: ["lib.entryFile"] },
  ],
  settings: { styles: { key: inTargets(["stylePreprocessorOptions.includePaths"]) } },
  entries: [{ what: "entry", in: "src", files: "{main,main.server,public_api,public-api}.ts" }],
  public: "public",
  stylePaths: "<styles>",
} satisfies Framework;
