import { join } from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../../src/config/load.ts";
import { makeTree } from "../helpers.js";
import { absent, check, failing, refused } from "./helpers.js";

const noLogs = { version: 1, rules: [absent("no-logs", "**/*.log")] };
const asModule = `import { defineConfig } from "espalier";\nexport default defineConfig(${JSON.stringify(noLogs)});`;

test.each([
  ...["espalier.yml", "espalier.yaml", "espalier.json", ".alint.yml", "alint.yaml"].map((name) => [
    name,
    noLogs,
  ]),
  ...["ts", "mts", "js", "mjs"].map((extension) => [`espalier.config.${extension}`, asModule]),
])("%s is found from a folder below it", async (name, config) => {
  const root = makeTree({ [name]: config, "a.log": "", "src/deep/": "" });
  expect(await check(join(root, "src/deep"))).toEqual(failing("error no-logs a.log"));
});

test("the search ends at the top of the repository, where the default takes over", async () => {
  const root = makeTree({ "espalier.yml": noLogs, "inner/.git/": "", "inner/src/": "" });
  const cwd = join(root, "inner/src");
  expect(await loadConfig({ cwd })).toMatchObject({ root: cwd, source: "default", files: [] });
});

test("a native config hides foreign ones, and a second native one is mentioned", async () => {
  const other = { version: 1, rules: [absent("other", "*.log")] };
  expect(
    await check({ "espalier.yml": noLogs, "espalier.json": other, ".alint.yml": other, "a.log": "" }),
  ).toEqual({
    ...failing("error no-logs a.log"),
    stderr: "notice: espalier.json: this config is not read, because espalier.yml takes precedence\n",
  });
});

test.each([
  ["ci/strict.yml", "error no-logs ci/a.log"],
  [".config/espalier.yml", "error no-logs ci/a.log"],
  ["ci/espalier.yml", "error no-logs a.log"],
])("the root under --config %s", async (file, finding) => {
  expect(await check({ [file]: noLogs, "ci/a.log": "" }, "--config", file)).toEqual(failing(finding));
});

test("foreign configs run together, and one's `ignore` hides nothing from another", async () => {
  const tree = {
    ".alint.yml": noLogs,
    ".ls-lint.yml": "ls:\n  .log: kebab-case\nignore: [old]\n",
    "Bad.log": "",
    "old/Bad.log": "",
  };
  const { found } = await check(tree);
  expect(found.map((finding) => finding.replace(/^error (?!no-logs)\S+/, "ls-lint"))).toEqual([
    "error no-logs Bad.log",
    "error no-logs old/Bad.log",
    "ls-lint Bad.log",
  ]);
});

test("a foreign config can be named or extended", async () => {
  const tree = {
    "ci/.ls-lint.yml": "ls:\n  .ts: kebab-case\n",
    "espalier.yml": { extends: "./ci/.ls-lint.yml" },
    "Bad.ts": "",
  };
  const found = [expect.stringMatching(/^error \S+ Bad.ts$/)];
  expect((await check(tree)).found).toEqual(found);
  expect((await check(tree, "--config", "ci/.ls-lint.yml")).found).toEqual(found);
});

test.each([
  ["espalier.yml", "version: 2", ["espalier.yml:1:1: version: expected `1`, found 2"]],
  ["espalier.yml", "rule: []", ["espalier.yml:1:1: rule: unknown key `rule`", "Did you mean `rules`?"]],
  [
    "espalier.yml",
    "rules:\n  - kind: no_cycle",
    ["espalier.yml:2:5: rules[0].kind: unknown kind `no_cycle`", "Did you mean `no_cycles`?"],
  ],
  [
    "espalier.yml",
    "rules:\n  - { id: a, kind: no_cycles }\n  - { id: a, kind: no_cycles }",
    ["espalier.yml:3:7: rules[1].id: `a` is already the id of an earlier entry"],
  ],
  [
    "espalier.config.ts",
    'export default {\n  rules: [\n    { kind: "no_cycles", levl: "info" },\n  ],\n};',
    ["espalier.config.ts:3:26: rules[0].levl: unknown key `levl`", "Did you mean `level`?"],
  ],
  [".alint.yml", "rules: []", [".alint.yml:1:1: `version` is missing", "Add `version: 1`."]],
])("a mistake in %s is pointed at (%#)", async (name, text, lines) => {
  expect(await check({ [name]: text })).toEqual(refused(...lines));
});

test("a stray key that alint passes over is only a notice in its config", async () => {
  const config = "version: 1\nrules:\n  - { id: a, kind: no_empty_files, paths: '*.log', note: x }";
  expect(await check({ ".alint.yml": config, "a.log": "" })).toEqual({
    ...failing("error a a.log"),
    stderr: "notice: .alint.yml:3: `note` is not an option of `no_empty_files`, and is ignored\n",
  });
});

test("a config that is not UTF-8 is read as Latin-1, and says so", async () => {
  const config = Buffer.from("rules: [{ kind: file_absent, paths: café.log }]", "latin1");
  expect(await check({ "espalier.yml": config, "café.log": "" })).toEqual({
    ...failing("error file_absent café.log"),
    stderr: "notice: espalier.yml: this config is not UTF-8, and was read as Latin-1\n",
  });
});
