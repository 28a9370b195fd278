// What Deno, bundlers and package managers add to the compiler's resolution.
import { expect, test } from "vitest";
import { importing, projectOf, targetsOf } from "../../../graph/helpers.js";

function expectTargets(tree, file, expected) {
  const project = projectOf({ ...tree, [file]: importing(...Object.keys(expected)) });
  expect(targetsOf(project, file)).toEqual(expected);
  expect(project.notices).toEqual([]);
}

test("a Deno member has its own import map, its root's, and the other members", () => {
  expectTargets(
    {
      "deno.jsonc": `{ // the root
        "workspace": ["./app", "./libs/*"],
        "imports": { "@/": "./shared/", "@std/path": "jsr:@std/path@^1", "cdn/": "https://example.test/x/", "react": "npm:preact@10/compat" },
      }`,
      "app/deno.json": { importMap: "./map.json" },
      "app/map.json": { imports: { "@/db": "./db.ts" }, scopes: { "./old/": { "@/db": "./old/db.ts" } } },
      "libs/math/deno.json": { name: "@demo/math", exports: { ".": "./mod.ts", "./add": "./add.ts" } },
      ...Object.fromEntries(
        ["shared/a.ts", "app/db.ts", "app/old/db.ts", "libs/math/mod.ts", "libs/math/add.ts"].map((file) => [
          file,
          "",
        ]),
      ),
    },
    "app/main.ts",
    {
      "@/a.ts": "shared/a.ts",
      "@/db": "app/db.ts",
      "@/typo.ts": "unresolved",
      "@std/path": "package @std/path",
      "@std/path/join": "package @std/path",
      "@std/fs": "unresolved",
      "cdn/mod.ts": "package https://example.test/x/mod.ts",
      react: "package preact",
      "@demo/math": "libs/math/mod.ts",
      "jsr:@demo/math@^1/add": "libs/math/add.ts",
    },
  );
});

test("a scope of an import map holds in its folder", () => {
  const tree = {
    "deno.json": { imports: { db: "./db.ts" }, scopes: { "./old/": { db: "./old/db.ts" } } },
    "db.ts": "",
    "old/db.ts": "",
  };
  expectTargets(tree, "old/main.ts", { db: "old/db.ts" });
  expectTargets(tree, "main.ts", { db: "db.ts" });
});

test("loaders, escapes, the browser map, and declarations that stand in for a source", () => {
  expectTargets(
    {
      "package.json": { dependencies: { jsonlint: "1" }, browser: { ws: "./shim.js", canvas: false } },
      "notes.txt": "",
      "a b.js": "",
      "shim.js": "",
      "typed.d.ts": "",
    },
    "main.ts",
    {
      "!!raw-loader?esModule=false!./notes.txt": "notes.txt",
      "script-loader!jsonlint": "package jsonlint",
      "./a%20b.js": "a b.js",
      "./100%": "unresolved",
      ws: "shim.js",
      canvas: "package canvas",
      "./typed.ts": "typed.d.ts",
    },
  );
});

test("members by package.yaml, by version, as the root, and by a condition that needs no build", () => {
  expectTargets(
    {
      "package.json": { name: "top", main: "top.js" },
      "pnpm-workspace.yaml": "packages: [p/*]",
      "p/app/package.json": {
        dependencies: { top: "workspace:*", old: "^1", fits: "^2", fork: "github:a/b" },
      },
      "p/yaml/package.yaml": "name: yaml\nexports: { bun: ./code/b.ts, default: ./dist/i.js }",
      ...Object.fromEntries(
        ["old", "fits", "fork"].flatMap((name) => [
          [`p/${name}/package.json`, { name, version: "2.1.0-next.1" }],
          [`p/${name}/index.js`, ""],
        ]),
      ),
      "p/yaml/code/b.ts": "",
      "top.js": "",
    },
    "p/app/main.js",
    {
      top: "top.js",
      old: "package old",
      fits: "p/fits/index.js",
      fork: "package fork",
      yaml: "p/yaml/code/b.ts",
    },
  );
});

test("a test that only the outer tsconfig includes still has the aliases of its package", () => {
  expectTargets(
    {
      "tsconfig.json": { compilerOptions: { paths: { "top/*": ["./lib/*"] } } },
      "app/tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } }, include: ["src"] },
      "lib/a.ts": "",
      "app/src/b.ts": "",
    },
    "app/test/main.ts",
    { "top/a": "lib/a.ts", "@/b": "app/src/b.ts" },
  );
});

test("a base that an install or a generator will bring gives no notice", () => {
  expectTargets(
    {
      "package.json": { devDependencies: { "@tsconfig/node20": "1" } },
      ".gitignore": ".generated",
      "tsconfig.json": {
        extends: ["@tsconfig/node20", "./.generated/tsconfig.json"],
        references: [{ path: "./.generated" }],
      },
    },
    "main.ts",
    { fs: "builtin fs" },
  );
});

test("a bundler's alias wins over an undeclared package, and follows an edit of its config", () => {
  const config = (folder) =>
    `export default { resolve: { alias: { utils: "/${folder}", constants: "/${folder}/a" } } };`;
  const before = projectOf({
    "package.json": { devDependencies: { vite: "6" } },
    "vite.config.js": config("one"),
    "node_modules/utils/index.js": "",
    "one/a.js": "",
    "two/a.js": "",
    "main.js": importing("utils/a", "constants"),
  });
  expect(Object.values(targetsOf(before, "main.js"))).toEqual(["one/a.js", "one/a.js"]);
  const after = before.withChanges([{ type: "write", path: "vite.config.js", content: config("two") }]);
  expect(Object.values(targetsOf(after, "main.js"))).toEqual(["two/a.js", "two/a.js"]);
});
