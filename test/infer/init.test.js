import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { downward, findLayers } from "../../src/infer/layering.ts";
import { makeTree, readTree, report, runCli, writeTree } from "../helpers.js";
import { failingRules, imports, initialised, many } from "./helpers.js";

const app = {
  "src/screens/main-view.ts": imports(...Array.from({ length: 8 }, (_, i) => `../features/part-${i}`)),
  ...many(8, (i) => [`src/features/part-${i}/index.ts`, imports("./inner-part", "../../base/tool-0")]),
  ...many(8, (i) => [`src/features/part-${i}/inner-part.ts`, imports(`../../base/tool-${i}`)]),
  ...many(8, (i) => [`src/base/tool-${i}.ts`, ""]),
  "src/base/oddOne.ts": imports("../screens/main-view"),
};

describe("an app with features", () => {
  test("gets its layers, entry files and names, with the evidence and the exceptions", async () => {
    const { root, text, config } = await initialised(app);
    expect(config.rules).toEqual([
      { id: "src-layers", kind: "layers", layers: ["src/screens", "src/features/*", "src/base"] },
      { id: "entry-files", kind: "no_internal_imports", modules: "src/features/*" },
      { kind: "no_cycles" },
      { kind: "no_unresolved_imports" },
      { id: "kebab-files", kind: "filename_case", paths: "src/**/*.ts", case: "kebab-case" },
      { id: "kebab-folders", kind: "dirname_case", paths: "**", case: "kebab-case" },
    ]);
    expect(text).toContain("24 of 25 imports");
    expect(text).toContain("17 of 18 files");
    expect((await report(root)).summary.baselined).toBe(2);
  });

  test.each([
    ["src/base/new-tool.ts", imports("../features/part-1"), "src-layers"],
    ["src/features/part-1/new-part.ts", imports("../part-2"), "src-layers"],
    ["src/screens/new-view.ts", imports("../features/part-1/inner-part"), "entry-files"],
    ["src/base/newTool.ts", "", "kebab-files"],
  ])("a planted %s turns the check red", async (path, text, rule) => {
    const { root } = await initialised(app);
    writeTree(root, { [path]: text });
    expect(await failingRules(root)).toEqual([rule]);
  });

  test("suggest shows only what the config lacks", async () => {
    const config = {
      version: 1,
      extends: ["espalier:oss-baseline"],
      rules: [{ kind: "no_cycles" }, { kind: "layers", layers: ["src/base"] }],
    };
    const { stdout } = await runCli(
      makeTree({ ...app, "espalier.json": config, "old.bak": "" }),
      "suggest",
      "--format",
      "json",
    );
    expect(
      JSON.parse(stdout)
        .proposals.map(({ id }) => id)
        .sort(),
    ).toEqual(["agent-hygiene", "entry-files", "kebab-files", "kebab-folders", "no_unresolved_imports"]);
  });
});

test("a workspace gets the order of its packages", async () => {
  const member = (folder, name, ...uses) => ({
    [`${folder}/package.json`]: { name, main: "src/index.ts" },
    ...many(3, (i) => [`${folder}/src/${i === 0 ? "index" : `part-${i}`}.ts`, imports(...uses)]),
  });
  const { root, config } = await initialised({
    "package.json": { workspaces: ["apps/*", "packages/*"] },
    ...member("apps/web", "web", "@x/ui"),
    ...member("packages/ui", "@x/ui", "@x/core"),
    ...member("packages/core", "@x/core"),
  });
  expect(config.rules[0]).toEqual({
    id: "package-layers",
    kind: "layers",
    layers: ["apps/web", "packages/ui", "packages/core"],
  });
  writeTree(root, { "packages/core/src/part-9.ts": imports("@x/ui") });
  expect(await failingRules(root)).toEqual(["package-layers"]);
});

test("applications that nothing imports are the top layer, the next one too", async () => {
  const member = (folder, ...uses) => ({
    [`${folder}/package.json`]: { name: folder.split("/")[1], main: "index.ts" },
    ...many(3, (i) => [`${folder}/${i === 0 ? "index" : `part-${i}`}.ts`, imports(...uses)]),
  });
  const { root, config } = await initialised({
    "package.json": { workspaces: ["apps/*", "packages/*"] },
    ...member("apps/web", "ui"),
    ...member("apps/docs", "core"),
    ...member("packages/ui", "core"),
    ...member("packages/core"),
  });
  expect(config.rules[0].layers).toEqual(["apps/*", "packages/ui", "packages/core"]);
  writeTree(root, member("apps/admin", "docs"));
  expect(await failingRules(root)).toEqual(["package-layers"]);
});

