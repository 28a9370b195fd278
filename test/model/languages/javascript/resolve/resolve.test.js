import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { resolverOf } from "../../../../../src/model/languages/javascript/resolve/resolver.ts";
import { makeTree } from "../../../../helpers.js";
import { importing, projectOf, targetsOf } from "../../../graph/helpers.js";

/** Adds `from`, importing every key of `expected`, and compares where they lead and what is noticed. */
function expectTargets(tree, from, expected, notices = []) {
  const project = projectOf({ ...tree, [from]: importing(...Object.keys(expected)) });
  expect(targetsOf(project, from)).toEqual(expected);
  expect(project.notices.map(({ path, message }) => `${path}: ${message.split(", so ")[0]}`)).toEqual(
    notices,
  );
}
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const options = (compilerOptions, rest) => ({ compilerOptions, ...rest });

describe("relative specifiers", () => {
  test("extensions, folders and queries", () => {
    const tree = empty(
      "a.ts",
      "a.js",
      "a/index.ts",
      "b.mts",
      "c.js",
      "c.d.ts",
      "d.d.ts",
      "e.svg",
      "f.json",
      "g.css.ts",
      "h#1.ts",
      "index.tsx",
      "i.js/index.js",
    );
    expectTargets({ ...tree, "j/package.json": { main: "lib/j" }, "j/lib/j.js": "" }, "main.ts", {
      "./a": "a.ts",
      "./a.js": "a.ts",
      "./a/": "a/index.ts",
      "./a/../a/.": "a/index.ts",
      "./a.mjs": "unresolved",
      "./A": "unresolved",
      "./b.mjs": "b.mts",
      "./c": "c.js",
      "./d": "d.d.ts",
      "./e.svg?raw": "e.svg",
      "./e.svg#icon": "e.svg",
      "./f": "f.json",
      "./g.css": "g.css.ts",
      "./h#1": "h#1.ts",
      ".": "index.tsx",
      "./i.js": "i.js/index.js",
      "./j": "j/lib/j.js",
    });
  });

  test("either Unicode form of a name", () => {
    const [composed, decomposed] = ["caf\u00e9", "the\u0301"];
    expectTargets(empty(`${composed}.ts`, `${decomposed}/index.ts`), "main.ts", {
      [`./${composed.normalize("NFD")}`]: `${composed}.ts`,
      [`./${decomposed.normalize("NFC")}`]: `${decomposed}/index.ts`,
    });
  });

  test("an ignored file that exists", () => {
    expectTargets({ ".gitignore": "generated\n", "generated/api.ts": "" }, "main.ts", {
      "./generated/api": "generated/api.ts",
      "./generated/API": "unresolved",
    });
  });

  test("symlinks lead to the real file", () => {
    const root = makeTree({ "real/a.ts": "", "main.ts": importing("./linked/a", "./b") });
    symlinkSync("real", join(root, "linked"), "dir");
    symlinkSync("real/a.ts", join(root, "b.ts"));
    expect(targetsOf(projectOf(root), "main.ts")).toEqual({ "./linked/a": "real/a.ts", "./b": "real/a.ts" });
  });

  test("rootDirs and moduleSuffixes", () => {
    const tsconfig = options({ rootDirs: ["src", "gen"], moduleSuffixes: [".ios", ""] });
    expectTargets(
      { "tsconfig.json": tsconfig, ...empty("gen/routes.ts", "src/a.ts", "src/a.ios.ts") },
      "src/main.ts",
      {
        "./routes": "gen/routes.ts",
        "./a": "src/a.ios.ts",
      },
    );
  });

  test("platform files in a React Native package without a tsconfig", () => {
    expectTargets(
      { "package.json": { dependencies: { "react-native": "*" } }, "a.android.js": "" },
      "main.js",
      { "./a": "a.android.js" },
    );
  });
});

test("packages are declared or installed; built-ins need neither", () => {
  const tree = {
    "package.json": { dependencies: { astro: "5" }, devDependencies: { "@types/acme__kit": "1" } },
    "app/package.json": { peerDependencies: { react: "19" } },
    "node_modules/hoisted/index.js": 'import "never-read";',
    "app/public/logo.svg": "",
  };
  expectTargets(tree, "app/main.ts", {
    "react/jsx-runtime": "package react",
    "astro:content": "package astro",
    "@acme/kit": "package @acme/kit",
    hoisted: "package hoisted",
    "npm:chalk@5": "package chalk",
    "node:fs/promises": "builtin fs",
    path: "builtin path",
    "bun:test": "builtin bun:test",
    "/logo.svg": "app/public/logo.svg",
    missing: "unresolved",
    "@/missing": "unresolved",
  });
});

