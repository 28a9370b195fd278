import { describe, expect, test } from "vitest";
import { findings } from "../../helpers.js";
import { fixed } from "../placement/fixing.js";

const rule = { kind: "no_own_barrel_imports" };
const base = {
  "package.json": '{ "dependencies": { "clsx": "2" } }',
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  "src/index.ts": 'export * from "./ui/index.js";\n',
  "src/ui/index.ts": [
    'export { Icon, type IconProps, size as iconSize } from "./icon.js";',
    'export { default as Card } from "./card.js";',
    'export * as tokens from "./tokens.js";',
    'export * from "./forms/index.js";',
    'export { Self } from "./menu/view.js";',
    'export { clsx } from "clsx";',
    'export { default as data } from "./data.json" with { type: "json" };',
    "export const version = 1;",
  ].join("\n"),
  "src/ui/icon.ts": "export const Icon = 1, size = 2;\nexport type IconProps = {};\n",
  "src/ui/card.ts": "export default 1;\n",
  "src/ui/tokens.ts": "export const gap = 1;\n",
  "src/ui/data.json": "{}",
  "src/ui/forms/index.ts": 'export * from "./input.js";\n',
  "src/ui/forms/input.ts": "export const Input = 1;\n",
};
const FILE = "src/ui/menu/view.ts";

test("only files inside the folder, taking what it forwards, are reported", async () => {
  const tree = {
    ...base,
    [FILE]:
      'import { Icon } from "..";\nimport { version } from "..";\nimport { Input } from "../forms";\nimport "@/index";',
    "src/ui/icon.test.ts": 'import { Icon } from ".";',
    "src/app/main.ts": 'import { Icon } from "../ui";',
    "old/index.js": 'exports.a = require("./a");',
    "old/a.js": 'require(".");',
  };
  expect(await findings(tree, rule)).toEqual([
    "old/a.js:1 `.` is the barrel of a folder that this file is in",
    `${FILE}:1 \`..\` is the barrel of a folder that this file is in`,
  ]);
});

describe("the fix", () => {
  test.each([
    [
      "import {\n  Icon, // big\n  type IconProps,\n} from '..'",
      "import {\n  Icon, // big\n  type IconProps,\n} from '../icon.js'",
    ],
    ['import { Icon } from "@/ui";', 'import { Icon } from "@/ui/icon.js";'],
    ['import { Input } from "../../index.js";', 'import { Input } from "../forms/index.js";'],
    ['import { clsx } from "..";', 'import { clsx } from "clsx";'],
    ['import { data } from "..";', 'import data from "../data.json" with { type: "json" };'],
    [
      'import { Card, iconSize as s, type IconProps, tokens, version } from ".."; // all\r\n',
      'import Card from "../card.js";\r\nimport { size as s, type IconProps } from "../icon.js";\r\n' +
        'import * as tokens from "../tokens.js";\r\nimport { version } from ".."; // all\r\n',
    ],
    [
      "import type {IconProps, Card} from '..'",
      "import type {IconProps} from '../icon.js'\nimport type Card from '../card.js'",
    ],
    [
      'export { Card, tokens as t } from "..";',
      'export { default as Card } from "../card.js";\nexport * as t from "../tokens.js";',
    ],
  ])("rewrites %j", async (before, after) => {
    const { tree, skipped } = await fixed({ ...base, [FILE]: before }, rule);
    expect({ tree, skipped }).toEqual({ tree: { ...base, [FILE]: after }, skipped: [] });
  });

  test.each([
    ['import * as ui from "..";', "it imports the whole barrel, so no single file can replace the barrel"],
    ['import { Nothing } from "..";', "espalier could not find where the barrel gets `Nothing`"],
    ['import { Self as S } from "..";\nexport const Self = 1;', "`Self` is declared in this same file"],
    ['import { Icon, /* why */ Card } from "..";', "splitting the import would lose the comment in it"],
  ])("declines %j", async (code, reason) => {
    const { tree, skipped } = await fixed({ ...base, [FILE]: code }, rule);
    expect({ code: tree[FILE], skipped }).toEqual({ code, skipped: [reason] });
  });

  test("needs --unsafe if the barrel runs code", async () => {
    const files = {
      "index.js": 'import "./polyfill";\nexport * from "./a";',
      "polyfill.js": "",
      "a.js": "export let a;",
      "b.js": 'import { a } from ".";',
    };
    expect((await fixed(files, rule)).tree).toEqual(files);
    expect((await fixed(files, rule, "--unsafe")).tree["b.js"]).toBe('import { a } from "./a";');
  });
});

test("no_index_files moves an index file up when asked", async () => {
  const files = { "main.ts": 'import "./cart";', "cart/index.ts": 'import "./total";', "cart/total.ts": "" };
  expect((await fixed(files, { kind: "no_index_files" })).tree).toEqual(files);
  expect((await fixed(files, { kind: "no_index_files", fix: { file_rename: {} } })).tree).toEqual({
    "main.ts": 'import "./cart";',
    "cart.ts": 'import "./cart/total";',
    "cart/total.ts": "",
  });
});
