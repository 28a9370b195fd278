import { describe, expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../helpers.js";
import { lines, move, refusal } from "./moving.js";

const json = (data) => `${JSON.stringify(data, null, 2)}\n`;
const EXTRACT = ["src/money", "packages/money", "--package", "@shop/money"];
const shop = (manifest, more) => ({
  "package.json": json({ name: "shop", private: true, ...manifest }),
  "src/money/index.js": "export const cents = 1;\n",
  "src/main.js": 'import { cents } from "./money/index.js";\n',
  ...more,
});

describe("the workspace", () => {
  test.each([
    ["npm", {}, {}, ["packages/*"], "*"],
    ["a list that lacks it", { workspaces: ["apps/*"] }, {}, ["apps/*", "packages/*"], "*"],
    ["a list that has it", { workspaces: ["packages/**"] }, {}, ["packages/**"], "*"],
    ["a folder with other packages", {}, { "packages/old/package.json": "{}" }, ["packages/money"], "*"],
    [
      "Yarn 1",
      { workspaces: { nohoist: ["a"] } },
      { "yarn.lock": "" },
      { nohoist: ["a"], packages: ["packages/*"] },
      "*",
    ],
    ["Yarn 4", { packageManager: "yarn@4.1.0" }, {}, ["packages/*"], "workspace:*"],
    [
      "Yarn 4, by its lock file",
      {},
      { "yarn.lock": "#\n__metadata:\n  version: 8\n" },
      ["packages/*"],
      "workspace:*",
    ],
    ["Bun", {}, { "bun.lock": "{}" }, ["packages/*"], "workspace:*"],
  ])("%s", async (_, manifest, more, workspaces, range) => {
    const { tree, notices } = await move(shop(manifest, more), ...EXTRACT);
    expect(JSON.parse(tree["package.json"])).toMatchObject({
      workspaces,
      dependencies: { "@shop/money": range },
    });
    expect(tree["src/main.js"]).toBe('import { cents } from "@shop/money";\n');
    expect(notices).toEqual([]);
  });

  test.each([
    [undefined, 'packages:\n  - "packages/*"\n'],
    [
      "packages:\n  - 'apps/*' # apps\n  - '!**/test'\n",
      "packages:\n  - 'apps/*' # apps\n  - 'packages/*'\n  - '!**/test'\n",
    ],
    ["packages: []\r\nhoist: true\r\n", 'packages:\r\n  - "packages/*"\r\nhoist: true\r\n'],
    ["hoist: true", 'hoist: true\npackages:\n  - "packages/*"\n'],
  ])("pnpm with %j", async (before, after) => {
    const files = shop({ packageManager: "pnpm@9.0.0" }, before && { "pnpm-workspace.yaml": before });
    const { tree } = await move(files, ...EXTRACT);
    expect(tree["pnpm-workspace.yaml"]).toBe(after);
    expect(JSON.parse(tree["package.json"])).not.toHaveProperty("workspaces");
    expect(JSON.parse(tree["package.json"]).dependencies).toEqual({ "@shop/money": "workspace:*" });
  });
});

const MONOREPO = {
  "package.json": json({ private: true, devDependencies: { vitest: "^3.0.0" } }),
  "pnpm-workspace.yaml": "packages: [apps/*, packages/*]\n",
  "tsconfig.base.json": "{}",
  "packages/log/package.json": json({ name: "@shop/log", exports: "./src/index.ts" }),
  "packages/log/src/index.ts": "export const log = 1;\n",
  "apps/e2e/package.json": json({ name: "e2e" }),
  "apps/e2e/tax.test.ts": 'import "../web/src/money/tax";\n',
  "apps/web/package.json": json({
    name: "web",
    private: true,
    type: "module",
    dependencies: {
      "@shop/log": "workspace:^",
      next: "15",
      react: "catalog:",
      round: "file:../../vendor/round",
    },
    devDependencies: { "@types/node": "^22.0.0", "@types/react": "^19.0.0", tailwindcss: "^4.0.0" },
  }),
  "apps/web/tsconfig.json": json({
    extends: "../../tsconfig.base.json",
    compilerOptions: { jsx: "react-jsx", outDir: "dist", paths: { "@/*": ["./src/*"] } },
  }),
  "apps/web/src/globals.d.ts": "declare const VERSION: string;\n",
  "apps/web/src/user.ts": "export interface User {}\n",
  "apps/web/src/money/tax.ts": lines(
    'import "node:fs";',
    'import "round";',
    'import "stray";',
    'import "@shop/log";',
  ),
  "apps/web/src/money/tax.test.ts": lines('import "vitest";', 'import "./tax";'),
  "apps/web/src/money/note.txt": "",
  "apps/web/src/money/price/index.tsx": lines(
    'import type { User } from "@/user";',
    'import "@/money/tax";',
    'export const Price = () => <b className="p-1" />;',
  ),
  "apps/web/src/cart.ts": lines(
    'import { Price } from "@/money/price";',
    'import note from "./money/note.txt?raw";',
    'vi.mock("@/money/tax");',
  ),
};
const IN_MONOREPO = ["apps/web/src/money", ...EXTRACT.slice(1)];

test("a folder of an app in a monorepo", async () => {
  const { tree, notices } = await move(MONOREPO, ...IN_MONOREPO);
  expect(JSON.parse(tree["packages/money/package.json"])).toEqual({
    name: "@shop/money",
    version: "0.0.0",
    private: true,
    type: "module",
    exports: { "./note.txt": "./src/note.txt", "./price": "./src/price/index.tsx", "./tax": "./src/tax.ts" },
    dependencies: { "@shop/log": "workspace:^", react: "catalog:", round: "file:../../vendor/round" },
    devDependencies: { "@types/node": "^22.0.0", "@types/react": "^19.0.0", vitest: "^3.0.0" },
  });
  expect(JSON.parse(tree["packages/money/tsconfig.json"])).toEqual({
    extends: "../../tsconfig.base.json",
    compilerOptions: { jsx: "react-jsx", noEmit: true },
    include: ["src"],
  });
  expect(tree["apps/web/src/cart.ts"]).toBe(
    lines(
      'import { Price } from "@shop/money/price";',
      'import note from "@shop/money/note.txt?raw";',
      'vi.mock("@shop/money/tax");',
    ),
  );
  expect(tree["packages/money/src/price/index.tsx"]).toContain(
    lines('import type { User } from "../../../../apps/web/src/user";', 'import "../tax";'),
  );
  expect(JSON.parse(tree["apps/e2e/package.json"]).devDependencies).toEqual({ "@shop/money": "workspace:^" });
  expect(notices).toMatchInlineSnapshot(`
    [
      "apps/web/package.json only the new package imports \`round\` and \`@shop/log\` now. Remove what no script or config needs",
      "packages/money/package.json add \`stray\` to the dependencies: no package.json had a range to copy",
      "packages/money/package.json the package exports TypeScript, which its importers must compile. For Next.js, add \`@shop/money\` to \`transpilePackages\`",
      "packages/money/package.json check that a test command still runs packages/money/src/tax.test.ts",
      "packages/money/package.json add packages/money/src to Tailwind's \`@source\`, or its classes are not generated",
      "packages/money/src/price/index.tsx:1 this import of types still leads out of the package, to \`apps/web/src/user.ts\`",
      "packages/money/tsconfig.json it does not include the app's global types in apps/web/src/globals.d.ts. Add those that the package needs",
    ]
  `);
});

test("undo takes it all back", async () => {
  const root = makeTree(MONOREPO);
  const before = readTree(root);
  await move(root, ...IN_MONOREPO);
  expect((await runCli(root, "undo")).code).toBe(0);
  expect(readTree(root)).toEqual(before);
});

test("two files with one short name, and a subpath import of the app", async () => {
  const files = shop(
    { type: "module", private: false, files: ["src"], imports: { "#money/*": "./src/money/*.js" } },
    {
      "yarn.lock": "",
      "src/money/a.js": 'import "#money/index";\n',
      "src/money/a/index.js": "",
      "src/main.js": lines('import "./money/a.js";', 'import "./money/a/index.js";'),
    },
  );
  const { tree, notices } = await move(files, ...EXTRACT);
  expect(tree["src/main.js"]).toBe(lines('import "@shop/money/a.js";', 'import "@shop/money/a/index.js";'));
  expect(tree["packages/money/a.js"]).toBe('import "./index.js";\n');
  expect(notices).toMatchInlineSnapshot(`
    [
      "package.json set \`"private": true\`, which Yarn 1 needs for a workspace",
      "package.json this package can be published, but \`@shop/money\` is private. Bundle it, or publish it too",
      "package.json:6 not updated: \`src\` no longer matches packages/money/a.js, packages/money/index.js and packages/money/a/index.js",
    ]
  `);
});

test.each([
  ["src/money packages/money --package Money", {}, "`Money` cannot be the name of a package"],
  ["src/money packages/money --package shop", {}, "the name `shop` is taken by package.json"],
  ["src/money packages/money --package zod", {}, "the name `zod` is taken by a dependency in package.json"],
  ["src/main.js packages/money --package a", {}, "src/main.js is not one"],
  ["src/money src/money/a --package a", {}, "cannot move into itself"],
  ["src/money src --package a", {}, "src already exists"],
  ["src/money a b --package a", {}, "`--package` needs two arguments"],
  ["src/money packages/a --package a", { "src/money/package.json": "{}" }, "already contains a package"],
  [
    "src/money packages/a --package a",
    { "src/package.json": "{}" },
    "outside the workspace of src/package.json",
  ],
  ["src/money packages/a --package a", { "lerna.json": '{ "packages": ["libs/*"] }' }, "could not be added"],
  [
    "src/money packages/a --package a",
    { "demo/package.json": "{}", "demo/a.js": 'import "../src/money/index.js";' },
    "demo/a.js:1 imports `../src/money/index.js`, but it could not import `a`",
  ],
  [
    "src/money packages/a --package a",
    { "src/rate.js": "export const rate = 1;", "src/money/a.js": 'import { rate } from "../rate.js";' },
    "src/rate.js (`rate`), imported by src/money/a.js:1",
  ],
])("refuses mv %s %j", async (command, more, message) => {
  const files = shop({ dependencies: { zod: "^4.0.0" } }, more);
  expect(await refusal(files, ...command.split(" "))).toContain(message);
});

test("a package that depends on the app is a way back too", async () => {
  const files = {
    ...MONOREPO,
    "packages/log/package.json": json({
      name: "@shop/log",
      exports: "./src/index.ts",
      dependencies: { web: "workspace:*" },
    }),
  };
  expect(await refusal(files, ...IN_MONOREPO)).toContain(
    "packages/log/src/index.ts, imported by apps/web/src/money/tax.ts:4",
  );
});
