import Ajv from "ajv";
import { expect, test } from "vitest";
import { generate } from "../../scripts/generate-schema.js";
import { kindNames, loadKind } from "../../src/rules/registry.ts";
import { findings, makeTree, readTree, runCli } from "../helpers.js";

const accepts = new Ajv({ strict: false }).compile(JSON.parse(await generate()));

const tree = {
  "src/a/one.ts": 'import type { B } from "../b/deep/two";\nexport const first = () => 1;\n',
  "src/b.ts": 'import "./b/deep/two";\n',
  "src/b/deep/two.ts": 'import "../../a/one";\nexport type B = 1;\n',
};

const composition = (key, rule) => ({ [key]: "**", rules: [{ format: "{Mine}", ...rule }] });

test.each([
  ["file_max_lines", { max: 1 }, { max_lines: 1, paths: "**" }],
  ["file_min_size", { min: 30 }, { min_bytes: 30, paths: "**" }],
  ["pair", { select: "src/*.ts", partner: "{stem}.md" }, { primary: "src/*.ts", partner: "{stem}.md" }],
  ["no_cycles", { modules: "src/*", type_imports: "count" }, { between: "src/*", type_imports: "deny" }],
  ["import_depth", { max: 1, type_imports: "ignore" }, { max: 1, type_imports: "allow" }],
  ["import_depth", { max: 1, from: "src/a/**" }, { max: 1, paths: "src/a/**" }],
  ["no_orphans", { entry_points: "src/a/one.ts" }, { entries: "src/a/one.ts" }],
  ["private_folders", { shared_folder: "common" }, { shared: "common" }],
  [
    "file_composition",
    {
      files_rules: [composition("file_pattern", { selector: "arrow_function", scope: "file_export" })],
      placeholders: { Mine: "x" },
    },
    {
      filesRules: [composition("filePattern", { selector: "arrowFunction", scope: "fileExport" })],
      regexParameters: { Mine: "x" },
    },
  ],
])("%s reads %j as its first spelling", async (kind, aliased, original) => {
  const expected = await findings(tree, { kind, ...original });
  expect(expected).not.toEqual([]);
  expect(await findings(tree, { kind, ...aliased })).toEqual(expected);
  expect(
    accepts({
      rules: [
        { kind, ...aliased },
        { kind, ...original },
      ],
    }),
  ).toBe(true);
});

test("every alias stands for a field of its kind", async () => {
  for (const name of kindNames()) {
    const { aliases = {}, options } = await loadKind(name);
    expect([...Object.keys(options), "paths"], name).toEqual(expect.arrayContaining(Object.values(aliases)));
  }
});

test.each([
  ["{ kind: max_lines, max: many }", "espalier.yml:2:24: rules[0].max: expected a number"],
  ["{ kind: max_lines, max: 1, max_lines: 2 }", "`max_lines` and `max` are the same option"],
  ["{ kind: max_lines, max_lines: 1, max: 2 }", "`max` and `max_lines` are the same option"],
  ["{ kind: file_composition, files_rules: [{ file_pattern: 1 }] }", "rules[0].files_rules[0].file_pattern:"],
  ["{ kind: no_cycles, fix: true }", "this kind has no fix to switch on"],
  ["{ kind: file_absent }", "needs `paths`"],
])("%s is refused in the words that were written", async (rule, message) => {
  const { code, stderr } = await runCli(makeTree({ "espalier.yml": `rules:\n  - ${rule}\n` }), "check");
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

test("the last override wins, however each spells the option", async () => {
  const layer = (use, fields) => ({ extends: use && [{ use }], rules: [{ id: "short", ...fields }] });
  const root = makeTree({
    "base.json": layer(undefined, { kind: "file_max_lines", paths: "*.txt", max_lines: 9 }),
    "middle.json": layer("./base.json", { max: 1 }),
    "a.txt": "1\n2\n",
  });
  const config = (fields) => layer("./middle.json", fields);
  expect(await findings(root, config({}))).toHaveLength(1);
  expect(await findings(root, config({ max_lines: 2 }))).toEqual([]);
});

test("a nested config confines an aliased selector to its folder", async () => {
  const files = {
    "a.c": "",
    "lib/b.c": "",
    "lib/espalier.json": { rules: [{ kind: "pair", select: "*.c", partner: "{dir}/{stem}.h" }] },
  };
  expect(await findings(files, { nested_configs: true })).toEqual([
    "lib/b.c the partner file lib/b.h is missing",
  ]);
});

test.each([
  [true, "user-card.ts"],
  [false, "UserCard.ts"],
])("`fix: %s` leaves %s", async (fix, name) => {
  const rules = [{ kind: "filename_case", case: "kebab", fix }];
  const root = makeTree({ "espalier.json": { rules }, "UserCard.ts": "" });
  await runCli(root, "fix");
  expect(Object.keys(readTree(root)).toSorted()).toEqual(["espalier.json", name].toSorted());
});

test("`between: packages` finds the cycles of a workspace", async () => {
  const workspace = {
    "package.json": { workspaces: ["packages/*"] },
    "packages/a/package.json": { name: "a" },
    "packages/a/index.ts": 'import "b";\n',
    "packages/b/package.json": { name: "b", dependencies: { a: "*" } },
  };
  expect(await findings(workspace, { kind: "no_cycles", between: "packages" })).toEqual([
    "packages/a/index.ts:1 package cycle: a -> b -> a",
  ]);
});

test("`between: packages` leaves out imports that do not run", async () => {
  const workspace = {
    "package.json": { workspaces: ["packages/*"] },
    "packages/a/package.json": { name: "a" },
    "packages/a/global.d.ts": 'import "b";\n',
    "packages/a/index.ts": 'import { B } from "b";\nexport type A = B;\n',
    "packages/b/package.json": { name: "b", dependencies: { a: "*" } },
  };
  const rule = { kind: "no_cycles", between: "packages" };
  expect(await findings(workspace, rule)).toEqual([]);
  expect(await findings(workspace, { ...rule, type_imports: "count" })).toHaveLength(1);
});
