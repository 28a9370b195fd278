import fc from "fast-check";
import { expect, test } from "vitest";
import { checkWorkspace } from "../../../src/engine/check.ts";
import { importsToCut } from "../../../src/analysis/cycles/advice.ts";
import { fileCycles } from "../../../src/model/graph/cycles/groups.ts";
import { importGraph } from "../../../src/model/graph/graph.ts";
import { findings, open, report } from "../../helpers.js";
import { importing } from "../../model/graph/helpers.js";

const rule = { kind: "no_cycles" };
const helpFor = async (tree, options) =>
  (await report(tree, { ...rule, ...options })).results[0].violations.map(({ help }) => help);

async function inMemory(files) {
  const workspace = await open({}, rule);
  return {
    ...workspace,
    project: workspace.project.withChanges(
      files.map(([path, content]) => ({ type: "write", path, content })),
    ),
  };
}
const findingsOf = async (workspace) =>
  (await checkWorkspace(workspace)).outcomes[0].findings.map((each) => ({
    ...each,
    steps: each.steps(),
    fix: each.fix !== undefined,
    links: each.links().map((link) => ({ ...link, place: link.place() })),
  }));

test("one finding for each group, with its shortest cycle through the first file", async () => {
  const tree = {
    "a.ts": importing("./b", "./d"),
    "b.ts": importing("./c"),
    "c.ts": importing("./a"),
    "d.ts": importing("./a", "./self"),
    "self.ts": importing("./self"),
  };
  expect(await findings(tree, rule)).toEqual([
    "a.ts:2 import cycle: a.ts -> d.ts -> a.ts (one of the cycles among 4 files)",
    "self.ts:1 the file imports itself",
  ]);
  expect((await findingsOf(await open(tree, rule)))[0].identity).toEqual({
    paths: ["a.ts", "b.ts", "c.ts", "d.ts"],
    isGroup: true,
  });
});

test("type and dynamic imports count only when denied", async () => {
  const tree = {
    "a.ts": importing("./b"),
    "b.ts": 'import type {} from "./a";',
    "c.ts": importing("./d"),
    "d.ts": 'await import("./c");',
  };
  expect(await findings(tree, rule)).toEqual([]);
  expect(await findings(tree, { ...rule, type_imports: "deny" })).toEqual([
    "a.ts:1 import cycle: a.ts -> b.ts -> a.ts",
  ]);
  expect(await findings(tree, { ...rule, dynamic_imports: "deny" })).toEqual([
    "c.ts:1 import cycle: c.ts -> d.ts -> c.ts",
  ]);
});

test("`paths` limits where a cycle may run, and `report_in` where it is reported", async () => {
  const tree = { "app/a.ts": importing("../lib/b"), "lib/b.ts": importing("../app/a") };
  expect(await findings(tree, { ...rule, paths: "app/**" })).toEqual([]);
  expect(await findings(tree, { ...rule, report_in: "lib/**" })).toEqual([]);
  expect(await findings(tree, { ...rule, report_in: "app/**" })).toEqual([
    "app/a.ts:1 import cycle: app/a.ts -> lib/b.ts -> app/a.ts",
  ]);
});

test("between modules, the innermost owns a file, and cycles inside one do not count", async () => {
  const tree = {
    "f/cart/a.ts": importing("./b"),
    "f/cart/b.ts": importing("./a", "./f/item/view"),
    "f/cart/f/item/view.ts": "",
    "f/cart/f/item/price.ts": importing("../../a"),
  };
  expect(await findings(tree, { ...rule, between: "f/*" })).toEqual([]);
  expect(await findings(tree, { ...rule, between: "**/f/*" })).toEqual([
    "f/cart/b.ts:2 module cycle: f/cart -> f/cart/f/item -> f/cart",
  ]);
  expect((await report(tree, { ...rule, between: "g/*" })).notices).toEqual([
    { message: "no_cycles: `modules` matches nothing" },
  ]);
});

test("between modules, assets count unless allowed", async () => {
  const tree = {
    "a/x.ts": importing("../b/y.css"),
    "b/y.css": "",
    "b/y.ts": importing("../a/x"),
    "other.ts": "",
  };
  const between = { ...rule, between: "*", paths: "*/**" };
  expect(await findings(tree, between)).toEqual(["a/x.ts:1 module cycle: a -> b -> a"]);
  expect(await findings(tree, { ...between, asset_imports: "allow" })).toEqual([]);
});

