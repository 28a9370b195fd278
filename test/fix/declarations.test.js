import { describe, expect, test } from "vitest";
import { findings, makeTree, readTree, runCli } from "../helpers.js";
import { lines, move, refusal } from "./moving.js";

const ESM = { "package.json": '{ "type": "module" }\n' };
const tsconfig = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });

/** The files that the move changes, and its notices, as one text. */
async function outcome(command, files) {
  const { tree, notices } = await move(files, ...command.split(" "));
  const changed = Object.entries(tree).filter(
    ([path, text]) => text !== files[path] && !path.startsWith("."),
  );
  return [
    ...changed.map(([path, text]) => `── ${path}\n${text.replaceAll("\r", "␍")}`),
    ...notices.map((each) => `! ${each}\n`),
  ].join("");
}

const FOLLOWED = {
  "the style of each file": [
    "src/a.ts#one,Options src/deep/b.ts",
    {
      ...tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "src/a.ts": lines(
        "import {readFileSync} from 'node:fs'",
        "",
        "import {pad} from '@/pad'",
        "import data from './data.json' with {type: 'json'}",
        "import {unused} from './pad'",
        "",
        "// Section",
        "",
        "export interface Options {}",
        "// Reads.",
        "export const one = (o: Options) => pad(readFileSync(data.path))",
        "",
        "export const two = (o: Options) => pad(one(o))",
      ),
      "src/pad.ts": "export const pad = String, unused = 1\n",
      "src/data.json": "{}",
      "src/user.ts": lines(
        "import {",
        "  two, // the second",
        "  // the first",
        "  one,",
        "  type Options,",
        '} from "@/a";',
        "export const all: Options = [one, two];",
      ),
      "src/types.ts": lines(
        'import { one, type Options, two } from "./a";\r',
        "export const all: Options = [one, two];\r",
      ),
    },
  ],
  "declarators and patterns": [
    "a.js#b,c b.js",
    {
      ...ESM,
      "a.js": lines(
        "export const a = 1,",
        "  b = 2,",
        "  e = 3;",
        "export const { c, d } = { c: 3, d: 4 };",
        "const x = 1, y = 2;",
        "export const sum = a + d;",
      ),
    },
  ],
  "names that clash in the target": [
    "a.js#run b.js",
    {
      ...ESM,
      "a.js": lines(
        'import { join } from "node:path";',
        "const limit = 1;",
        "function helper() {}",
        "const open = 2;",
        "export const run = (limit2) => ({ limit, limit2, helper, open, join });",
        "export const rest = 1;",
      ),
      "b.js": lines(
        'import { join } from "./join.js";',
        "",
        "const limit = 2;",
        "const helper = () => open();",
        "export const own = [limit, helper, join];",
      ),
      "join.js": "export const join = 1;\n",
    },
  ],
  "an exported name that is private in the target": [
    "a.ts#parse,size b.ts",
    {
      "a.ts": lines(
        "export function parse(a: string): void;",
        "export function parse(a: unknown) {}",
        "export const size = 1, rest = 2;",
      ),
      "b.ts": lines("const parse = 1;", "const size = 2;", "export const own = parse + size;"),
    },
  ],
  "exports further down": [
    "a.js#b,default c.js",
    {
      ...ESM,
      "a.js": lines(
        "const a = 1;",
        "const stays = 2;",
        "class Main {}",
        "",
        "export { a as b, stays };",
        "export default Main;",
      ),
      "user.js": lines('import Thing, { b, stays } from "./a.js";', "console.log(Thing, b, stays);"),
    },
  ],
  "a nameless default, into a file with a default": [
    "date-picker.js#default b.js",
    {
      ...ESM,
      "date-picker.js": lines("export default async function () {}"),
      "b.js": lines("export default 1;"),
      "user.js": lines('import pick from "./date-picker.js";', "pick();"),
    },
  ],
  "a default that the target imports": [
    "a.js#default b.js",
    {
      ...ESM,
      "a.js": lines("export const x = 1;", "export default { size: 1 }"),
      "b.js": lines(
        'import settings from "./a.js";',
        "",
        "export const size = settings.size;",
        "export { settings };",
      ),
    },
  ],
  "a helper that both sides use": [
    "a.ts#first b.ts",
    {
      ...tsconfig({ verbatimModuleSyntax: true }),
      "a.ts": lines(
        "type Id = string;",
        "const sealed = (value: unknown) => {};",
        "@sealed",
        "class Store {}",
        "export const first = (id: Id) => new Store();",
        "export const second = (id: Id) => new Store();",
      ),
    },
  ],
  barrels: [
    "a.ts#one,One b.ts",
    {
      "a.ts": lines("export type One = 1;", "export const one = 1;", "export const two = 2;"),
      "b.ts": lines("export const other = 1;"),
      "star.ts": lines('export * from "./a";'),
      "both.ts": lines('export * from "./a";', 'export * from "./b";'),
      "named.ts": lines('export { one as uno, two } from "./a";', 'export { other } from "./b";'),
    },
  ],
  "import(), require and namespaces": [
    "a.ts#one b.ts",
    {
      "a.ts": lines("export const one = 1;", "export const two = 2;"),
      "lazy.ts": lines('export const load = async () => (await import("./a")).one;'),
      "mixed.ts": lines('const { one, two } = await import("./a");', "export const sum = one + two;"),
      "old.cjs": lines('module.exports = require("./a");'),
      "space.ts": lines('import * as a from "./a";', "export const f = (one: number) => a.one + one;"),
      "pattern.ts": lines(
        'import * as a from "./a";',
        "export function f() {",
        "  const { one } = a;",
        "  return one + a.two;",
        "}",
      ),
    },
  ],
  components: [
    "a.ts#one b.ts",
    {
      "a.ts": lines("export const one = 1;", "export const two = 2;"),
      "A.vue": lines(
        '<script setup lang="ts">',
        'import { one, two } from "./a";',
        "</script>",
        "<template>{{ one + two }}</template>",
      ),
      "B.svelte": lines("<script>", "  import { one } from './a';", "</script>", "{one}"),
      "C.astro": lines("---", 'import * as all from "./a";', "---", "{all.one}"),
      "D.mdx": lines('import { one, two } from "./a"', "", "# {one + two}"),
    },
  ],
  mocks: [
    "a.js#one b.js",
    {
      ...ESM,
      "a.js": lines("export const one = 1;", "export const two = 2;"),
      "b.js": lines("export const other = 1;"),
      "__mocks__/a.js": lines("export const one = 0;"),
      "whole.test.js": lines('vi.mock("./a.js");', 'vi.mock("./b.js");'),
      "partial.test.js": lines(
        'vi.mock("./a.js", async (real) => ({',
        "  ...(await real()),",
        "  two: 0,",
        "}));",
        "const one = 1;",
      ),
      "spy.test.js": lines('import * as a from "./a.js";', 'vi.spyOn(a, "one");'),
    },
  ],
  "paths in the moved code": [
    "src/a.js#load src/deep/b.js",
    {
      ...ESM,
      "src/a.js": lines(
        "#!/usr/bin/env node",
        "// Copyright the authors",
        "",
        "// @ts-check",
        '/// <reference path="./globals.d.ts" />',
        "",
        "export const load = (name) => [",
        '  import("./lazy.js"),',
        '  new URL("./logo.svg", import.meta.url),',
        "  import(`./pages/${name}.js`),",
        "  import.meta.dirname,",
        "];",
      ),
      "src/lazy.js": "export {};\n",
      "src/logo.svg": "",
      "src/globals.d.ts": "",
    },
  ],
  "JSDoc types and augmentations": [
    "a.ts#Shape b.ts",
    {
      "a.ts": lines("export interface Shape {}", "export const two = 2;"),
      "typed.js": lines('/** @type {import("./a").Shape} */', "export const shape = {};"),
      "more.ts": lines("export {};", 'declare module "./a" {', "  interface Shape { x: 1 }", "}"),
    },
  ],
  "the types in the JSDoc of the moved code": [
    "a.js#area b.js",
    {
      ...ESM,
      "a.js": lines(
        'import { Box } from "./box.js";',
        "",
        "/** @typedef {{ width: number }} Size */",
        "/** @param {Box | Size} box */",
        "export const area = (box) => box.width;",
        "export const rest = 1;",
      ),
      "box.js": "export class Box {}\n",
    },
  ],
  "an auto-import": [
    "utils/a.ts#one,two utils/b.ts",
    {
      "package.json": '{ "dependencies": { "nuxt": "3" } }',
      "nuxt.config.ts": "export default {};\n",
      "utils/a.ts": lines("export const one = 1;", "export const two = 2;", "export const rest = 3;"),
      "app.vue": "<template>{{ one }}</template>\n",
    },
  ],
  "the import that JSX needs": [
    "a.tsx#Badge b.tsx",
    {
      ...tsconfig({ jsx: "react" }),
      "a.tsx": lines(
        'import React from "react";',
        'import "./a.css";',
        "",
        "export const Badge = () => <b />;",
        "export const size = 1;",
      ),
      "a.css": "",
    },
  ],
  "a target in another package": [
    "one/a.js#first two/index.js",
    {
      "package.json": '{ "workspaces": ["*"] }',
      "one/package.json": '{ "name": "one" }',
      "one/a.js": lines("export const first = 1;", "export const second = 2;"),
      "two/package.json": '{ "name": "two", "main": "index.js" }',
      "two/index.js": lines("console.log(1);", "export {};"),
    },
  ],
  "a target that passes on what the code needs": [
    "a.js#twice index.js",
    {
      ...ESM,
      "a.js": lines(
        'import { base } from "./index.js";',
        "export const twice = () => base * 2;",
        "export const rest = 1;",
      ),
      "base.js": lines("export const base = 1;"),
      "index.js": lines('export * from "./base.js";', 'export { twice as double } from "./a.js";'),
    },
  ],
};

