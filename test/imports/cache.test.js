import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { importGraph } from "../../src/imports/graph.ts";
import { makeTree } from "../helpers.js";
import { importing, projectOf, targetsOf } from "./helpers.js";

const COUNT = 200;
const sources = Object.fromEntries(
  Array.from({ length: COUNT }, (_, index) => [
    `f${index}.ts`,
    `import type {} from "./f${index + 1}";\nimport("é")`,
  ]),
);

afterEach(() => vi.restoreAllMocks());

/** Files that were written just now are never cached. */
const waitAMinute = () => vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);

function run(root, changes = []) {
  const project = projectOf(root, { cache: true }).withChanges(changes);
  const borrow = vi.spyOn(project, "borrow");
  const { imports } = importGraph(project);
  expect(imports).toEqual(importGraph(projectOf(root).withChanges(changes)).imports);
  return { project, read: borrow.mock.calls.flat() };
}

test("a second run reads only the files with suppressions, and gives the same graph", () => {
  const root = makeTree({ ...sources, "quiet.ts": `// espalier-${"ignore"}-file a -- b` });
  waitAMinute();
  expect(run(root).read).toHaveLength(COUNT + 1);
  expect(run(root).read).toEqual(["quiet.ts"]);
});

test("files that could still change within their timestamp are read again", () => {
  const root = makeTree(sources);
  vi.spyOn(Date, "now").mockReturnValue(Date.now() - 60_000);
  run(root);
  expect(run(root).read).toHaveLength(COUNT);
});

test("an edit that keeps the size and the modification time is seen", async () => {
  const root = makeTree({ ...sources, "a.ts": importing("./f1") });
  const file = join(root, "a.ts");
  utimesSync(file, 1000, 1000);
  waitAMinute();
  run(root);
  await new Promise((resolve) => setTimeout(resolve, 20));
  writeFileSync(file, importing("./f2"));
  utimesSync(file, 1000, 1000);
  expect(targetsOf(run(root).project, "a.ts")).toEqual({ "./f2": "f2.ts" });
});

test("unsaved contents are neither taken from the cache nor put in it", () => {
  const root = makeTree(sources);
  const unsaved = [{ type: "write", path: "f0.ts", content: sources["f0.ts"].replace("f1", "f2") }];
  waitAMinute();
  run(root, unsaved);
  expect(run(root).read).toEqual(["f0.ts"]);
  expect(run(root, unsaved).read).toEqual(["f0.ts"]);
});

test.each([
  ["cut short", (text) => text.slice(0, 500)],
  ["from another version", (text) => text.replace(/"version":"/, "$&9")],
  ["of another shape", (text) => text.replace('"numbers"', '"digits"')],
  ["with a changed specifier", (text) => text.replace('"./f7"', '"./f8"')],
  ["with a changed number", (text) => text.replace(/("numbers":"[^"]{100}[^"A]*)A/, "$1B")],
])("a cache %s is replaced", (_, damage) => {
  const root = makeTree(sources);
  waitAMinute();
  run(root);
  const file = join(root, ".espalier/imports.cache.json");
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  expect(run(root).read).toHaveLength(COUNT);
  expect(run(root).read).toEqual([]);
});