test("the advice notes imports of types and needless barrels", async () => {
  const tree = {
    "tsconfig.json": { compilerOptions: { verbatimModuleSyntax: true } },
    "ui/index.ts": 'export * from "./menu";\nexport * from "./parts";\nexport * from "./list";',
    "ui/parts.ts": "export function icon() {}",
    "ui/menu.ts": 'import { icon } from ".";\nexport class Menu { icon = icon(); }',
    "ui/list.ts": 'import { icon, Menu } from ".";\nexport let list: [Menu, typeof icon];',
  };
  const advice = (forList) => [
    `Removing 2 imports leaves no cycle here. Cheapest first:
  ui/menu.ts:1 ".", which imports \`icon\` (goes through a barrel: import from ui/parts.ts instead)
  ui/list.ts:1 ".", which imports \`icon\` and \`Menu\` (${forList})`,
  ];
  expect(await helpFor(tree)).toEqual(advice("could be `import type`"));
  expect(await helpFor(tree, { advice: 1 })).toEqual([advice("")[0].replace(/ui\/list.*/, "and 1 more")]);
  expect(await helpFor(tree, { type_imports: "deny" })).toEqual(
    advice("goes through a barrel: import from the declaring files instead"),
  );
});

test("no easy way is claimed for a value that the barrel declares itself", async () => {
  const tree = {
    "index.ts": 'export * from "./a";\nexport class Base {}',
    "a.ts": 'import { Base } from ".";\nexport class A extends Base {}',
  };
  const user = { ...tree, "a.ts": 'import { Base } from ".";\nexport const a = new Base();' };
  expect(await helpFor(user)).toEqual(['Break it at a.ts:1 ".", which imports `Base`.']);
  // A class is never parted from its base.
  expect(await helpFor(tree)).toEqual(['Break it at index.ts:1 "./a".']);
});

const NAMES = ["a", "b", "c", "d", "e", "index"];
const source = fc
  .array(fc.constantFrom(...NAMES), { maxLength: 4 })
  .map((names) => importing(...names.map((name) => `./${name}`)));
const trees = fc.tuple(...NAMES.map((name) => fc.tuple(fc.constant(`${name}.ts`), source)));

test("removing the advised imports leaves no cycle", async () => {
  let removed = 0;
  await fc.assert(
    fc.asyncProperty(trees, async (files) => {
      const { project } = await inMemory(files);
      const cuts = fileCycles(importGraph(project)).flatMap((group) => importsToCut(project, group));
      removed += cuts.length;
      const blank = ({ from, keywordStart: start, end }) => ({
        type: "edit",
        path: from,
        edits: [{ start, end: end + 1, text: " ".repeat(end + 1 - start) }],
      });
      expect(fileCycles(importGraph(project.withChanges(cuts.map(blank))))).toEqual([]);
    }),
    { seed: 7, numRuns: 60 },
  );
  expect(removed).toBeGreaterThan(100);
});

test("after an edit, the findings are those of a fresh check", async () => {
  await fc.assert(
    fc.asyncProperty(trees, fc.constantFrom(...NAMES), source, async (files, name, content) => {
      const before = await inMemory(files);
      await findingsOf(before);
      const project = before.project.withChanges([{ type: "write", path: `${name}.ts`, content }]);
      expect(await findingsOf({ ...before, project })).toEqual(
        await findingsOf(await inMemory([...files, [`${name}.ts`, content]])),
      );
    }),
    { seed: 8, numRuns: 60 },
  );
});

test("a 50,000-file chain that ends in a 10,000-file cycle", async () => {
  const files = Array.from({ length: 50_000 }, (_, index) => [
    `${index}.ts`,
    importing(`./${index === 49_999 ? 40_000 : index + 1}`),
  ]);
  const shown = Array.from({ length: 10 }, (_, index) => `${40_000 + index}.ts`).join(" -> ");
  expect((await findingsOf(await inMemory(files))).map(({ message }) => message)).toEqual([
    `import cycle: ${shown} -> (9989 more) -> 49999.ts -> 40000.ts`,
  ]);
});
