import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { makeTree, report, runCli } from "../helpers.js";
import { imports, many, withDependencies } from "./helpers.js";

async function proposed(tree) {
  const { stdout } = await runCli(makeTree(tree), "init", "--dry-run", "--format", "json");
  const { config, left_out: leftOut } = JSON.parse(stdout);
  const rulesOf = (kind) => load(config).rules.filter((rule) => rule.kind === kind);
  return { rulesOf, leftOut: leftOut.map(({ id }) => id) };
}

const files = (count, path, text = "") => many(count, (i) => [path.replaceAll("#", i), text]);
const uses = (from, to, count = 6) => ({
  ...files(count, `src/${from}/${to}#.ts`, imports(`../${to}/a`)),
  [`src/${to}/a.ts`]: "",
});
const app = {
  "package.json": { main: "src/main.js" },
  "src/main.js": imports(...Array.from({ length: 40 }, (_, i) => `./parts/p${i}.js`)),
  ...files(40, "src/parts/p#.js"),
};

describe("layers", () => {
  test.each([
    ["names that say nothing", uses("billing", "mail"), []],
    ["names that say the opposite", uses("types", "components", 30), []],
    [
      "very many imports, below a command",
      { ...uses("server", "store", 30), ...uses("cmd", "server", 1), ...uses("cmd", "store", 1) },
      [["src/cmd", "src/server", "src/store"]],
    ],
    ["very many imports", uses("billing", "mail", 30), [["src/billing", "src/mail"]]],
    [
      "a step that the names explain, above one that they do not",
      { ...uses("pages", "billing"), ...uses("billing", "mail") },
      [["src/pages", ["src/billing", "src/mail"]]],
    ],
    [
      "types that use components",
      { ...uses("pages", "components"), ...uses("types", "components"), ...uses("components", "utils") },
      [["src/pages", ["src/components", "src/types"], "src/utils"]],
    ],
  ])("%s", async (_, tree, expected) => {
    const { rulesOf, leftOut } = await proposed(tree);
    expect(rulesOf("layers").map(({ layers }) => layers)).toEqual(expected);
    expect(leftOut.includes("src-layers")).toBe(expected.length === 0);
  });

  test("a library of independent packages gets none", async () => {
    const member = (name, text) => ({
      [`packages/${name}/package.json`]: { name, main: "p0.js" },
      ...files(4, `packages/${name}/p#.js`, text),
    });
    const { rulesOf, leftOut } = await proposed({
      "package.json": { workspaces: ["packages/*"] },
      ...member("slugs", imports("dates")),
      ...member("dates", ""),
      ...member("money", ""),
    });
    expect(rulesOf("layers")).toEqual([]);
    expect(leftOut).toContain("package-layers");
  });
});

test("names in three cases get no rule, and init and suggest say why", async () => {
  const tree = { ...files(10, "tax-rate#.ts"), ...files(10, "taxRate#.ts"), ...files(10, "TaxRate#.ts") };
  const root = makeTree(tree);
  const reason = "the file names use several cases (10 in kebab-case, 10 in camelCase and 10 in PascalCase).";
  const dryRun = await runCli(root, "init", "--dry-run");
  expect(dryRun.stdout).not.toContain("filename_case");
  expect(dryRun.stderr).toContain(reason);
  for (const command of ["init", "suggest"])
    expect((await runCli(root, command)).stdout).toContain(`  filename_case: ${reason}\n    Choose a case`);
});

test("a folder named demo is a feature if the product imports it", async () => {
  const { rulesOf } = await proposed({
    ...files(9, "src/tax-rate#.ts", imports("./demo/demo-view")),
    "src/demo/demo-view.ts": "",
    "demo/Odd_Name.ts": "",
    "playground/Odd_Name.ts": "",
  });
  expect(rulesOf("filename_case")).toMatchObject([{ paths: "src/**/*.ts" }]);
  const { rulesOf: atRoot } = await proposed({
    ...files(9, "tax-rate#.ts", imports("./ui/demo/demo-view")),
    "ui/demo/demo-view.ts": "",
    "demo/Odd_Name.ts": "",
  });
  expect(atRoot("filename_case")).toMatchObject([{ paths: ["**/*.ts", "!demo/**"] }]);
});

