import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspacePackages } from "../../../../../src/model/packages/workspaces.ts";
import { makeTree } from "../../../../helpers.js";
import { importing, projectOf, targetsOf } from "../../../graph/helpers.js";

const members = {
  "packages/a/package.json": { name: "@acme/a" },
  "packages/b/package.json": {},
  "packages/b/test/package.json": { name: "fixture" },
  "other/package.json": { name: "other" },
};

test.each([
  { "package.json": { workspaces: ["./packages/*/"] } },
  { "package.json": { workspaces: { packages: ["packages/*"] } } },
  { "pnpm-workspace.yaml": "packages:\r\n  - 'packages/**' # all\r\n  - '!**/test/**'\r\n" },
  { "lerna.json": { packages: ["packages/*"] } },
])("lists the members of %j", (declaration) => {
  expect(workspacePackages(projectOf({ ...declaration, ...members }))).toMatchObject([
    { name: "@acme/a", folder: "packages/a", manifest: { name: "@acme/a" }, workspace: "" },
    { name: "b", folder: "packages/b", manifest: {}, workspace: "" },
  ]);
});

test("a broken list gives a notice", () => {
  const project = projectOf({ "pnpm-workspace.yaml": "packages: [", ...members });
  expect(workspacePackages(project)).toEqual([]);
  expect(project.notices).toEqual([
    {
      path: "pnpm-workspace.yaml",
      line: 1,
      message: expect.stringContaining("packages could not be listed"),
    },
  ]);
});

const monorepo = {
  "package.json": { workspaces: ["p/*"] },
  ".gitignore": "dist\nnode_modules\n",
  "p/tsc/package.json": { name: "tsc", main: "output/index.js" },
  "p/tsc/tsconfig.build.json": { compilerOptions: { rootDir: "code", outDir: "output" } },
  "p/tsc/code/index.ts": "",
  "p/tsc/code/deep.ts": "",
  "p/built/package.json": {
    name: "built",
    exports: {
      ".": { types: "./dist/index.d.ts", import: "./dist/esm/index.mjs" },
      "./x/*": "./dist/x/*.js",
      "./style.css": "./dist/style.css",
    },
  },
  "p/built/dist/index.d.ts": "",
  "p/built/dist/esm/index.mjs": "",
  "p/built/src/index.ts": "",
  "p/built/src/x/y/z.tsx": "",
  "p/bundle/package.json": { name: "bundle", main: "dist/bundle.umd.js" },
  "p/bundle/src/index.ts": "",
  "p/dual/package.json": { name: "dual", exports: { require: "./a.cjs", import: "./b.mjs" } },
  "p/dual/a.cjs": "",
  "p/dual/b.mjs": "",
};

test("a member's name leads to its sources, built or not", () => {
  const expected = {
    tsc: "p/tsc/code/index.ts",
    "tsc/output/deep.js": "p/tsc/code/deep.ts",
    "tsc/code/deep": "p/tsc/code/deep.ts",
    built: "p/built/src/index.ts",
    "built/x/y/z": "p/built/src/x/y/z.tsx",
    "built/style.css": "package built",
    "built/src/index": "unresolved",
    bundle: "p/bundle/src/index.ts",
    dual: "p/dual/b.mjs",
  };
  const project = projectOf({
    ...monorepo,
    "a.ts": importing(...Object.keys(expected)),
    "b.js": 'require("dual")',
  });
  expect(targetsOf(project, "a.ts")).toEqual(expected);
  expect(targetsOf(project, "b.js")).toEqual({ dual: "p/dual/a.cjs" });
});

test("links are followed, and a copy from the registry is not the member", () => {
  const root = makeTree({
    ...monorepo,
    "p/app/package.json": {
      dependencies: { tsc: "^1", renamed: "workspace:bundle@*", near: "file:../../vendor/near" },
    },
    "p/app/node_modules/tsc/index.js": "",
    "p/app/main.ts": importing("tsc", "renamed", "near", "linked"),
    "vendor/near/package.json": {},
    "vendor/near/index.js": "",
  });
  symlinkSync("../../../vendor/near", join(root, "p/app/node_modules/linked"), "dir");
  expect(targetsOf(projectOf(root), "p/app/main.ts")).toEqual({
    tsc: "package tsc",
    renamed: "p/bundle/src/index.ts",
    near: "vendor/near/index.js",
    linked: "vendor/near/index.js",
  });
});

test("planned moves count, though the disk still has the old files", () => {
  const before = projectOf({
    ...monorepo,
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "src/old.ts": "",
    "main.ts": importing("@/old", "@/new", "./src/old", "tsc", "dual"),
  });
  expect(Object.values(targetsOf(before, "main.ts"))).toEqual([
    "src/old.ts",
    "unresolved",
    "src/old.ts",
    "p/tsc/code/index.ts",
    "p/dual/b.mjs",
  ]);
  const after = before.withChanges([
    { type: "move", from: "src/old.ts", to: "src/new.ts" },
    { type: "move", from: "p/tsc", to: "p/compiler" },
    { type: "delete", path: "p/dual/b.mjs" },
  ]);
  expect(Object.values(targetsOf(after, "main.ts"))).toEqual([
    "unresolved",
    "src/new.ts",
    "unresolved",
    "p/compiler/code/index.ts",
    "unresolved",
  ]);
});
