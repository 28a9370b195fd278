// The few exports of ESLint's packages that affect which files a rule applies to.
import { isRecord } from "../../../support/collections.ts";
import { boundariesPreset } from "../boundaries/presets.ts";
import { flattened, standIn } from "./stand-in.ts";

/** `extends` is not expanded here. `EntryReader` does that. */
const config = (...entries: unknown[]): unknown[] => flattened(entries);
const globalIgnores = (ignores: unknown): unknown => ({ ignores });
const same = (value: unknown): unknown => value;

/** An entry with this key contains a whole config in the .eslintrc format. */
export const LEGACY_CONFIG = "legacy config";

class FlatCompat {
  config = (legacy: unknown): unknown[] => [{ [LEGACY_CONFIG]: legacy }];
  extends = (...names: unknown[]): unknown[] => this.config({ extends: names });
  env = (): unknown[] => [];
  plugins = (): unknown[] => [];
}

function boundariesExports(name: string, specifier: string, version: () => number): Record<string, unknown> {
  const presets = {
    recommended: boundariesPreset("recommended", version()),
    strict: boundariesPreset("strict", version()),
  };
  const createConfig = (entry: Record<string, unknown>, prefix = "boundaries"): unknown => ({
    files: ["**/*.{js,jsx,ts,tsx,mjs,cjs}"],
    ...entry,
    plugins: { [prefix]: standIn(name) },
    rules: Object.fromEntries(
      Object.entries(isRecord(entry.rules) ? entry.rules : {}).map(([rule, value]) => [
        rule.replace(/^boundaries\//, `${prefix}/`),
        value,
      ]),
    ),
  });
  const preset = /\/(recommended|strict)$/.exec(specifier)?.[1] as keyof typeof presets | undefined;
  return preset ? { ...presets[preset] } : { ...presets, configs: presets, createConfig };
}

export function standInFor(name: string, specifier: string, boundariesVersion: () => number): unknown {
  switch (name) {
    case "eslint":
    case "@eslint/config-helpers":
    case "typescript-eslint":
      return standIn(name, { config, defineConfig: config, globalIgnores });
    case "oxlint":
      return standIn(name, { defineConfig: same });
    case "@eslint/eslintrc":
      return standIn(name, { FlatCompat });
    case "@eslint/compat":
      return standIn(name, { fixupConfigRules: config, fixupPluginRules: same });
    case "eslint-plugin-project-structure":
    case "espalier":
      return standIn(name, {
        createFolderStructure: same,
        createIndependentModules: same,
        createFileComposition: same,
      });
    case "eslint-plugin-boundaries": {
      const own = boundariesExports(name, specifier, boundariesVersion);
      return "rules" in own ? own : standIn(name, own);
    }
    default:
      return standIn(name);
  }
}
