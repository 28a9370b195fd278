import { join } from "node:path";
import { expect, test } from "vitest";
import { IncrementalProject } from "../../../src/engine/incremental/incremental-project.ts";
import { toReport } from "../../../src/engine/report.ts";
import { findings, makeTree, open, report, writeTree } from "../../helpers.js";

const graph = { extra_imports: ["load()", "jsdoc"] };

test("an edit that changes no plain import still changes the findings", async () => {
  const rules = [
    { kind: "forbidden_imports", to: "c.js", graph },
    { kind: "boundaries", policies: [{ from: "file:b.js", deny: "file:a.js" }], graph },
    { kind: "no_cycles", graph },
  ];
  const root = makeTree({
    "espalier.json": { version: 1, rules },
    "a.js": 'load("./b.js");',
    "b.js": "",
    "c.js": "",
  });
  const live = new IncrementalProject({ cwd: root, open: () => open(root) });
  const counts = [];
  for (const text of ["", 'load("./a.js");', '\nload("./a.js"); /** @import {} from "./c.js" */', ""]) {
    writeTree(root, { "b.js": text });
    live.diskChanged(join(root, "b.js"), "written");
    const { results, summary } = toReport(await live.check(await live.updateOrThrow()));
    expect(results).toEqual((await report(root)).results);
    counts.push(summary.total_violations);
  }
  live.close();
  expect(counts).toEqual([0, 2, 3, 0]);
});

test("a call is found in a component's script, and not in a comment, a string or another object", async () => {
  const code = ['// load("./b.js")', "'load(\"./b.js\")';", 'other.load("./b.js");', 'load?.(\n"./b.js");'];
  const files = { "a.vue": `<template></template>\n<script>\n${code.join("\n")}\n</script>\n`, "b.js": "" };
  expect(await findings(files, { kind: "forbidden_imports", imports: "load()", graph })).toEqual([
    "a.vue:7 `a.vue` may not import `b.js`",
  ]);
});

test("a comment inside a call does not hide it, and a directive counts only at the top", async () => {
  const files = {
    "a.js": 'load /* why */ ("./x.js");',
    "b.js": 'define(/* why */ ["./x.js"], () => {});',
    "c.ts": '/* licence */\n/// <reference path="x.js" />\n/// <amd-dependency path="./x.js" />\nlet c;',
    "d.ts": 'let d;\n/// <reference path="x.js" />\n/// <amd-dependency path="./x.js" />',
    "x.js": "",
  };
  const extra_imports = ["load()", "amd", "triple-slash"];
  const found = await findings(files, { kind: "forbidden_imports", to: "x.js", graph: { extra_imports } });
  expect(found.map((finding) => finding.split(" ")[0])).toEqual(["a.js:1", "b.js:1", "c.ts:2", "c.ts:3"]);
});

test.each([
  [{ kind: "no_cycles", graph: { extra_imports: "jest.mock" } }, "or a call such as `jest.mock()`"],
  [{ kind: "no_cycles", nested: true }, "this needs folders in `modules`"],
  [{ kind: "imported_by", from: "<app>/**", files: "${app}/**" }, "only with `transitive`"],
  [{ kind: "boundaries", labels: { test: "!*.ts" } }, "a label cannot have a `!` pattern"],
])("%j is an error", async (rule, message) => {
  await expect(open({}, rule)).rejects.toThrow(message);
});
