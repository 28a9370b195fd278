import type { RuleTranslator } from "./rule-translator.ts";

interface Plugin {
  packages: string[];
  /** The usual prefixes of the plugin. They are used if a config does not show which package a prefix refers to. */
  prefixes: string[];
  /** The prefix of the settings that the plugin's rules read. */
  settings?: string;
  /** The rule, if any, that also checks files that are not code. */
  aboutAllFiles?: string;
  load(): Promise<{ rules: Record<string, RuleTranslator | undefined> }>;
}

export const plugins: Plugin[] = [
  {
    packages: ["eslint-plugin-boundaries"],
    prefixes: ["boundaries"],
    settings: "boundaries/",
    load: () => import("./boundaries/rules.ts"),
  },
  {
    packages: ["@nx/eslint-plugin", "@nrwl/eslint-plugin-nx"],
    prefixes: ["@nx", "@nrwl/nx", "@nx/nx"],
    load: () => import("./nx.ts"),
  },
  {
    packages: ["eslint-plugin-project-structure"],
    prefixes: ["project-structure"],
    settings: "project-structure/",
    aboutAllFiles: "folder-structure",
    load: () => import("./project-structure/rules.ts"),
  },
  { packages: ["eslint-plugin-grapes"], prefixes: ["grapes"], load: () => import("./grapes.ts") },
  {
    packages: ["eslint-plugin-import", "eslint-plugin-import-x"],
    prefixes: ["import", "import-x"],
    load: () => import("./restricted-paths.ts"),
  },
];