describe("mv follows", () => {
  test.each(Object.entries(FOLLOWED))("%s", async (name, [command, files]) => {
    await expect(await outcome(command, files)).toMatchFileSnapshot(
      `declarations/${name.toLowerCase().replace(/\W+/g, "-")}.txt`,
    );
  });
});

const ONE = "export const one = 1;\n";

test.each([
  ["a.js#two b.js", { "a.js": ONE }, "a.js has no top-level declaration named `two`. It declares `one`"],
  [
    "b.js#one c.js",
    { "a.js": ONE, "b.js": 'export { one } from "./a.js";' },
    "only re-exports `one`, which comes from a.js",
  ],
  ["a.js#one a.js", { "a.js": ONE }, "the source and the target are the same file"],
  ["a.js#one, b.js", { "a.js": ONE }, "a name is missing"],
  ["x.js#one b.js", { "a.js": ONE }, "x.js does not exist"],
  ["a.js#one lib", { "a.js": ONE, "lib/b.js": "" }, "lib is a folder"],
  ["a.js#one b.css", { "a.js": ONE }, "not the name of a JavaScript or TypeScript file"],
  ["a.js#one B.vue", { "a.js": ONE }, "B.vue is a component"],
  ["a.js#one b.cjs", { "a.js": ONE }, "b.cjs is CommonJS"],
  ["a.ts#one b.d.ts", { "a.ts": ONE }, "must both be declaration files"],
  ["a.js#one b.js", { "a.js": "const one = ;" }, "a.js has a syntax error"],
  ["a.js#one b.js", { "a.js": "var one = 1;" }, "its names are global"],
  ["a.js#one b.js", { "a.js": `${ONE}eval("one");` }, "calls `eval`"],
  [
    "a.js#one b.js",
    { "a.js": ONE, "a.d.ts": "export const one: 1;" },
    "must have the same exports as a.d.ts",
  ],
  ["a.ts#one b.js", { "a.ts": "export const one: number = 1;" }, "contains TypeScript"],
  ["a.tsx#one b.ts", { "a.tsx": "export const one = <b />;" }, "contains JSX"],
  [
    "a.js#one b.js",
    { "a.js": ONE, "b.js": "export const one = 2;" },
    "b.js already exports something else as `one`",
  ],
  [
    "a.js#one b.js",
    { "a.js": "export const one = () => open();", "b.js": "export const open = 2;" },
    "uses the global `open`",
  ],
  [
    "a.js#one b.js",
    {
      "a.js": ONE,
      "b.js": "export {};",
      "c.js": ONE,
      "all.js": 'export * from "./b.js"; export * from "./c.js";',
    },
    "already exports another `one`",
  ],
  [
    "a.js#one b.js",
    { "a.js": '"use server";\nconst db = 1;\nexport const one = () => db, two = () => db;' },
    "would let any client call it",
  ],
  [
    "a.js#port b.js",
    { "a.js": "await setUp();\nexport const port = process.env.PORT;" },
    "`port` would run before the statement `await setUp()`",
  ],
  [
    "a.js#first b.js",
    {
      "a.js":
        "let n = 0;\nconst next = () => ++n;\nexport const first = next();\nexport const second = next();",
    },
    "`first` would run after `second`",
  ],
  [
    "a.js#one b.js",
    {
      "a.js": 'import { late } from "./b.js";\nexport const one = late;',
      "b.js": 'import { one } from "./a.js";\nexport const early = one;\nexport const late = 1;',
    },
    "before `early`, which uses it, and after `late`, which it needs",
  ],
  [
    "app/page.js#revalidate app/b.js",
    { "package.json": '{ "dependencies": { "next": "15" } }', "app/page.js": "export const revalidate = 1;" },
    "Next.js reads `revalidate` from the text of app/page.js",
  ],
  [
    "b.js#traps a.js",
    {
      "main.js": 'import "./all.js";',
      "all.js": 'export * from "./a.js";\nexport * from "./b.js";',
      "a.js": 'import { copy } from "./b.js";\nexport const first = () => copy;',
      "b.js":
        'import { first } from "./all.js";\nexport const traps = { first: () => first() };\nexport const copy = { ...traps };',
    },
    "`copy` of b.js would read `traps` of b.js before it is set",
  ],
  [
    "b.js#copy a.js",
    {
      "main.js": 'import "./all.js";\nimport { copy } from "./b.js";\nconsole.log(copy);',
      "all.js": 'export * from "./a.js";\nexport * from "./leaf.js";',
      "a.js": 'import { leaf } from "./all.js";\nexport const first = () => leaf;',
      "b.js": 'import { leaf } from "./all.js";\nexport const copy = leaf;',
      "leaf.js": "export const leaf = 1;",
    },
    "would read `leaf` of leaf.js before it is set",
  ],
  ["a.js#one a.js b.js", { "a.js": ONE }, "declarations and files cannot move to the same target"],
])("mv %s is refused: %#", async (command, files, reason) => {
  expect(await refusal({ ...ESM, ...files }, ...command.split(" "))).toContain(reason);
});

