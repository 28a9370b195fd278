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

const hasReadme = [{ kind: "file_exists", paths: "{path}/README.md" }];

test.each([
  [{ kind: "tree", root: "parts/*", entries: { "*": "optional" } }, ["parts/cart", "parts/cart/view.ts"]],
  [
    { kind: "tree", root: "parts", paths: "!**/*.ts", entries: { "*/": "optional" } },
    ["parts", "parts/cart"],
  ],
  [{ kind: "names", folders: { app: { ".ts": "{kebab-case}" } } }, ["app", "app/main.ts"]],
  [{ kind: "entry_count", select: ["*", "!parts"], min: 1 }, ["app", "app/main.ts"]],
  [{ kind: "feature_types", root: "parts", types: {} }, ["parts", "parts/cart", "parts/cart/view.ts"]],
  [{ kind: "pair", primary: "app/*", partner: "{dir}/{stem}.css" }, ["app/main.ts"]],
  [{ kind: "unique_by", select: "parts/**" }, ["parts/cart/view.ts"]],
  [{ kind: "dir_contains", select: "parts/*", require: "index.ts" }, ["parts/cart"]],
  [{ kind: "dir_only_contains", select: "parts/*", allow: "*.ts" }, ["parts/cart", "parts/cart/view.ts"]],
  [{ kind: "for_each_file", select: "app/**", require: hasReadme }, ["app/main.ts"]],
  [{ kind: "for_each_dir", select: "*", when_iter: 'iter.has_file("main.ts")', require: hasReadme }, ["app"]],
  [
    { kind: "every_matching_has", select: ["app/*", "parts/*"], require: hasReadme },
    ["app/main.ts", "parts/cart"],
  ],
  [{ kind: "forbidden_imports", from: "parts/**/*.ts", to: "app/**" }, ["parts/cart/view.ts"]],
  [{ kind: "git_no_denied_paths", denied: ["*.ts", "!app/*"] }, ["parts/cart/view.ts"]],
  [{ kind: "no_submodules" }, []],
])("a rule is listed only where its options make it look: %j", async (rule, expected) => {
  const root = makeTree({ ...project, "espalier.json": { rules: [rule] } });
  const covered = [];
  for (const path of ["app", "app/main.ts", "parts", "parts/cart", "parts/cart/view.ts"]) {
    const { rules } = JSON.parse((await runCli(root, "why", path, "--format", "json")).stdout);
    if (rules.length > 0) covered.push(path);
  }
  expect(covered).toEqual(expected);
});

test("an unknown path names its namesake", async () => {
  expect(await runCli(makeTree(project), "why", "money.ts")).toMatchObject({
    code: 2,
    stderr: "error: money.ts does not exist, or is ignored\nhelp: Did you mean `base/money.ts`?\n",
  });
});

test("a path that does not exist yet: its layer, what it may import, and what its name would break", async () => {
  const rules = [
    project["espalier.json"].rules[0],
    { id: "names", kind: "filename_case", paths: "**/*.ts", case: "kebab" },
  ];
  const root = makeTree({ ...project, "espalier.json": { rules }, ".gitignore": "out/" });
  const { stdout, stderr } = await runCli(root, "why", "parts/user/UserName.ts");
  expect(stdout).toMatch(/would be in\n {2}layer parts\/\*.*\n {2}module parts\/user /);
  expect(stdout).toMatch(/may import \(rule order\)\n {2}base\n\nThis path would break\n {2}names: /);
  expect(stderr).toContain("`parts/user/UserName.ts` does not exist yet");
  expect((await runCli(root, "why", "base/tax.ts", "app/main.ts")).stdout).toContain(
    "Denied by the rule `order`",
  );
  for (const path of ["out/a.ts", "base/tax.ts#rate", "base/money.ts/a.ts"])
    expect((await runCli(root, "why", path)).code).toBe(2);
});

test("a type-only import is marked", async () => {
  const root = makeTree({ ...project, "app/main.ts": 'import type { Money } from "../base/money";' });
  expect((await runCli(root, "why", "app/main.ts", "base")).stdout).toContain("base/money.ts (type-only)\n");
  expect((await runCli(root, "why", "base/money.ts")).stdout).toContain("  app/main.ts:1 (type-only)\n");
});

test("a file in no layer gets a sentence, and not an empty list", async () => {
  const root = makeTree({ ...project, "lib/total.ts": "" });
  expect((await runCli(root, "why", "lib/total.ts")).stdout).toMatch(
    /^lib\/total\.ts is in no layer, module or element\.\n\nRules/,
  );
  expect((await runCli(root, "why", "lib/new.ts")).stdout).toMatch(/^lib\/new\.ts would be in no layer/);
});