test("clusters and templates stay out of the baseline, and the first check asks nothing", async () => {
  const root = makeTree({
    ...app,
    ...many(12, (i) => [`jobs/j${i}.js`, imports(`$gen/m${i}`)]),
    "templates/page.js": imports("./missing.js"),
    "src/stray.js": "",
  });
  const { stdout } = await runCli(root, "init");
  expect(stdout).toContain('add `entry_points: ["jobs/**"]` to the config');
  expect(stdout).toContain('If no tool provides these imports, remove `"$gen/*"` from `ignore`.');
  expect(await report(root)).toMatchObject({ summary: { baselined: 1, total_violations: 0 }, notices: [] });
});

test.each([
  ["no_orphans", files(9, "src/parts/old#.js")],
  ["no_unresolved_imports", files(9, "src/parts/p#.js", imports("./gone.js"))],
])("a noisy %s is left out with a reason", async (kind, noise) => {
  const { rulesOf, leftOut } = await proposed({ ...app, ...noise });
  expect(rulesOf(kind)).toEqual([]);
  expect(leftOut).toContain(kind);
});

test.each([
  ["few unused exports", files(2, "src/parts/p#.js", "export const a = 1;\n"), [{}]],
  [
    "many that their own file uses",
    files(9, "src/parts/p#.js", "export const a = 1;\nconsole.log(a);\n"),
    [{ used_in_file: "ignore" }],
  ],
  ["many that nothing uses", files(9, "src/parts/p#.js", "export const a = 1;\n"), []],
])("no_unused_exports, with %s", async (_, parts, options) => {
  const kind = "no_unused_exports";
  const { rulesOf, leftOut } = await proposed({ ...app, ...parts });
  expect(rulesOf(kind)).toEqual(options.map((each) => ({ kind, ...each })));
  expect(leftOut.includes(kind)).toBe(options.length === 0);
});

test.each([
  [7, true],
  [2, false],
])("no_unused_dependencies, with %i of 8 in use", async (used, isWritten) => {
  const kind = "no_unused_dependencies";
  const names = Array.from({ length: 8 }, (_, i) => `tiny-${i}`);
  const tree = { ...withDependencies(names), "src/main.js": imports(...names.slice(0, used)) };
  const { rulesOf, leftOut } = await proposed(tree);
  expect([rulesOf(kind), leftOut.includes(kind)]).toEqual([isWritten ? [{ kind }] : [], !isWritten]);
});

test("a pyproject.toml without Python code brings no ruleset", async () => {
  const { stdout } = await runCli(makeTree({ ...app, "pyproject.toml": "[project]\n" }), "init", "--dry-run");
  expect(stdout).toContain("espalier:node");
  expect(stdout).not.toContain("espalier:python");
});

test("a doubt about the scripts of a package keeps `no_orphans` for its other language", async () => {
  const { rulesOf, leftOut } = await proposed({
    "go.mod": "module m",
    ...files(12, "cmd/c#/main.go", "package main"),
    ...files(12, "assets/a#.js"),
  });
  expect(rulesOf("no_orphans")).toEqual([{ kind: "no_orphans", paths: "!**/*.js" }]);
  expect(leftOut).toContain("no_orphans");
});

test("`no_cycles` is not proposed where the compiler rejects every cycle", async () => {
  const go = { "go.mod": "module m", ...files(12, "cmd/c#/main.go", "package main") };
  expect((await proposed(go)).rulesOf("no_cycles")).toEqual([]);
  expect((await proposed({ ...go, "web/a.ts": "" })).rulesOf("no_cycles")).toHaveLength(1);
});
