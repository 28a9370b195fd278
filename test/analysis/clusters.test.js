import fc from "fast-check";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { makeTree, report } from "../helpers.js";
import { imports, many } from "../infer/helpers.js";

async function check(tree, rule, settings = {}) {
  const { results, notices } = await report(tree, { version: 1, ...settings, rules: [rule] });
  const violations = results.flatMap((result) => result.violations);
  return {
    violations,
    paths: violations.map(({ path }) => path),
    notices: notices.map(({ message }) => message),
  };
}

/** The config lines that the notices show, joined into one list. */
const answers = (notices, key) =>
  notices.flatMap((notice) => load(new RegExp(`\`(${key}: .*?)\``).exec(notice)[1])[key]);

describe("no_orphans", () => {
  const kind = "no_orphans";
  const folder = (name, count, text = "") => many(count, (i) => [`${name}/f${i}.js`, text]);
  const app = {
    "package.json": { main: "src/main.js" },
    "src/main.js": imports(...Array.from({ length: 40 }, (_, i) => `./used/f${i}.js`)),
    ...folder("src/used", 40),
    "src/stray.js": "",
  };
  const withScreens = { ...app, ...folder("screens", 12, imports("../src/money.js")), "src/money.js": "" };

  test("an unreached folder is one notice, with what it uses, and a stray file is still a finding", async () => {
    expect(await check(withScreens, { kind })).toMatchObject({
      paths: ["src/stray.js"],
      notices: [
        "no_orphans: no entry point reaches any of the 12 files in `screens`, so they were not checked. If something " +
          'loads them, add `entry_points: ["screens/**"]` to the config. If they are unused, set `clusters: report` on the rule.',
      ],
    });
  });

  test("a small unreached folder beside two clusters makes the package one question", async () => {
    const two = { ...app, ...folder("api", 12), ...folder("admin", 12) };
    expect((await check(two, { kind })).notices).toHaveLength(2);
    expect(await check({ ...two, ...folder("links", 2) }, { kind })).toMatchObject({
      paths: [],
      notices: [expect.stringContaining("27 of the 68 files in the root package")],
    });
  });

  test("nine unreached files are findings", async () => {
    const { paths, notices } = await check({ ...app, ...folder("old", 9) }, { kind });
    expect([paths.length, notices]).toEqual([10, []]);
  });

  test("unreached files among many that are in use are findings", async () => {
    const tree = { ...app, ...many(12, (i) => [`src/used/old${i}.js`, ""]) };
    const { paths, notices } = await check(tree, { kind });
    expect([paths.length, notices]).toEqual([13, []]);
  });

  test("a package that is largely unreached is one notice", async () => {
    const tree = { ...app, ...folder("jobs", 8), ...folder("mail", 8), ...folder("views", 8) };
    expect(await check(tree, { kind })).toMatchObject({
      paths: [],
      notices: [expect.stringContaining("reaches 25 of the 66 files in the root package")],
    });
  });

  test.each([
    [{ clusters: "report" }, 14],
    [{ paths: "screens/**" }, 12],
    [{ paths: "{screens,other}/*.js" }, 12],
  ])("%j reports the files after all, and does not advise deleting them", async (options, count) => {
    const { violations, notices } = await check(withScreens, { kind, ...options });
    expect([violations.length, notices]).toEqual([count, []]);
    const toDelete = violations.filter((violation) => /delete/i.test(JSON.stringify(violation)));
    expect(toDelete.map(({ path }) => path)).toEqual(options.paths ? [] : ["src/stray.js"]);
  });

  test("a folder that `paths` leaves out is no question, and what it uses is not reported", async () => {
    expect(await check(withScreens, { kind, paths: "!screens/**" })).toMatchObject({
      paths: ["src/stray.js"],
      notices: [],
    });
  });

  test("a config that has `entry_points` is told what to add to it", async () => {
    const { notices } = await check(withScreens, { kind }, { entry_points: ["src/stray.js"] });
    expect(notices).toEqual([expect.stringContaining('add `"screens/**"` to `entry_points`')]);
  });

  test("the line that a notice shows answers it, and changes no finding", async () => {
    const folders = ["", "jobs/", "jobs/[id]/", "src/(old)/", "src/used/", "tool/", "tool/a,b/", "!x/{y}/"];
    const group = fc.record({
      folder: fc.constantFrom(...folders),
      count: fc.integer({ min: 1, max: 14 }),
      isCycle: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(group, { minLength: 1, maxLength: 4 }), async (groups) => {
      const files = groups.map(({ folder: start, count, isCycle }, g) =>
        many(count, (i) => [
          `${start}g${g}-${i}.js`,
          isCycle ? imports(`./g${g}-${(i + 1) % count}.js`) : "",
        ]),
      );
      const root = makeTree(Object.assign({ ...app, "tool/package.json": { name: "tool" } }, ...files));
      const before = await check(root, { kind });
      const after = await check(root, { kind }, { entry_points: answers(before.notices, "entry_points") });
      expect(after.notices).toEqual([]);
      expect(before.paths).toEqual(expect.arrayContaining(after.paths));
    });
    await fc.assert(property, { seed: 3, numRuns: 25 });
  });
});

describe("no_unresolved_imports", () => {
  const kind = "no_unresolved_imports";
  const numbered = (count, specifier) => Array.from({ length: count }, (_, i) => specifier.replace("#", i));
  const treeOf = (specifiers, more = {}) => ({
    "package.json": { dependencies: { react: "19" } },
    "src/a.js": imports("./gone.js", "react", ...specifiers),
    ...more,
  });

  test.each([
    ["an alias", numbered(10, "$lib/messages/m#"), ["$lib/messages/*"]],
    ["a missing folder", numbered(10, "../gen/m#.js"), ["*/gen/*"]],
    ["nearly every package", numbered(10, "tiny-#"), ["pkg:*"]],
  ])("%s is one notice, which its line answers, and a single fault stays", async (_, specifiers, ignore) => {
    const before = await check(treeOf(specifiers), { kind });
    expect([before.paths, answers(before.notices, "ignore")]).toEqual([["src/a.js"], ignore]);
    expect(await check(treeOf(specifiers), { kind, ignore })).toMatchObject({
      paths: ["src/a.js"],
      notices: [],
    });
  });

  test.each([
    ["nine imports", treeOf(numbered(9, "../gen/m#.js")), {}, 10],
    [
      "one missing file",
      treeOf(
        [],
        many(12, (i) => [`src/b${i}.js`, imports("./lib/gone.js")]),
      ),
      {},
      13,
    ],
    [
      "a renamed folder",
      treeOf(
        numbered(10, "./old/m#.js"),
        many(10, (i) => [`src/new/m${i}.js`, ""]),
      ),
      {},
      11,
    ],
    ["a family of which one resolves", treeOf(numbered(11, "./lib/m#.js"), { "src/lib/m0.js": "" }), {}, 11],
    ["`clusters: report`", treeOf(numbered(10, "../gen/m#.js")), { clusters: "report" }, 11],
  ])("%s gives findings", async (_, tree, options, count) => {
    const { paths, notices } = await check(tree, { kind, ...options });
    expect([paths.length, notices]).toEqual([count, []]);
  });
});
