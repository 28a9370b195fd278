// The expectations come from runs of dependency-cruiser 18.9.1, but where a test says otherwise.
import { describe, expect, test } from "vitest";
import { importing } from "./architecture-tools.js";
import { locatedAndMigrated, noticesOf } from "./migrated.js";

const rule = (name, from, to, more) => ({ name, severity: "error", from, to, ...more });
const config = (options, ...forbidden) => ({ ".dependency-cruiser.json": { forbidden, options } });
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

describe("what is no plain import", () => {
  const source = [
    '/// <reference path="a.js" />', // 1
    '/// <reference types="./a" />',
    '/// <amd-dependency path="./a" />',
    '/** @import { A } from "./a.js" */',
    '/** @type {import("./a.js").A} */', // 5
    'want("./a.js");',
    "window.require(`./a.js`);",
    'globalThis.process.getBuiltinModule("node:fs");',
    'define("name", ["./a", "exports"], () => {});',
    'require(["./a"], () => {});', // 10
    'require("./a.js");',
    '/** {@link import("./a.js")} */ require.resolve("./a.js");',
    '/// <reference path="a.js" />',
  ].join("\n");
  const exotic = { exoticRequireStrings: ["want", "window.require"] };
  const jsdoc = { detectJSDocImports: true };
  const types = (...dependencyTypes) => ({ dependencyTypes });

  test.each([
    [{}, {}, [9, 10, 11]],
    [{ tsPreCompilationDeps: true }, {}, [1, 2, 3, 11]],
    [{ ...exotic, detectProcessBuiltinModuleCalls: true, moduleSystems: ["es6"] }, {}, []],
    [{ detectProcessBuiltinModuleCalls: true }, types("core"), [8]],
    [
      { detectProcessBuiltinModuleCalls: true },
      types("process-get-builtin-module", "amd-define"),
      [8, 9, 10],
    ],
    [exotic, types("require"), [11]],
    [exotic, types("exotic-require"), [6, 7]],
    [exotic, { exoticallyRequired: true }, [6, 7]],
    [exotic, { exoticallyRequired: false }, [9, 10, 11]],
    [exotic, { exoticRequire: "^win", ...types("local") }, [7]],
    [exotic, { exoticRequireNot: "^win" }, [6]],
    [{}, { exoticallyRequired: true }, []],
    [jsdoc, types("import"), [4, 5]],
    [jsdoc, types("jsdoc-import-tag", "triple-slash-type-reference"), [2, 4]],
    [jsdoc, types("jsdoc-bracket-import", "triple-slash-amd-dependency"), [3, 5]],
    [jsdoc, { dependencyTypesNot: ["jsdoc", "triple-slash-directive"] }, [11]],
    // The tool takes this path for a package's name, and the compiler does not.
    [jsdoc, { path: "^a", ...types("triple-slash-file-reference") }, [1]],
  ])("with %j, %j", async (options, to, lines) => {
    const found = await locatedAndMigrated({
      ...config(options, rule("r", {}, to)),
      "main.js": source,
      "a.js": "",
    });
    expect(found).toEqual(lines.map((line) => `r main.js:${line}`).sort());
  });

  test("makes cycles, and keeps a file from being an orphan", async () => {
    expect(
      await locatedAndMigrated({
        ...config({}, rule("loop", {}, { circular: true }), rule("alone", { orphan: true }, {})),
        "a.js": 'define(["./b", "./c"], () => {});',
        "b.js": 'define(["./a"], () => {});',
        ...empty("c.js", "d.js"),
      }),
    ).toEqual(["alone d.js", "loop a.js:1"]);
  });
});

test.each([
  [{ add: ["vscode"] }, ["core a.js:1", "core a.js:2", "lost a.js:3"]],
  [{ override: ["vscode"] }, ["core a.js:2", "lost a.js:1", "lost a.js:3"]],
])("builtInModules: %j", async (builtInModules, expected) => {
  const rules = [
    rule("core", {}, { dependencyTypes: ["core"] }),
    rule("lost", {}, { couldNotResolve: true }),
  ];
  expect(
    await locatedAndMigrated({
      ...config({ builtInModules }, ...rules),
      "a.js": importing("fs", "vscode", "kit"),
    }),
  ).toEqual(expected);
});

test("extraExtensionsToScan lets other files be orphans", async () => {
  expect(
    await locatedAndMigrated({
      ...config({ extraExtensionsToScan: [".css"] }, rule("alone", { orphan: true }, {})),
      "a.js": importing("./a.css"),
      ...empty("a.css", "b.css", "c.md"),
    }),
  ).toEqual(["alone b.css"]);
});

test("aliased-webpack is a bundler's alias, and no tsconfig's", async () => {
  const rules = ["aliased-webpack", "aliased-tsconfig"].map((type) =>
    rule(type, {}, { dependencyTypes: [type] }),
  );
  expect(
    await locatedAndMigrated({
      ...config({}, ...rules),
      "package.json": { devDependencies: { webpack: "5" } },
      "webpack.config.js":
        'module.exports = { resolve: { alias: { Lib: require("path").resolve(__dirname, "lib") } } };',
      "jsconfig.json": { compilerOptions: { paths: { "~/*": ["./lib/*"] } } },
      "a.js": importing("Lib/b", "~/b"),
      "lib/b.js": "",
    }),
  ).toEqual(["aliased-tsconfig a.js:2", "aliased-webpack a.js:1"]);
});

