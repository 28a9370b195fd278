import { expect, test } from "vitest";
import { findings, makeTree } from "../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const check = (rules, ...paths) => findings({ ".antlerrc.json": { rules }, ...empty(...paths) });
const error = (options) => ({ level: "error", options });

test("the three rules without options", async () => {
  const rules = { NoLonelyIndex: "error", NoJuniors: { level: "warning" }, NoEmptyDirectory: "error" };
  const good = ["a/index.js", "a/cli.js", "b/index/file.js", "node_modules/x/index.js"];
  expect(await check(rules, ...good, "c/index.html", "d/d.spec.js", "e/e/e.js", "f/g/")).toEqual([
    "c/index.html `index.html` is the only file in its folder",
    "d/d.spec.js `d.spec.js` repeats the name of its folder",
    "e/e `e` repeats the name of its folder",
    "f/g the folder is empty",
  ]);
});

test("names and extensions, with JavaScript's meaning of \\w", async () => {
  const rules = {
    FileName: error({ allow: ["^\\.", "^[\\w.]+$"], disallow: "old" }),
    DirectoryName: { level: "off", options: { disallow: "" } },
    Extension: error({ disallow: ["^$", "^\\.js$"] }),
  };
  expect(await check(rules, "x/a.min.ts", "x/é.ts", "x/old.ts", "x/Makefile")).toEqual([
    "x/old.ts `old.ts` matches the denied pattern /old/",
    "x/é.ts `é.ts` does not match /^\\./ or /(?-u)^[\\w.]+$/",
    "x/Makefile the empty extension matches the denied pattern /^$/",
  ]);
});

test("Path patterns written for `antler src` judge that folder alone", async () => {
  expect(
    await check({ Path: error({ allow: "^src(/[a-z.]+)*$" }) }, "src/a/b.js", "src/A/b.js", "README.md"),
  ).toEqual(["src/A the path `src/A` does not match /^src(/[a-z.]+)*$/"]);
});

test("the name of the checkout plays no part", async () => {
  const rules = { NoJuniors: "error", Path: error({ disallow: ["shop/", "^[^/]+/tmp$"] }) };
  const root = makeTree({
    "shop/.antlerrc.json": { rules },
    ...empty("shop/shop.js", "shop/tmp/a", "shop/x/tmp"),
  });
  expect(await findings(`${root}/shop`)).toEqual([
    "tmp the path `root/tmp` matches the denied pattern /^[^/]+/tmp$/",
  ]);
});

test.each([
  [{}, "rules: add at least one rule"],
  [{ NoJunior: "error" }, "rules.NoJunior: unknown rule `NoJunior`"],
  [{ NoJuniors: "fatal" }, "rules.NoJuniors"],
  [{ FileName: "off" }, "this rule needs `level` and `options`"],
  [{ FileName: error({}) }, "give `allow`, `disallow` or both"],
  [{ FileName: error({ deny: "a" }) }, "deny"],
  [{ Path: error({ allow: ["a", "("] }) }, "`(` is not a valid regular expression"],
])("refuses %j", async (rules, message) => {
  await expect(check(rules)).rejects.toThrow(message);
});