test("a refusal gives the command that would work", async () => {
  const root = makeTree({
    ...ESM,
    "src/a.js": lines(
      "export let count = 0;",
      "export const add = () => count++;",
      "export const reset = () => (count = 0);",
      "export const show = () => add();",
    ),
  });
  const { stderr } = await runCli(`${root}/src`, "mv", "a.js#add", "b.js");
  expect(stderr).toContain("This move would work: espalier mv 'a.js#add,count,reset' b.js");
});

test("a map splits a file and moves files in one transaction, which undo takes back", async () => {
  const files = {
    "utils.ts": lines(
      "export const base = 1;",
      "export const twice = () => base * 2;",
      "export const rest = 3;",
    ),
    "odd#name.ts": lines('import { base, rest, twice } from "./utils";', "console.log(base, rest, twice);"),
    "moves.txt": lines(
      "utils.ts#base -> base.ts",
      "utils.ts#twice -> math.ts",
      "utils.ts -> lib/rest.ts",
      "odd#name.ts -> main.ts",
    ),
  };
  const root = makeTree(files);
  expect((await runCli(root, "mv", "--map", "moves.txt", "--dry-run")).stdout).toContain(
    "+export const base = 1;",
  );
  expect(readTree(root)).toEqual(files);
  const { tree, notices } = await move(root, "--map", "moves.txt");
  expect(notices).toEqual([]);
  expect(tree).toMatchObject({
    "math.ts": lines('import { base } from "./base";', "", "export const twice = () => base * 2;"),
    "lib/rest.ts": lines("export const rest = 3;"),
    "main.ts": lines(
      'import { rest } from "./lib/rest";',
      'import { base } from "./base";',
      'import { twice } from "./math";',
      "console.log(base, rest, twice);",
    ),
  });
  await runCli(root, "undo");
  expect(readTree(root)).toEqual(files);
});

test("the baseline follows the imports of the moved code, and the imports of it", async () => {
  const rules = [{ id: "apart", kind: "forbidden_imports", from: "ui/**", to: "db/**" }];
  const root = makeTree({
    "espalier.yml": JSON.stringify({ version: 1, rules }),
    "db/query.ts": lines("export const query = 1;", "export const rest = 2;"),
    "ui/page.ts": lines(
      'import { query } from "../db/query";',
      "export const load = () => query;",
      "export const title = 1;",
    ),
  });
  expect(await findings(root)).toHaveLength(1);
  await runCli(root, "baseline");
  await move(root, "ui/page.ts#load", "ui/load.ts");
  await move(root, "db/query.ts#query", "db/select.ts");
  const { code, stdout, stderr } = await runCli(root, "check", "--fail-on-warning", "--fail-on-notice");
  expect({ code, stderr }, stdout).toEqual({ code: 0, stderr: "" });
});
