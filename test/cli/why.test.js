import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";

const project = {
  "espalier.json": {
    version: 1,
    rules: [
      { id: "order", kind: "layers", layers: ["app", "parts/*", "base"] },
      { id: "docs", kind: "final_newline", paths: "**/*.json", level: "info" },
    ],
  },
  "app/main.ts": 'import "../parts/cart/view";',
  "parts/cart/view.ts": 'import "node:fs";\nimport "../../base/money";',
  "base/money.ts": "",
};

test("one path: where it belongs, its rules, its imports and its importers", async () => {
  expect((await runCli(makeTree(project), "why", "parts/cart/view.ts")).stdout).toBe(`parts/cart/view.ts is in
  layer parts/* (rule order)
  module parts/cart (rule order)

Rules
  order (layers, error)

Imports
  parts/cart/view.ts:1 -> node:fs
  parts/cart/view.ts:2 -> base/money.ts

Imported by
  app/main.ts:1
`);
});

test.each([
  ["app/main.ts", "base/money.ts", ["app/main.ts", "parts/cart/view.ts"], true],
  ["app", "base", ["app/main.ts", "parts/cart/view.ts"], true],
  ["base/money.ts", "app/main.ts", undefined, false],
])("from %s to %s: the chain and the rule that decides", async (from, to, importers, allowed) => {
  const account = JSON.parse((await runCli(makeTree(project), "why", from, to, "--format", "json")).stdout);
  expect(account.chain?.map((step) => step.from)).toEqual(importers);
  expect(account).toMatchObject({ allowed, verdicts: [{ rule: "order", allowed }] });
});

test("an unknown path names its namesake", async () => {
  expect(await runCli(makeTree(project), "why", "money.ts")).toMatchObject({
    code: 2,
    stderr: "error: money.ts does not exist, or is ignored\nhelp: Did you mean `base/money.ts`?\n",
  });
});
