// Generated workspaces with project references, held against the TypeScript compiler and its editor service.
import { mkdirSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "@typescript/typescript6";
import fc from "fast-check";
import { expect, test } from "vitest";
import { resolverOf } from "../../../../../src/model/languages/javascript/resolve/resolver.ts";
import { makeTree, writeTree } from "../../../../helpers.js";
import { projectOf } from "../../../graph/helpers.js";

const FOLDERS = ["", "src/", "src/deep/", "src/.hidden/", "test/", "v1.2/", "out/"];
const SOURCES = ["", "app/"].flatMap((top) =>
  FOLDERS.flatMap((folder) => ["a.ts", "b.js", "c.test.tsx"].map((name) => top + folder + name)),
);
const PATTERNS = [
  "*",
  ".",
  "src",
  "src/*",
  "src/**/*",
  "**/*.ts",
  "**/*.test.*",
  "*/?.ts",
  "test",
  "v1.2",
  "src/deep/",
  "src/.hidden/*",
  "a.ts",
];
const patterns = fc.option(fc.subarray(PATTERNS, { minLength: 1, maxLength: 2 }), {
  nil: undefined,
  freq: 3,
});
const config = fc.record({
  include: patterns,
  exclude: fc.option(fc.subarray(["src/deep", "**/*.test.*", "test", "*/a.ts"], { maxLength: 2 }), {
    nil: undefined,
    freq: 2,
  }),
  compilerOptions: fc.record({ allowJs: fc.boolean(), outDir: fc.constant("out") }, { requiredKeys: [] }),
});
const folderConfigs = fc.oneof(
  fc.record({ "tsconfig.json": config }),
  fc.record({ "tsconfig.json": config, "jsconfig.json": config }),
  fc.record({ "tsconfig.json": fc.constant({ extends: "./base" }), "base.json": config }),
  fc.record({
    "tsconfig.json": fc.constant({
      files: [],
      references: [{ path: "./tsconfig.a.json" }, { path: "./tsconfig.b.json" }],
    }),
    "tsconfig.a.json": config,
    "tsconfig.b.json": config,
  }),
);

const parse = (path) =>
  ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => {},
  });
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, value]) => [folder + name, value]));
const shown = (root, path) => relative(root, path).replaceAll("\\", "/");

test("a file belongs to the nearest project that the compiler lists it in", () => {
  let owned = 0;
  fc.assert(
    fc.property(folderConfigs, folderConfigs, (outer, inner) => {
      const configs = { ...within("app/", inner), ...outer };
      const root = makeTree({ ...configs, ...Object.fromEntries(SOURCES.map((file) => [file, ""])) });
      const order = ["tsconfig.a.json", "tsconfig.b.json", "tsconfig.json", "jsconfig.json"];
      const projects = ["app/", ""]
        .flatMap((folder) => order.map((name) => folder + name))
        .filter((path) => path in configs)
        .map((path) => ({ path, files: parse(join(root, path)).fileNames.map((file) => shown(root, file)) }));
      const resolver = resolverOf(projectOf(root));
      for (const file of SOURCES) {
        const theirs = projects.find(({ files }) => files.includes(file))?.path;
        const ours = resolver.tsconfigOf(file);
        expect(ours?.includes(file) ? ours.path : undefined, file).toBe(theirs);
        if (theirs) owned++;
      }
    }),
    { seed: 5, numRuns: 40 },
  );
  expect(owned).toBeGreaterThan(300);
});

const MODULES = ["index.ts", "a.ts", "a.theme.ts", "a/index.ts", "b.tsx", "deep/a.ts"];
const TARGETS = ["app/src/", "app/themes/", "lib/", "lib/src/", "lib/node/"].flatMap((folder) =>
  MODULES.map((name) => folder + name),
);
const ALIASES = [
  ["@/*", ["./src/*"]],
  ["@/*.theme", ["./themes/*"]],
  ["@/deep/*", ["./themes/*", "./src/deep/*"]],
  ["@/a", ["./themes/b"]],
  ["lib/*", ["../lib/src/*"]],
  ["*", ["./themes/*"]],
];
const MANIFESTS = [
  {},
  { main: "src/index.js" },
  { types: "src/a.ts" },
  { typesVersions: { "<4": { "*": ["node/*"] }, "*": { a: ["src/b"], "deep/*": ["src/*"] } } },
  { exports: "./src/index.ts" },
  { exports: { ".": [null, "./src/a.js"], "./*": "./src/*.ts", "./deep/*": null } },
  { exports: { "./*": "./src/*.js", "./*.theme": "./node/*.js" } },
  {
    exports: {
      ".": { custom: "./node/a.ts", import: "./src/index.ts" },
      "./a": { require: "./a.ts", default: "./b.tsx" },
    },
  },
];
const NAMES = ["", "/a", "/a.js", "/a.theme", "/b", "/deep/a", "/src/a"];
const SPECIFIERS = [
  "a",
  "#own/a",
  ...["@", "lib", "../../lib", "."].flatMap((start) => NAMES.map((name) => start + name)),
];

test("an import leads where the compiler says, and an install changes nothing", () => {
  let compared = 0;
  const workspaces = fc.record({
    files: fc.subarray(TARGETS, { minLength: 12 }),
    paths: fc.shuffledSubarray(ALIASES),
    manifest: fc.constantFrom(...MANIFESTS),
    customConditions: fc.subarray(["custom"]),
  });
  fc.assert(
    fc.property(workspaces, ({ files, paths, manifest, customConditions }) => {
      const compilerOptions = {
        module: "esnext",
        moduleResolution: "bundler",
        jsx: "preserve",
        customConditions,
      };
      const root = makeTree({
        ".gitignore": "node_modules",
        "package.json": { workspaces: ["app", "lib"] },
        "lib/package.json": { name: "lib", version: "1.2.0", ...manifest },
        "app/package.json": { dependencies: { lib: "^1.0.0" }, imports: { "#own/*": "./themes/*.js" } },
        "app/tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
        "app/tsconfig.app.json": { extends: "./base.json", include: ["src"] },
        "app/base.json": { compilerOptions: { ...compilerOptions, paths: Object.fromEntries(paths) } },
        "app/src/main.ts": "",
      });
      writeTree(root, Object.fromEntries(files.map((file) => [file, ""])));
      const resolveAll = () => {
        const resolver = resolverOf(projectOf(root));
        return SPECIFIERS.map((specifier) => resolver.resolve("app/src/main.ts", specifier).to);
      };
      const fresh = resolveAll();
      mkdirSync(join(root, "node_modules"));
      symlinkSync(join(root, "lib"), join(root, "node_modules/lib"), "junction");
      expect(resolveAll()).toEqual(fresh);

      const { options } = parse(join(root, "app/tsconfig.app.json"));
      SPECIFIERS.forEach((specifier, index) => {
        const { resolvedModule } = ts.resolveModuleName(
          specifier,
          join(root, "app/src/main.ts"),
          options,
          ts.sys,
        );
        if (!resolvedModule) return;
        expect(fresh[index], specifier).toBe(shown(root, resolvedModule.resolvedFileName));
        compared++;
      });
    }),
    { seed: 6, numRuns: 60 },
  );
  expect(compared).toBeGreaterThan(600);
});
