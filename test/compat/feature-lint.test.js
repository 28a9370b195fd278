import { expect, test } from "vitest";
import { makeTree, runCli, writeTree } from "../helpers.js";
import { importing, places, placesAndNotices } from "./architecture-tools.js";

const off = (...names) => names.map((name) => ({ name, enabled: false }));
const untyped = (...rules) => ({
  "feature-lint.json": {
    rootDir: "src",
    rules: [
      ...off("no-missing-feature-types", "no-cyclic-feature-dependency", "no-ancestor-feature-dependency"),
      ...rules,
    ],
  },
});

test.each([
  [["!*", "@m"], [3]],
  [
    ["!*", ":&"],
    [1, 2, 3],
  ],
  [["!{&, b}@m"], [1, 2]],
  [[{ type: "deny", feature: "b", buildingBlock: ["m", "n"] }, "*@n"], [2]],
])("at the root and among features without a type, %j denies lines %j", async (criteria, lines) => {
  const tree = {
    ...untyped({ name: "dependencies", criteria }),
    "src/a/n/x.ts": importing("../m/y", "../../b/m/y", "../../b/n/y", "../../b/loose", "../../b/m/y.css"),
    ...Object.fromEntries(
      ["a/m/y.ts", "b/m/y.ts", "b/n/y.ts", "b/loose.ts", "b/m/y.css"].map((path) => [`src/${path}`, ""]),
    ),
  };
  expect(await placesAndNotices(tree)).toEqual({
    places: lines.map((line) => `src/a/n/x.ts:${line}`),
    notices: [],
  });
});

test.each([
  ["m/private/x", ["own block", "own file"]],
  ["m/private/public/x", ["own block", "own file", "other block", "child", "stranger", "stranger's file"]],
  ["m/private/public/private/x", ["own block", "own file"]],
  ["private/k/x", ["own block", "own file", "other block"]],
  ["private/k/public/x", ["own block", "own file", "other block"]],
  ["features/private/k/m/x", ["own file", "child"]],
  ["private/features/k/m/x", ["own block", "own file", "other block", "child"]],
])("`%s` is open to %j", async (hidden, allowed) => {
  const importers = {
    "own block": "src/p/m/a.ts",
    "own file": "src/p/index.ts",
    "other block": "src/p/n/a.ts",
    child: "src/p/features/c/m/a.ts",
    stranger: "src/q/m/a.ts",
    "stranger's file": "src/q/index.ts",
  };
  const tree = {
    ...untyped(),
    "tsconfig.json": { compilerOptions: { baseUrl: "." } },
    [`src/p/${hidden}.ts`]: "",
    ...Object.fromEntries(Object.values(importers).map((path) => [path, importing(`src/p/${hidden}`)])),
  };
  const denied = await places(tree);
  expect(Object.keys(importers).filter((who) => !denied.includes(`${importers[who]}:1`))).toEqual(allowed);
});

test("a child is a feature of its own in cycles, and may not import an ancestor", async () => {
  const tree = {
    "feature-lint.json": { rules: off("no-missing-feature-types") },
    "shop/ui/a.ts": importing("../features/public/cart/ui/b"),
    "shop/features/public/cart/ui/b.ts": importing("../../../../ui/a"),
    "node_modules/x/lib/index.js": "",
  };
  expect(await places(tree)).toEqual([
    "shop/features/public/cart/ui/b.ts:1",
    "shop/features/public/cart/ui/b.ts:1",
  ]);
});

test("a stylesheet closes no cycle", async () => {
  const tree = {
    "feature-lint.json": { rules: off("no-missing-feature-types") },
    "a/ui/x.ts": importing("../../b/ui/y"),
    "a/ui/x.css": "",
    "b/ui/y.ts": importing("../../a/ui/x.css"),
  };
  expect(await places(tree)).toEqual([]);
});

test("what tsconfig.json leaves out is not a module", async () => {
  const tree = {
    ...untyped(
      { name: "max-modules-per-building-block", max: 1 },
      { name: "restricted-external-modules", criteria: ["!."] },
    ),
    "tsconfig.json": { extends: "./base", include: ["src/**/*"] },
    "base.json": { exclude: ["node_modules", "**/*.test.ts"] },
    "src/a/m/x.ts": importing("@scope/x"),
    "src/a/m/x.test.ts": importing("vitest"),
  };
  expect(await places(tree)).toEqual(["src/a/m/x.ts:1"]);
});

test("blocks outside `buildingBlocks` are not dropped in silence", async () => {
  const config = { rootDir: "src", defaultFeatureType: "react", featureTypes: { react: { components: {} } } };
  expect(await placesAndNotices({ "feature-lint.json": config, "src/a/index.ts": "" })).toEqual({
    places: [],
    notices: ["featureTypes.react.components: this is not a setting, so it has no effect"],
  });
});

test.each([
  [{ name: "dependencies", criteria: ["a*"] }, ":6:9: rules[0].criteria[0]: `a*` is not a valid criterion"],
  [
    { name: "restricted-visibility", enabled: false },
    ":4:7: rules[0].name: `restricted-visibility` belongs in the `rules` of the root",
  ],
  [
    { name: "ensure-name", regex: "a" },
    ":4:7: rules[0].name: `ensure-name` belongs in the `rules` of a building block",
  ],
  [
    { name: "restricted-external-modules", criteria: ["("] },
    ":6:9: rules[0].criteria[0]: `(` is not a valid regular expression",
  ],
])("%j is refused in a feature's own file", async (rule, problem) => {
  await expect(places({ ...untyped(), "src/a/feature.json": { rules: [rule] } })).rejects.toThrow(
    `feature.json${problem}`,
  );
});

test("child features and private folders that come after `migrate` count", async () => {
  const root = makeTree({
    "feature-lint.json": { rootDir: "src", rules: off("no-missing-feature-types") },
    "src/shop/m/x.ts": "",
  });
  expect((await runCli(root, "migrate")).code).toBe(0);
  writeTree(root, {
    "src/shop/features/a/m/x.ts": importing("../../b/m/x"),
    "src/shop/features/b/m/x.ts": importing("../../a/m/x", "../../a/private/m/x"),
    "src/shop/features/a/private/m/x.ts": "",
    "src/shop/features/c/m/x.ts": importing("../../../m/x"),
  });
  expect(await places(root)).toEqual(
    ["a/m/x.ts:1", "b/m/x.ts:2", "c/m/x.ts:1"].map((place) => `src/shop/features/${place}`),
  );
});

test("a name in a criterion that matches nothing gives a notice", async () => {
  const tree = { ...untyped({ name: "dependencies", criteria: ["!crat", "!:ui@m"] }), "src/cart/m/x.ts": "" };
  expect((await placesAndNotices(tree)).notices).toEqual([
    "a criterion names the feature `crat`, which matches nothing. Did you mean `cart`?",
    "a criterion names the feature type `ui`, which matches nothing.",
  ]);
});