describe("tsconfig", () => {
  test("inherited paths start from the file that declares them, or from ${configDir}", () => {
    const tree = {
      "config/base.json":
        '\ufeff{ // aliases\r\n"compilerOptions": { "paths": { "~lib/*": ["../lib/*"], "@/*": ["${configDir}/src/*"], } } }',
      "app/tsconfig.json": { extends: "../config/base" },
      ...empty("lib/a.ts", "app/src/b.ts"),
    };
    expectTargets(tree, "app/main.ts", { "~lib/a": "lib/a.ts", "@/b": "app/src/b.ts" });
  });

  test("an alias to node_modules, or to the types of a package, is the package", () => {
    const paths = { react: ["./node_modules/preact/compat"], "*": ["./types/*"] };
    const tree = { "tsconfig.json": options({ paths }), "package.json": { dependencies: { old: "1" } } };
    expectTargets(
      { ...tree, ...empty("node_modules/preact/compat.js", "types/old.d.ts", "types/own.d.ts") },
      "main.ts",
      {
        react: "package preact",
        old: "package old",
        own: "types/own.d.ts",
      },
    );
  });

  test("extends a workspace package that is not installed", () => {
    const tree = {
      "package.json": { workspaces: ["config"] },
      "config/package.json": { name: "@acme/config", exports: { "./web": "./web.json" } },
      "config/web.json": options({ baseUrl: "${configDir}/src" }),
      "tsconfig.json": { extends: "@acme/config/web" },
      "src/a.ts": "",
    };
    expectTargets(tree, "main.ts", { a: "src/a.ts" });
  });

  test("a file takes the referenced project that includes it, and otherwise the aliases beside it", () => {
    const project = projectOf({
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.web.json" }, { path: "./tsconfig.node.json" }],
      },
      "tsconfig.web.json": options(
        { paths: { "@/*": ["./web/*"] } },
        { include: ["**/*.ts"], exclude: ["**/*.node.ts", "test"] },
      ),
      "tsconfig.node.json": options({ paths: { "@/*": ["./node/*"] } }, { include: ["**/*.node.ts"] }),
      ...empty("web/a.ts", "node/a.ts"),
    });
    const files = ["x/page.ts", "x/job.node.ts", "test/page.ts"];
    expect(files.map((file) => resolverOf(project).resolve(file, "@/a").to)).toEqual([
      "web/a.ts",
      "node/a.ts",
      "web/a.ts",
    ]);
  });

  test("a base file governs only where no other config does", () => {
    const tree = { "src/tsconfig.base.json": options({ baseUrl: "." }), "src/a.ts": "" };
    expectTargets(tree, "src/main.ts", { a: "src/a.ts" });
    expectTargets({ ...tree, "tsconfig.json": {} }, "src/main.ts", { a: "unresolved" });
  });

  test("aliases in a variant that nothing references", () => {
    expectTargets(
      { "tsconfig.json": {}, "tsconfig.app.json": options({ baseUrl: "src" }), "src/a.ts": "" },
      "src/main.ts",
      { a: "src/a.ts" },
    );
  });

  test("a root inside a larger repository uses the settings above it", () => {
    const top = makeTree({
      "tsconfig.json": options({ paths: { "@app/*": ["./app/*"], "@lib": ["./lib"] } }),
      "package.json": { dependencies: { react: "19" } },
      "app/main.ts": importing("@app/a", "@lib", "react", "../app/a"),
      ...empty("app/a.ts", "lib/index.ts"),
    });
    mkdirSync(join(top, ".git"));
    expect(targetsOf(projectOf(join(top, "app")), "main.ts")).toEqual({
      "@app/a": "a.ts",
      "@lib": "../lib/index.ts",
      react: "package react",
      "../app/a": "a.ts",
    });
  });

  test.each([
    ['{ "compilerOptions": { "baseUrl": "." } "x": 1 }', "the file is not valid JSON (comma expected)"],
    [
      options({ baseUrl: "." }, { extends: "@absent/base" }),
      "it extends `@absent/base`, which was not found",
    ],
    [
      options({ baseUrl: "." }, { extends: "./tsconfig.json" }),
      "its `extends` chain is circular or too long",
    ],
    [
      options({ baseUrl: "." }, { references: [{ path: "./gone" }] }),
      "it references gone/tsconfig.json, which does not exist",
    ],
  ])("a broken one gives a notice and is used as far as it goes: %#", (tsconfig, notice) => {
    expectTargets({ "tsconfig.json": tsconfig, "a.ts": "" }, "main.ts", { a: "a.ts" }, [
      `tsconfig.json: ${notice}`,
    ]);
  });

  test("settings of the wrong type are passed over", () => {
    const tsconfig = {
      extends: 1,
      include: {},
      references: [null],
      compilerOptions: { paths: { a: null }, baseUrl: 2 },
    };
    expectTargets(
      { "tsconfig.json": tsconfig, "package.json": "[]", "a.ts": "" },
      "main.ts",
      { "./a": "a.ts" },
      ["package.json: the file does not contain a JSON object"],
    );
  });
});

test("#imports: patterns, conditions, packages and build output", () => {
  const imports = {
    "#lib/*": "./dist/lib/*.js",
    "#lib/secret": null,
    "#env": { browser: "./web.js", default: "./node.js" },
    "#fetch": "undici",
  };
  const tree = {
    "package.json": { imports, dependencies: { undici: "6" } },
    ...empty("src/lib/a.ts", "src/lib/secret.ts", "web.js", "node.js"),
  };
  expectTargets(tree, "src/main.ts", {
    "#lib/a": "src/lib/a.ts",
    "#lib/secret": "unresolved",
    "#env": "node.js",
    "#fetch": "package undici",
    "#other": "unresolved",
  });
});

test("lists the aliases in force, and those that lead into a target's package", () => {
  const project = projectOf({
    "package.json": { workspaces: ["ui"], imports: { "#db": "./db.js" } },
    "tsconfig.json": options({ baseUrl: "src", paths: { "@/*": ["./*"] } }),
    "ui/package.json": { name: "ui", exports: { "./*": "./parts/*.tsx" } },
  });
  expect(resolverOf(project).aliasesOf("src/main.ts", "ui/parts/a.tsx")).toEqual([
    { source: "paths", pattern: "@/*", targets: ["src/*"], declaredIn: "tsconfig.json" },
    { source: "baseUrl", pattern: "*", targets: ["src/*"], declaredIn: "tsconfig.json" },
    { source: "imports", pattern: "#db", targets: ["db.js"], declaredIn: "package.json" },
    { source: "workspace", pattern: "ui/*", targets: ["ui/parts/*.tsx"], declaredIn: "ui/package.json" },
  ]);
});
