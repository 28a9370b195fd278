import { expect, test } from "vitest";
import { makeTree, readTree, report, runCli, writeTree } from "../../helpers.js";
import { importing } from "../../model/graph/helpers.js";

const rule = { kind: "no_unused_dependencies" };
const ranges = (names) => Object.fromEntries(names.map((name) => [name, "^1.0.0"]));
const lock = (names, details = {}) => ({
  packages: Object.fromEntries(
    names.map((name) => [`node_modules/${name}`, { version: "1.0.0", ...details[name] }]),
  ),
});
const app = (names, files, details) => ({
  "package.json": { dependencies: ranges(names) },
  "package-lock.json": lock(names, details),
  "main.js": "",
  ...files,
});

async function check(tree, config = rule) {
  const { results, notices } = await report(tree, config);
  const unused = results.flatMap(({ violations }) =>
    violations.map(({ path, message }) => `${path} ${message.split("`")[1]}`),
  );
  return { unused, notices: notices.map(({ message }) => message) };
}

test.each([
  ["theme", { "a.scss": '@use "~theme/colors";' }],
  ["theme", { "a.css": '@plugin "theme";' }],
  ["@acme/font", { "a.css": 'a { src: url("../node_modules/@acme/font/a.woff") }' }],
  ["chart", { "index.html": '<script src="/node_modules/chart/chart.js"></script>' }],
  ["raw-loader", { "a.js": importing("raw-loader!./main.js") }],
  ["@acme/eslint-plugin", { ".eslintrc.yml": "rules:\n  '@acme/no-any': error\n" }],
  ["prettier", { ".prettierrc": "{}" }],
  ["writer-csv", { "a.js": 'const all = ["writer-csv"];\nexport const load = (name) => import(name);' }],
  ["tslib", { "tsconfig.json": { compilerOptions: { importHelpers: true } }, "a.ts": "" }],
  ["@types/chrome", {}],
])("%s is in use (%#)", async (name, files) => {
  expect(await check(app([name, "old"], files))).toEqual({ unused: ["package.json old"], notices: [] });
});

test("a comment, a list of packages and a built-in module are no use", async () => {
  const files = {
    "tool.config.js": '// require("old")',
    "main.js": importing("node:events"),
    "renovate.json": { ignoreDeps: ["old"] },
  };
  expect((await check(app(["@types/old", "events", "old"], files))).unused).toEqual(
    ["@types/old", "events", "old"].map((name) => `package.json ${name}`),
  );
});

test("a peer of a package deeper down is not needed if a package on the way brings it", async () => {
  const tree = app(["kit", "core"], { "main.js": importing("kit") });
  const details = {
    kit: { dependencies: ranges(["plugin", "core"]) },
    plugin: { peerDependencies: ranges(["core"]) },
  };
  tree["package-lock.json"] = lock(["kit", "core", "plugin"], details);
  expect((await check(tree)).unused).toEqual(["package.json core"]);
});

test("in a workspace, an import uses the nearest entry", async () => {
  const tree = {
    "package.json": { workspaces: ["ui", "web", "old"], dependencies: ranges(["both", "shared"]) },
    "package-lock.json": lock(["both", "shared", "icons", "view"]),
    "old/package.json": { name: "old" },
    "ui/package.json": { name: "ui", dependencies: ranges(["icons"]), peerDependencies: ranges(["view"]) },
    "ui/index.js": "",
    "web/package.json": {
      dependencies: { ...ranges(["both", "view"]), old: "workspace:*", ui: "workspace:*" },
    },
    "web/main.js": importing("both", "shared", "icons", "ui"),
  };
  expect((await check(tree)).unused).toEqual([
    "package.json both",
    "ui/package.json icons",
    "web/package.json old",
  ]);
});

const used = { "main.js": importing("kit") };
const { "package-lock.json": _, ...withoutLock } = app(["kit", "old"], used);
test.each([
  ["there is none", withoutLock],
  ["it could not be read", app(["kit", "old"], { ...used, "package-lock.json": "{" })],
  ["has no entry for `kit`", app(["kit", "old"], { ...used, "package-lock.json": lock(["old"]) })],
  ["the submodule ee is not checked out", app(["old"], { ".gitmodules": "[submodule]\n path = ee\n" })],
  ["nearly all dependencies", app("a b c d e f g h i j".split(" "))],
])("gives a notice and no finding: %s", async (cause, tree) => {
  expect(await check(tree)).toEqual({
    unused: [],
    notices: expect.arrayContaining([expect.stringContaining(cause)]),
  });
});

test("`ignore` takes wildcards, and says what matches nothing", async () => {
  expect(await check(app(["@font/a", "old"]), { ...rule, ignore: ["@font/*", "gone"] })).toEqual({
    unused: ["package.json old"],
    notices: ["no_unused_dependencies: `gone` in `ignore` matches nothing"],
  });
});

test("the fix needs --unsafe, keeps the encoding, and skips a package that a string names", async () => {
  const manifest = (names) =>
    `\uFEFF${JSON.stringify({ dependencies: ranges(names) }, null, "\t").replaceAll("\n", "\r\n")}`;
  const names = ["a", "named", "y", "z"];
  const root = makeTree(
    app(names, {
      "espalier.yml": "version: 1\nrules:\n  - kind: no_unused_dependencies\n",
      "package.json": manifest(names),
      "main.js": '\nload("named");',
    }),
  );
  await runCli(root, "fix");
  expect(readTree(root)["package.json"]).toBe(manifest(names));
  const { stdout } = await runCli(root, "fix", "--unsafe");
  expect(readTree(root)["package.json"]).toBe(manifest(["named"]));
  expect(stdout).toContain("a string at main.js:2");
  expect(stdout).toContain("`npm install`");
});

test("the baseline knows an entry by its name, wherever it stands", async () => {
  const root = makeTree(
    app(["old"], { "espalier.yml": "version: 1\nrules:\n  - kind: no_unused_dependencies\n" }),
  );
  await runCli(root, "baseline");
  writeTree(root, app(["new", "old"]));
  expect((await check(root)).unused).toEqual(["package.json new"]);
});

test("an entry that brings an imported package is removed only once that package is declared", async () => {
  const config = "version: 1\nrules:\n  - kind: no_unused_dependencies\n";
  const root = makeTree(
    app(["wrapper"], {
      "espalier.yml": config,
      "package-lock.json": lock(["wrapper", "inner"], { wrapper: { dependencies: ranges(["inner"]) } }),
      "main.js": importing("inner"),
    }),
  );
  const declared = () => JSON.parse(readTree(root)["package.json"]).dependencies;
  expect((await runCli(root, "fix", "--unsafe")).stdout).toContain("it installs `inner`");
  expect(declared()).toEqual(ranges(["wrapper"]));
  writeTree(root, { "espalier.yml": `${config}  - kind: no_unresolved_imports\n` });
  await runCli(root, "fix", "--unsafe");
  expect(declared()).toEqual(ranges(["inner"]));
});
