// The merging of configs was compared with oxlint itself, running a plugin that prints its options and settings.
import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";
import { importing } from "./architecture-tools.js";
import { located, locatedAndMigrated } from "./migrated.js";

const RULE = "boundaries/dependencies";
const FOUND = `${RULE} src/ui/a.js:1`;
const jsPlugins = ["eslint-plugin-boundaries"];
const settings = { "boundaries/elements": ["ui", "db"].map((type) => ({ type, pattern: `src/${type}` })) };
const setTo = (level, verdict = "disallow") => ({ [RULE]: [level, { default: verdict }] });
const config = { jsPlugins, settings, rules: setTo("deny") };
const sources = { "src/ui/a.js": importing("../db/a.js"), "src/db/a.js": "" };
const check = (files) => locatedAndMigrated({ ...sources, ...files });

test.each([
  [".oxlintrc.json", config],
  [".oxlintrc.jsonc", `// A comment\n${JSON.stringify(config)}`],
  [
    "oxlint.config.ts",
    `import { defineConfig } from "oxlint";\nexport default defineConfig({ extends: [${JSON.stringify({ jsPlugins, rules: config.rules })}], settings: ${JSON.stringify(settings)} });`,
  ],
])("%s is read", async (name, content) => {
  expect(await check({ [name]: content })).toEqual([FOUND]);
});

test.each([
  [{ overrides: [{ files: ["a.js"], rules: setTo("warn") }] }, [`${FOUND} warning`]],
  [{ overrides: [{ files: ["src/ui/**"], rules: { [RULE]: "allow" } }] }, []],
  [{ overrides: [{ files: ["*.js"], excludeFiles: ["src/ui/*"], rules: { [RULE]: "off" } }] }, [FOUND]],
  [{ ignorePatterns: ["ui"] }, []],
])("with %j", async (more, expected) => {
  expect(await check({ ".oxlintrc.json": { ...config, ...more } })).toEqual(expected);
});

test("a plugin may have another name", async () => {
  const renamed = {
    jsPlugins: [{ name: "arch", specifier: jsPlugins[0] }],
    settings,
    rules: { "arch/dependencies": config.rules[RULE] },
  };
  expect(await check({ ".oxlintrc.json": renamed })).toEqual(["arch/dependencies src/ui/a.js:1"]);
});

test("an extended config's overrides come last, and its ignorePatterns do not count", async () => {
  const base = {
    jsPlugins,
    ignorePatterns: ["ui"],
    overrides: [{ files: ["src/ui/*"], rules: setTo("warn") }],
  };
  const own = { extends: ["./lint/base.json"], settings, rules: setTo("error", "allow") };
  expect(await check({ "lint/base.json": base, ".oxlintrc.json": own })).toEqual([`${FOUND} warning`]);
});

test("a config in a subfolder replaces the one above", async () => {
  expect(await check({ ".oxlintrc.json": config, "src/ui/.oxlintrc.json": {} })).toEqual([]);
  const inner = { extends: ["../../.oxlintrc.json"], settings };
  expect(await check({ ".oxlintrc.json": config, "src/ui/.oxlintrc.json": inner })).toEqual([
    `${RULE}:src/ui src/ui/a.js:1`,
  ]);
});

test("oxlint's comments disable a finding", async () => {
  const line = 'import "../db/a.js";\n';
  const text = `// oxlint-disable-next-line ${RULE}\n${line}/* oxlint-disable */\n${line}/* oxlint-enable */\n${line}`;
  expect(await located({ ...sources, ".oxlintrc.json": config, "src/ui/a.js": text })).toEqual([
    `${RULE} src/ui/a.js:6`,
  ]);
});

test.each([
  [{ extends: ["./gone.json"] }, "`./gone.json` does not exist"],
  [{ extends: ["./.oxlintrc.json"] }, "extends itself"],
  [{ overrides: [{ rules: {} }] }, "files"],
])("%j is an error", async (more, message) => {
  const { code, stderr } = await runCli(makeTree({ ".oxlintrc.json": { ...config, ...more } }), "check");
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
