import { describe, expect, test } from "vitest";
import { specifierFor } from "../../src/model/languages/javascript/edit/specifier.ts";
import { Project } from "../../src/model/project/project.ts";
import { makeTree, readTree } from "../helpers.js";
import { lines, move } from "./moving.js";

const tsconfig = JSON.stringify({
  compilerOptions: { paths: { "@/*": ["./src/*"], "@lib/*": ["./src/lib/*"] } },
});

describe("every form follows its target", () => {
  test.each([
    `import a, { b } from "./PATH";`,
    `import type { T } from './PATH';`,
    `export * as all from "./PATH";`,
    `import a = require("./PATH");`,
    `type T = typeof import("./PATH");`,
    `import "./PATH"; import b from './PATH';`,
    `require('./PATH')('./a');`,
    "import(/* chunk */ `./PATH`);",
    `const routes = [{ path: "/a", load: () => import("./PATH"), name: "./a" }];`,
    `const glob = "src/*.ts";\nimport "./PATH";\n/* done */`,
    `jest.mock("./PATH", () => jest.requireActual<typeof import("./PATH")>('./PATH'));`,
    `vi.mock(import("./PATH"));\nawait vi.importActual("./PATH");\nvi\n  .doMock("./PATH");`,
    `jest.mock("./PATH").unmock("./PATH");`,
    `vi.mock ("./PATH");`,
    `jest.doMock\n\t<Shape>("./PATH");`,
    `jest.createMockFromModule ("./PATH");`,
    `mock.module("./PATH", {});`,
    `require.resolve("./PATH"); import.meta.resolve("./PATH.js");`,
    `new Worker(new URL("./PATH.ts", import.meta.url)); new URL("PATH.ts?worker", import.meta.url);`,
    `/** @param {{ a: 1 } & import("./PATH").T} x */\n/**\n * @import { T }\n *   from './PATH'\n */`,
    `/// <reference path="PATH.ts" />`,
    `declare module "./PATH" { interface T {} }`,
    `createRequire(import.meta.url)("./PATH"); createRequire(__filename).resolve("./PATH");`,
    `const $load = module.createRequire(import.meta.url);\n$load("./PATH"); $load.resolve("./PATH"); my.$load("./a");`,
    `register("./PATH.js", import.meta.url); register("./a", other);`,
    `import text from "raw-loader!./PATH.ts";`,
  ])("%s", async (code) => {
    const line = code.split("\n").findIndex((each) => /["']\.\/a["']/.test(each)) + 1;
    expect(await move({ "main.ts": code.replaceAll("PATH", "a"), "a.ts": "" }, "a.ts", "lib/b.ts")).toEqual({
      tree: { "main.ts": code.replaceAll("PATH", "lib/b"), "lib/b.ts": "" },
      notices: line === 0 ? [] : [`main.ts:${line} not updated: \`./a\` has moved to lib/b.ts`],
    });
  });

  test("lookalikes in strings, comments and examples are only listed", async () => {
    const code = lines(
      `// import "./a"; jest.mock("./a");`,
      `const text = 'jest.mock("./a")', path = "./a", other = mine.require("./a");`,
      'const template = `\n/** @type {import("./a").T} */\nnew URL("./a.ts", import.meta.url)`;',
      `/** @example import("./a") */`,
    );
    expect(await move({ "main.ts": code, "a.ts": "" }, "a.ts", "b.ts")).toEqual({
      tree: { "main.ts": code, "b.ts": "" },
      notices: [
        "main.ts:1 not updated: `./a` has moved to b.ts; 4 more outdated paths on lines 2, 4, 5 and 6",
      ],
    });
  });

  test("in code that does not parse", async () => {
    const code = (name) =>
      lines(
        `import { type T } from "./${name}";`,
        `jest.mock("./${name}");`,
        `// jest.mock("./a");`,
        "let x: ?T = (;",
      );
    expect((await move({ "main.js": code("a"), "a.js": "" }, "a.js", "b.js")).tree["main.js"]).toBe(
      code("b"),
    );
  });

  test("in attributes without quotes, and in inline styles", async () => {
    const page = (path) =>
      `<img src=${path} alt=pin.svg><a href=about style="mask: url('${path}'), url(none.svg)">`;
    expect(await move({ "a.html": page("pin.svg"), "pin.svg": "" }, "pin.svg", "img/")).toEqual({
      tree: { "a.html": page("img/pin.svg"), "img/pin.svg": "" },
      notices: [],
    });
  });

  test.each([
    ["./a", "a.ts", "a.mts", "./a.mjs"],
    ["./a", "a.js", "lib/a.cjs", "./lib/a.cjs"],
    ["./a.js", "a.ts", "a.cts", "./a.cjs"],
    ["./a.ts", "a.ts", "a.mts", "./a.mts"],
    ["@/a", "src/a.ts", "src/a.mts", "@/a.mjs"],
    ["./a", "a.js", "a.tsx", "./a"],
  ])("%s, when %s gets the extension of %s", async (old, from, to, wanted) => {
    const { tree } = await move(
      { "tsconfig.json": tsconfig, "main.ts": `import "${old}";`, [from]: "" },
      from,
      to,
    );
    expect(tree["main.ts"]).toBe(`import "${wanted}";`);
  });

  test("in stylesheets", async () => {
    const css = (up) =>
      lines(
        `@import "${up || "./"}base.css", url(${up}base.css) layer(a);`,
        `/* url(./pin.svg) */ a { content: "./pin.svg"; background: url( '${up || "./"}pin.svg#top' ), url(data:a), url(//x.test/pin.svg) }`,
        `b { composes: c from "${up || "./"}base.css"; mask: image-set("${up}pin.svg" 1x); src: URL(${up}my%20font.woff?v=1) }`,
      );
    const assets = { "base.css": "", "pin.svg": "", "my font.woff": "" };
    expect(await move({ "a.css": css(""), ...assets }, "a.css", "deep/")).toEqual({
      tree: { "deep/a.css": css("../"), ...assets },
      notices: [],
    });
  });

  test("in Sass, whose partials lose their underscore and extension", async () => {
    const scss = (vars, theme) =>
      lines(
        `@use "sass:math";`,
        `// @use "vars";`,
        `@use "${vars}" with ($a: "vars");`,
        `@forward './${theme}';`,
      );
    const { tree } = await move(
      { "a.scss": scss("vars", "theme"), "_vars.scss": "", "theme/_index.scss": "" },
      "_vars.scss",
      "theme",
      "lib",
    );
    expect(tree).toEqual({
      "a.scss": scss("lib/vars", "lib/theme"),
      "lib/_vars.scss": "",
      "lib/theme/_index.scss": "",
    });
    expect((await move(tree, "lib/_vars.scss", "_colors.scss")).tree["a.scss"]).toBe(
      scss("colors", "lib/theme"),
    );
  });

  test.each([
    [
      "A.vue",
      `<template><img src="@pin.svg" :src="a.ts"><!-- <img src="./pin.svg"> --></template>\n<script src="@a.ts"></script>\n<script setup>import a from "@a"; const s = ' src="./pin.svg"';</script>\n<style src="@base.css" />\n<style lang="scss">@import "@base"; a { mask: url(@pin.svg) }</style>`,
    ],
    [
      "A.svelte",
      `<script>import a from "@a";</script>\n{#await import("@a")}<a href="./a">x</a>{/await}\n<style>@import "@base.css";</style>`,
    ],
    [
      "A.astro",
      `---\nimport a from "@a";\n---\n<script src="@a.ts"></script><script>import "@a";</script><img srcset="@pin.svg 1x, @pin.svg 2x">`,
    ],
    [
      "a.html",
      `<link href='@base.css'><script type="module" src="@a.ts"></script><script type="module">import "@a.js";</script><script src="/a.ts"></script>`,
    ],
    ["A.SASS", `@import @base.css, @base // "./base"\na\n  content: "./pin.svg"\n  mask: url(@pin.svg)`],
    ["a.mdx", 'import a from "@a";\n\n```js\nimport a from "./a";\n```\n'],
  ])("in %s", async (name, text) => {
    const [before, after] = ["./", "../"].map((way) => text.replace(/@(?!import)/g, way));
    const others = { "a.ts": "", "base.css": "", "pin.svg": "" };
    expect(await move({ [name]: before, ...others }, name, "deep/")).toEqual({
      tree: { [`deep/${name}`]: after, ...others },
      notices: [],
    });
  });
});

describe("a specifier keeps its style", () => {
  test.each([
    ["./lib/a", "src/lib/a.ts", "src/b.ts", "./b"],
    ["./lib/a.js", "src/lib/a.js", "src/b.js", "./b.js"],
    ["./lib/a.js", "src/lib/a.ts", "src/b.ts", "./b.js"],
    ["./lib/a.js", "src/lib/a.js", "src/b.tsx", "./b.js"],
    ["./a.js", "src/a.js", "src/a.jsx", "./a.jsx"],
    ["./a.js", "src/a.js", "src/a.ts", "./a.js"],
    ["./chart.js", "src/chart.js.ts", "src/lib/chart.js.ts", "./lib/chart.js"],
    ["./lib/a.mjs", "src/lib/a.mts", "src/b.mts", "./b.mjs"],
    ["./lib/a.ts", "src/lib/a.ts", "src/b.tsx", "./b.tsx"],
    ["./lib/a", "src/lib/a.ts", "src/b.mts", "./b.mjs"],
    ["./lib/a", "src/lib/a.d.ts", "src/b.d.ts", "./b"],
    ["./lib/a", "src/lib/a.json", "src/b.json", "./b"],
    ["./lib/a.service", "src/lib/a.service.ts", "src/b.service.ts", "./b.service"],
    ["./lib/a.svg?raw", "src/lib/a.svg", "src/b.svg", "./b.svg?raw"],
    ["./lib", "src/lib/index.ts", "src/b/index.ts", "./b"],
    ["./lib/", "src/lib/index.ts", "src/b/index.ts", "./b/"],
    ["./lib/", "src/lib/index.ts", "src/b.ts", "./b"],
    ["./lib/index", "src/lib/index.ts", "src/b/index.ts", "./b/index"],
    ["./lib/index.js", "src/lib/index.ts", "src/b/index.ts", "./b/index.js"],
    ["./a", "src/a.ts", "src/a/index.ts", "./a"],
    ["./a", "src/a.ts", "src/index.ts", "."],
    ["./a", "src/a.ts", "src.ts", "../src"],
    ["./a", "src/a.ts", "src/[...all].ts", "./[...all]"],
    ["./a", "src/a.ts", "src/..b/c#.ts", "./..b/c#"],
    ["./a", "src/a.ts", "src/it's.ts", "./it\\'s"],
    ["@/lib/a", "src/lib/a.ts", "src/lib/deep/b.ts", "@/lib/deep/b"],
    ["@/lib/a.js", "src/lib/a.ts", "src/b.ts", "@/b.js"],
    ["@lib/a", "src/lib/a.ts", "src/lib/deep/b.ts", "@lib/deep/b"],
    ["@lib/a", "src/lib/a.ts", "src/b.ts", "@/b"],
    ["@/lib/a", "src/lib/a.ts", "tools/b.ts", "../tools/b"],
    ["#db/a", "src/db/a.js", "src/db/deep/b.js", "#db/deep/b"],
    ["/src/a.ts", "src/a.ts", "src/lib/b.ts", "/src/lib/b.ts"],
  ])("%s for %s, which moves to %s", async (before, from, to, after) => {
    const settings = {
      "tsconfig.json": tsconfig,
      "package.json": `{ "imports": { "#db/*": "./src/db/*.js" } }`,
    };
    const { tree } = await move({ ...settings, "src/main.ts": `import '${before}';`, [from]: "" }, from, to);
    expect(tree).toEqual({ ...settings, "src/main.ts": `import '${after}';`, [to]: "" });
  });

  test("with baseUrl", async () => {
    const files = {
      "jsconfig.json": { compilerOptions: { baseUrl: "src" } },
      "src/main.js": `import "lib/a";`,
      "src/lib/a.js": "",
    };
    expect((await move(files, "src/lib", "src/util")).tree["src/main.js"]).toBe(`import "util/a";`);
  });

  test("through a workspace package's name", async () => {
    const files = {
      "package.json": { workspaces: ["packages/*"] },
      "packages/ui/package.json": { name: "@acme/ui", exports: { "./*": "./src/*.ts" } },
      "packages/ui/src/button.ts": "",
      "packages/app/package.json": { name: "app", dependencies: { "@acme/ui": "*" } },
      "packages/app/main.ts": `import "@acme/ui/button";`,
    };
    const { tree } = await move(files, "packages/ui/src/button.ts", "packages/ui/src/forms/");
    expect(tree["packages/app/main.ts"]).toBe(`import "@acme/ui/forms/button";`);
  });

  test("through the name of a package that moves whole", async () => {
    const files = {
      "package.json": { workspaces: ["packages/*"] },
      "packages/ui/package.json": { name: "@acme/ui", main: "index.ts" },
      "packages/ui/index.ts": "",
      "main.ts": `import "@acme/ui";`,
    };
    const { tree, notices } = await move(files, "packages/ui", "packages/design");
    expect([tree["main.ts"], notices]).toEqual([files["main.ts"], []]);
  });

  test("with platform variants", async () => {
    const files = {
      "package.json": { dependencies: { "react-native": "*" } },
      "main.ts": `import "./a";`,
      "a.ios.ts": "",
      "a.android.ts": "",
    };
    expect((await move(files, "a.ios.ts", "a.android.ts", "lib")).tree["main.ts"]).toBe(`import "./lib/a";`);
  });

  test("unless that would reach another file", async () => {
    const files = { "main.ts": `import "./a";`, "a.ts": "", "b.ts": "" };
    expect((await move(files, "a.ts", "b/index.ts")).tree["main.ts"]).toBe(`import "./b/index";`);
  });

  test("and the file keeps its encoding and line endings", async () => {
    const encodings = (name) => ({
      "wide.ts": Buffer.from(`\ufeff// é\r\nimport "./${name}";\r\n`, "utf16le"),
      "latin.ts": Buffer.from(`// é\rimport "./${name}";\r`, "latin1"),
      "marked.css": Buffer.from(`\ufeff/* 🌳 */ @import "./${name}.css";`),
    });
    const root = makeTree({ ...encodings("a/x"), "a/x.ts": "", "a/x.css": "" });
    await move(root, "a", "b");
    expect(readTree(root, "hex")).toEqual(
      readTree(makeTree({ ...encodings("b/x"), "b/x.ts": "", "b/x.css": "" }), "hex"),
    );
  });
});

describe("references out of a file that moves", () => {
  test("follow, also to what is ignored, missing or a folder", async () => {
    const code = (up) =>
      lines(
        `import "${up}b"; import "@/b"; import "node:fs";`,
        `import "${up}generated/api"; import "${up}not-built.js";`,
        `new URL("${up}assets/", import.meta.url);`,
      );
    const rest = {
      "tsconfig.json": tsconfig,
      ".gitignore": "generated\n",
      "src/b.ts": "",
      "src/generated/api.ts": "",
      "src/assets/x.png": "",
    };
    expect(await move({ ...rest, "src/a.ts": code("./") }, "src/a.ts", "src/deep/")).toEqual({
      tree: { ...rest, "src/deep/a.ts": code("../") },
      notices: [],
    });
  });

  test("stay as they are inside a folder that moves whole, with its ignored files", async () => {
    const inside = (folder) => ({
      [`${folder}/x.ts`]: `import "./y"; import "./generated/api"; import(\`./pages/\${name}\`);`,
      [`${folder}/y.ts`]: "",
      [`${folder}/generated/api.ts`]: "",
      [`${folder}/.env`]: "SECRET=1",
      [`${folder}/empty/`]: "",
      "main.ts": `import "./${folder}/generated/api";`,
      ".gitignore": "generated\n.env\n",
    });
    expect(await move(inside("a"), "a", "lib/b")).toEqual({ tree: inside("lib/b"), notices: [] });
  });
});

test("importers that the config ignores follow too", async () => {
  const config = { "espalier.yml": "version: 1\nignore: [legacy]\n" };
  expect(
    (await move({ ...config, "legacy/old.js": `require("../a");`, "a.js": "" }, "a.js", "b.js")).tree,
  ).toEqual({
    ...config,
    "legacy/old.js": `require("../b");`,
    "b.js": "",
  });
});

test.each([
  [{}, "../lib/a"],
  [{ extension: true }, "../lib/a/index.js"],
  [{ base: "alias" }, "@lib/a"],
  [{ base: "relative", like: { specifier: "@/b.js", to: "src/b.ts" } }, "../lib/a/index.js"],
  [{ like: { specifier: "@/b.js", to: "src/b.ts" }, extension: false }, "@/lib/a"],
  [{ base: "alias", like: { specifier: "../b.ts", to: "src/b.ts" } }, "@lib/a/index.ts"],
])("specifierFor with %j", (style, expected) => {
  const project = new Project(
    makeTree({ "tsconfig.json": tsconfig, "src/lib/a/index.ts": "", "src/b.ts": "" }),
  );
  expect(specifierFor(project, "src/app/main.ts", "src/lib/a/index.ts", style)).toBe(expected);
});