test("either bound on dependents is enough for a finding", async () => {
  const module = { path: "^lib", numberOfDependentsLessThan: 1, numberOfDependentsMoreThan: 1 };
  expect(
    await locatedAndMigrated({
      ...config({}, { name: "r", severity: "error", from: {}, module }),
      "a.js": importing("./lib/one.js", "./lib/two.js"),
      "b.js": importing("./lib/two.js"),
      ...empty("lib/none.js", "lib/one.js", "lib/two.js"),
    }),
  ).toEqual(["r lib/none.js", "r lib/two.js"]);
});

test("with a group, each entry must reach the files of its own", async () => {
  expect(
    await locatedAndMigrated({
      ...config({}, rule("r", { path: "^src/([^/]+)/index" }, { path: "^src/$1/", reachable: false })),
      "src/a/index.js": importing("./used.js", "../b/borrowed.js"),
      ...empty("src/a/used.js", "src/a/dead.js", "src/b/index.js", "src/b/borrowed.js", "src/c/free.js"),
    }),
  ).toEqual(["r src/a/dead.js", "r src/b/borrowed.js"]);
});

test("a folder's cycles take in the imports of its subfolders, and none that stays inside", async () => {
  expect(
    await locatedAndMigrated({
      ...config({}, rule("r", {}, { circular: true }, { scope: "folder" })),
      "a/in/x.js": importing("../../b/y.js"),
      "b/in/x.js": importing("../../a/y.js"),
      "c/y.js": importing("./in/x.js"),
      "c/in/x.js": importing("../z.js"),
      ...empty("a/y.js", "b/y.js", "c/z.js"),
    }),
  ).toEqual(["r a/in/x.js:1"]);
});

describe("baseDir", () => {
  const files = {
    "package.json": { scripts: { check: "depcruise ui" } },
    "src/ui/a.js": importing("../db/a.js", "fs", "../../db/a.js"),
    "src/other.js": importing("fs"),
    ...empty("src/db/a.js", "db/a.js"),
  };

  test("is where the patterns and the script's folders start", async () => {
    const rules = [
      rule("db", { path: "^ui/" }, { path: "^db/" }),
      rule("fs", {}, { path: "^fs$" }),
      rule("out", {}, { path: "^[.][.]/db" }),
    ];
    expect(await locatedAndMigrated({ ...config({ baseDir: "src" }, ...rules), ...files })).toEqual([
      "db src/ui/a.js:1",
      "fs src/ui/a.js:2",
      "out src/ui/a.js:3",
    ]);
  });

  test.each([
    ["src", "the pattern `src` would match the name of options.baseDir itself"],
    ["..", "options.baseDir is outside the config's folder"],
  ])("%s drops a rule that it would widen", async (baseDir, reason) => {
    expect(await noticesOf({ ...config({ baseDir }, rule("r", { path: "src" }, {})), ...files })).toContain(
      `the rule \`r\` is not checked: ${reason}`,
    );
  });
});

describe("git-ignored sources", () => {
  const files = {
    ".gitignore": "generated/\ndist/\nclient/\n",
    "src/a.js": "",
    ...empty("src/generated/api.js", "dist/a.js", "client/index.js"),
  };
  const script = { "package.json": { scripts: { check: "depcruise src" } } };
  const notices = (options, more) => noticesOf({ ...config(options, rule("r", {}, {})), ...files, ...more });
  const skipping = { exclude: "generated" };

  test.each([script, {}])("give a notice where the tool would scan them", async (manifest) => {
    expect(await notices({}, manifest)).toEqual([
      "git-ignored sources such as `src/generated/api.js` are not checked, although this config does not exclude them",
    ]);
    expect(await notices(skipping, manifest)).toEqual([]);
  });

  test("and where it would follow an import into them", async () => {
    const more = { ...script, "src/a.js": importing("../client/index.js") };
    expect(await notices(skipping, more)).toEqual([
      "the imports of git-ignored sources such as `client/index.js` are not followed",
    ]);
    expect(await notices({ ...skipping, doNotFollow: "^client" }, more)).toEqual([]);
  });
});

test.each([
  ["--max-depth 1", ["r a.js:1"]],
  ["--focus ^d", ["r c.js:1"]],
  ["--focus ^d --focus-depth 2", ["r b.js:1", "r c.js:1"]],
  ["--reaches ^b", ["r a.js:1"]],
  ["-M cjs", []],
])("the script's flag %s holds", async (flags, expected) => {
  expect(
    await locatedAndMigrated({
      ...config({}, rule("r", {}, {})),
      "package.json": { scripts: { check: `depcruise a.js ${flags}` } },
      "a.js": importing("./b.js"),
      "b.js": importing("./c.js"),
      "c.js": importing("./d.js"),
      "d.js": "",
    }),
  ).toEqual(expected);
});

test("what is not applied or cannot be known gives a notice", async () => {
  expect(
    await noticesOf({
      ...config({}, rule("r", {}, { license: "GPL" })),
      "package.json": { dependencies: { kit: "1" }, scripts: { check: "depcruise a.js --collapse 2" } },
      "a.js": importing("kit"),
    }),
  ).toEqual([
    "the licences of packages that are not installed are not checked",
    "options.collapse is not applied: findings are reported by file",
  ]);
});