test("a file named like a layer counts with it, as it does for the rule", async () => {
  const { root, text } = await initialised({
    ...many(20, (i) => [`ui/view-${i}.ts`, imports("../model/item")]),
    "model/item.ts": "",
    "model.ts": imports("./ui/view-0"),
  });
  expect(text).toContain("20 of 21 imports");
  expect((await report(root)).summary.baselined).toBe(1);
});

test("two mixed cases are one rule, whose evidence is what the rule finds", async () => {
  const { root, text, config } = await initialised({
    ...many(20, (i) => [`Card${i}.ts`, ""]),
    ...many(19, (i) => [`makeCard${i}.test.ts`, ""]),
    "card.Odd-Part.ts": "",
  });
  expect(config.rules.at(-1)).toMatchObject({ kind: "filename_case", case: ["camelCase", "PascalCase"] });
  expect(text).toContain("39 of 40 files");
  expect((await report(root)).summary.baselined).toBe(1);
});

test("names that a framework dictates, and a folder with its own case, are left out of a convention", async () => {
  const { config } = await initialised({
    ...many(20, (i) => [`ui/Card${i}.tsx`, ""]),
    ...many(5, (i) => [`ui/[shaders]/soft_light${i}.tsx`, ""]),
    "ui/index.tsx": "",
    "ui/useCard.tsx": "",
  });
  expect(config.rules.filter(({ kind }) => kind === "filename_case")).toMatchObject([
    {
      case: "PascalCase",
      paths: ["ui/**/*.tsx", "!ui/\\[shaders\\]/**/*.tsx", "!**/index.*", "!**/use[A-Z]*"],
    },
    { case: "snake_case", paths: "ui/\\[shaders\\]/**/*.tsx" },
  ]);
});

test("code without an order gets no layers, and its cycles go into the baseline", async () => {
  const { config } = await initialised({
    ...many(5, (i) => [`a/one-${i}.ts`, imports(`../b/Two${i}`)]),
    ...many(5, (i) => [`b/Two${i}.ts`, imports(`../a/one-${i}`)]),
  });
  expect(config.rules.map(({ kind }) => kind)).toEqual([
    "no_cycles",
    "no_unresolved_imports",
    "filename_case",
    "filename_case",
  ]);
});

test.each([
  [{}, ["espalier:oss-baseline"]],
  [{ "Cargo.toml": "[package]\n", "src/lib.rs": "" }, ["espalier:oss-baseline", "espalier:rust"]],
])("an empty or non-JavaScript repository gets its rulesets (%#)", async (files, rulesets) => {
  expect((await initialised(files)).config.extends.map((entry) => entry.use ?? entry)).toEqual(rulesets);
});

test.each([
  [{ "espalier.yml": "version: 1\n" }, "espalier suggest"],
  [{ ".ls-lint.yml": "ls: {}\n" }, "espalier migrate"],
])("it overwrites and shadows nothing (%#)", async (files, advice) => {
  const root = makeTree(files);
  expect(await runCli(root, "init")).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
  expect(readTree(root)).toEqual(files);
});

test("the layers of any graph without a cycle have every import pointing down", () => {
  const pair = fc.tuple(fc.nat(8), fc.nat(8), fc.integer({ min: 1, max: 50 })).filter(([a, b]) => a < b);
  fc.assert(
    fc.property(fc.uniqueArray(pair, { selector: ([a, b]) => `${a} ${b}` }), (pairs) => {
      const arcs = pairs.map(([from, to, weight]) => ({ from: `n${from}`, to: `n${to}`, weight }));
      const total = arcs.reduce((sum, { weight }) => sum + weight, 0);
      expect(downward(arcs, findLayers(arcs))).toEqual({ kept: total, total });
    }),
    { seed: 5 },
  );
});

test("it refuses --config, rather than write to another place than was asked for", async () => {
  const root = makeTree();
  expect([(await runCli(root, "init", "--config", "other.yml")).code, readTree(root)]).toEqual([2, {}]);
});

test("one old offender goes into the baseline, and the ruleset's rule stays on", async () => {
  const { root } = await initialised({ "Cargo.toml": "[package]\n", "src/lib.rs": "", "src/OldName.rs": "" });
  writeTree(root, { "src/NewName.rs": "" });
  expect(await failingRules(root)).toEqual(["rust-sources-snake-case"]);
});

