import { expect, test } from "vitest";
import { isTestOrSample } from "../../../../../src/model/project/roles.ts";
import { empty, faultsIn, importing, manifest, NO_FAULTS } from "./helpers.js";

const TESTS = "a-test.js b_test.mjs lib/test.js test-c.ts test/deep/d.js";

test.each([
  ["node --test", []],
  ["c8 node --env-file .env.test --test --test-reporter spec", []],
  ["node --test test/deep/d.js", ["a-test.js", "b_test.mjs", "lib/test.js", "test-c.ts"]],
])("the tests of `%s`", async (command, unused) => {
  const files = { "package.json": { scripts: { test: command } }, ...empty(`${TESTS} latest.js`) };
  expect((await faultsIn(files)).orphans).toEqual([...unused, "latest.js"].sort());
});

test("type tests are tests", async () => {
  expect(await faultsIn(empty("types/a.tst.ts types/b.test-d.ts"))).toEqual(NO_FAULTS);
});

test.each([
  ["src/features/demo/page.ts", false],
  ["src/demo/page.ts", false],
  ["app/(shop)/playground/page.tsx", false],
  ["src/demo/page.test.ts", true],
  ["src/components/button/demo/basic.tsx", true],
  ["examples/app/demo/page.tsx", true],
  ["demo/main.ts", true],
])("%s is a test or a sample: %s", (path, expected) => {
  expect(isTestOrSample(path)).toBe(expected);
});

test("what Knip's `project` negates is not reported, unless that is only for production", async () => {
  const knip = { project: ["src/**", "!src/made/**", "!src/mocks/**!"] };
  const { orphans } = await faultsIn({
    "knip.json": knip,
    ...empty("src/a.ts src/made/b.ts src/mocks/c.ts"),
  });
  expect(orphans).toEqual(["src/a.ts", "src/mocks/c.ts"]);
});

test("a config of fallow has the keys of its bases, unless it sets them itself", async () => {
  const { orphans } = await faultsIn({
    ".fallowrc.json": { extends: ["./shared/base.json", "npm:other"], ignorePatterns: ["b.ts"] },
    "shared/base.json": { extends: "../.fallowrc.json", entry: ["a.ts"], ignorePatterns: ["c.ts"] },
    ...empty("a.ts b.ts c.ts"),
  });
  expect(orphans).toEqual(["c.ts"]);
});

test("Gatsby's aliases are read from a call in a hook", async () => {
  const faults = await faultsIn({
    "package.json": manifest("gatsby"),
    "gatsby-node.js": `exports.onCreateWebpackConfig = ({ actions }) => {
      actions.setWebpackConfig({ resolve: { alias: { "@ui": __dirname + "/src/ui" } } });
    };`,
    "src/pages/index.js": importing("@ui/card"),
    "src/ui/card.js": "",
  });
  expect(faults).toEqual(NO_FAULTS);
});

test("what Bower installed is not judged, and can be imported", async () => {
  const faults = await faultsIn({
    "start.ts": importing("./bower_components/chart/chart.js"),
    "bower_components/chart/chart.js": importing("./gone.js"),
    "bower_components/chart/extra.js": "",
  });
  expect(faults).toEqual(NO_FAULTS);
});

test("commands, served scripts and type tests are known by their folders", async () => {
  const { orphans } = await faultsIn({
    ...empty(
      "bin/stack.ts scripts/once.mjs test-fixtures/a/result.js shop/static/shop/cart.js test/types/api.ts server/routes/public/old.js",
    ),
    "bin/helper.ts": "export const help = 1;",
  });
  expect(orphans).toEqual(["bin/helper.ts", "server/routes/public/old.js"]);
});

test("the URL of a script is not checked, unless a framework serves it", async () => {
  const files = { "start.ts": importing("/js/menu.js", "/home/me/menu.js") };
  expect(await faultsIn(files)).toMatchObject({
    broken: ["/home/me/menu.js"],
    notices: [expect.stringContaining('"/js/menu.js" could not be checked')],
  });
  expect((await faultsIn({ ...files, "package.json": manifest("vite") })).broken).toHaveLength(2);
});

test("a path with an unknown start names the one file that ends so", async () => {
  const { orphans } = await faultsIn({
    "start.ts": "show(`${host}/js/reader.js`);",
    ...empty("android/js/reader.js android/js/old.js"),
  });
  expect(orphans).toEqual(["android/js/old.js"]);
});