test("unused files are guarded in the packages whose entries are known", async () => {
  const { root, config } = await initialised({
    "package.json": { workspaces: ["lib", "tool"] },
    "lib/package.json": { name: "lib", main: "index.js" },
    "lib/index.js": imports(...Array.from({ length: 7 }, (_, i) => `./p${i}.js`)),
    ...many(8, (i) => [`lib/p${i}.js`, ""]),
    "tool/package.json": { name: "tool" },
    "tool/p.js": "",
  });
  expect(config.rules).toContainEqual({ kind: "no_orphans", paths: "!tool/**" });
  expect(await report(root)).toMatchObject({ summary: { baselined: 1 }, notices: [] });
  writeTree(root, { "lib/unused.js": "" });
  expect(await failingRules(root)).toEqual(["no_orphans"]);
});

test("suggest --explain names the files that each proposal is based on", async () => {
  const root = makeTree({ ...app, "old.bak": "" });
  const { stdout } = await runCli(root, "suggest", "--explain");
  expect(stdout).toMatch(/agent-hygiene.*\n +Would report\n +old\.bak\n/);
  expect(stdout).toMatch(/src-layers.*\n +Seen in\n(?:.*\n){4} +Would report\n +src\/base\/oddOne\.ts:1\n/);
  const { proposals } = JSON.parse((await runCli(root, "suggest", "--explain", "--format", "json")).stdout);
  expect(proposals.find(({ id }) => id === "kebab-files").files.breaking).toEqual(["src/base/oddOne.ts"]);
});

test("many carried rules get a file of their own, and still guard", async () => {
  const ban = (_, i) => ({
    name: `no-${i}`,
    severity: "error",
    from: { path: "^src/base" },
    to: { path: `^old/${i}` },
  });
  const forbidden = Array.from({ length: 12 }, ban);
  const old = { "old/0.ts": "", "old/1.ts": "", "src/base/tool-0.ts": imports("../../old/0") };
  const { root, config } = await initialised({ ...app, ...old, ".dependency-cruiser.json": { forbidden } });
  expect(config.extends).toContain("./espalier.carried.yml");
  writeTree(root, { "src/base/tool-1.ts": imports("../../old/1") });
  expect(await failingRules(root)).toEqual(["no-1"]);
});

test("a package that is only hoisted is not ignored", async () => {
  const { config } = await initialised({
    "package.json": { workspaces: ["a", "b"] },
    "a/package.json": { dependencies: { lodash: "4" } },
    "b/package.json": {},
    "package-lock.json": { lockfileVersion: 3, packages: { "node_modules/lodash": { version: "4.0.0" } } },
    ...many(4, (i) => [`b/p${i}.js`, imports("lodash")]),
  });
  expect(config.rules).toContainEqual({ kind: "no_unresolved_imports" });
});

test("carried rules bring their tsconfig and their aliases along", async () => {
  const modules = [{ name: "base", pattern: "src/base/**", allowImportsFrom: ["src/base/**", "old/0.ts"] }];
  const pathAliases = { baseUrl: ".", paths: { "%/*": ["old/*"] } };
  const rules = { "project-structure/independent-modules": [2, { modules, pathAliases }] };
  const { root, config } = await initialised({
    ".dependency-cruiser.json": {
      forbidden: [{ name: "no-db", severity: "error", from: {}, to: { path: "^db/" } }],
      options: { tsConfig: { fileName: "checks.json" } },
    },
    ".eslintrc.json": { rules },
    "checks.json": { compilerOptions: { paths: { "~/*": ["./db/*"] } } },
    "src/base/a.ts": imports("%/0"),
    "src/main.ts": imports("~/rows"),
    "db/rows.ts": "",
    "old/0.ts": "",
  });
  expect(config).toMatchObject({ aliases: { "%/*": ["old/*"] }, tsconfigs: { ".": "checks.json" } });
  expect((await report(root)).summary).toMatchObject({ baselined: 1, total_violations: 0 });
  writeTree(root, { "src/other.ts": imports("~/rows") });
  expect(await failingRules(root)).toEqual(["no-db"]);
});

test("a repository in two languages lists both, so that its rules judge both", async () => {
  const { root, config } = await initialised({
    ...app,
    "shop/__init__.py": "",
    "shop/a.py": "import shop.b\n",
    "shop/b.py": "",
  });
  expect(config.languages).toEqual(["javascript", "python"]);
  writeTree(root, { "shop/b.py": "import shop.a\n" });
  expect(await failingRules(root)).toEqual(["no_cycles"]);
});

test.each([
  [{}, true],
  [{ languages: ["javascript"] }, false],
])("suggest proposes `languages` unless the config has it (%#)", async (settings, isProposed) => {
  const root = makeTree({ "a.js": "", "b.py": "", "espalier.json": { version: 1, ...settings, rules: [] } });
  const { stdout } = await runCli(root, "suggest", "--format", "yaml");
  expect(stdout.startsWith("languages: [javascript, python]\n")).toBe(isProposed);
});
