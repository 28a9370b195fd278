import { describe, expect, test } from "vitest";
import { readScript } from "../../../../src/model/languages/javascript/read/read-script.ts";
import { scanImports } from "../../../../src/model/languages/javascript/read/scan/scan.ts";

const scan = (path, text) =>
  scanImports(path, text).map(({ line, column, form, typeOnly, specifier, start, end }) => {
    const written = text.slice(start, end) === specifier ? "" : " (escaped)";
    return `${line}:${column} ${form}${typeOnly ? " type" : ""} ${specifier}${written}`;
  });
const lines = (...parts) => parts.join("\n");

test("finds every form, at the specifier's opening quote", () => {
  const text = lines(
    'import a, { b } from "./a";',
    "export * as c from './c'",
    'import d = require("./d");',
    'const e = require("./e");',
    "const f = () => import(`./f`);",
    'type G = import("./g").G;',
    'export {} from "./h";',
    'import "./\\u0069";',
    'import type j = require("./j");',
  );
  expect(scan("a.ts", text)).toEqual([
    "1:22 import ./a",
    "2:20 export-from ./c",
    "3:20 import-equals ./d",
    "4:19 require ./e",
    "5:24 dynamic ./f",
    "6:17 import-type type ./g",
    "7:16 export-from ./h",
    "8:8 import ./i (escaped)",
    "9:25 import-equals type ./j",
  ]);
});

test.each([
  ["import type A", true],
  ["import type * as A", true],
  ["import { type A, type B as C, }", true],
  ["import { /* , b */ type A }", true],
  ["import { type as }", true],
  ["import { type as as as }", true],
  ["export type *", true],
  ["export { type A }", true],
  ["import type", false],
  ["import type, { a }", false],
  ["import { type }", false],
  ["import { type as b }", false],
  ["import { type A, b }", false],
  ["import d, { type A }", false],
  ["import { /* type */ }", false],
])("%s from is type-only: %s", (clause, typeOnly) => {
  expect(scanImports("a.ts", `${clause} from "x";`).map((found) => found.typeOnly)).toEqual([typeOnly]);
});

test("counts lines with any ending, and columns in UTF-16 units", () => {
  expect(scan("a.js", '#!/bin/sh\r\n// é\r/* 🌳 */ import "a"\nimport "b"')).toEqual([
    "3:17 import a",
    "4:8 import b",
  ]);
});

test("a number's dot does not make the next import a method", () => {
  expect(scan("a.js", 'x = 1.\nimport "a"')).toEqual(["2:8 import a"]);
});

test("is not misled by text that looks like an import", () => {
  const text = lines(
    "const a = 'import \"no\"', b = `${`require('no')`}`, c = /import(\"no\")|['`]/;",
    "/** @type {import('no').T} */ const d = 4 / 2, e = loader.require('no'), f = import(`./${d}`);",
    "const g = <p title='require(\"no\")'>Don't import x from \"no\" /* {require('yes')}</p>;",
    "require('no' + d); new require('no'); require('no', 2);",
  );
  expect(scan("a.jsx", text)).toEqual(["3:73 require yes"]);
});

describe("code that does not parse", () => {
  test("Flow", () => {
    const text = lines(
      'import typeof A from "./a";',
      "type Props = {| +row: ?Row, map: <T>(item: T) => T |};",
      "const view = (props: Props) => <b>It's {(props: any)}, don't require(\"no\")</b>;",
      'export const later = (): Promise<mixed> => import("./b");',
    );
    expect(scan("a.js", text)).toEqual(["1:22 import type ./a", "4:51 dynamic ./b"]);
  });

  test("a file in the middle of an edit", () => {
    const text = lines(
      'import a from "./a";',
      "import { b",
      'import c from "./c";',
      "function ( { 'open",
      'require("./d");',
    );
    expect(scan("a.ts", text)).toEqual(["1:15 import ./a", "3:15 import ./c", "5:9 require ./d"]);
  });

  test("a tag that the parser recovers from but cannot hand over", () => {
    expect(scan("a.js", 'x = <a><b\\</></a>; import("./a")')).toEqual(["1:27 dynamic ./a"]);
  });

  test("nesting too deep for a parser's stack", () => {
    expect(scan("a.js", `x = ${"(".repeat(100_000)}}; import("./a")`)).toEqual(["1:100015 dynamic ./a"]);
  });
});

describe("components", () => {
  test("Vue: both blocks and src, but not markup or comments", () => {
    const text = lines(
      '<template><pre>import a from "no"</pre></template>',
      '<!-- <script>import "no"</script> -->',
      '<script src="./logic.ts" lang="ts"></script>',
      '<script setup lang="ts" generic="T extends Map<string, 1>">import type { B } from "./b"',
      'const c = <T>await import("./c")</script>',
    );
    expect(scan("A.vue", text)).toEqual([
      "3:13 import ./logic.ts",
      "4:83 import type ./b",
      "5:27 dynamic ./c",
    ]);
  });

  test("Svelte: not data blocks", () => {
    const text = lines(
      '<script type="application/ld+json">import "no"</script>',
      "<script>",
      '  import "./a"',
      "</script>",
    );
    expect(scan("A.svelte", text)).toEqual(["3:10 import ./a"]);
  });

  test("Astro: front matter and scripts", () => {
    const text = ["---", 'import "./a"', "---", '<p>import "no"</p>', '<script>import "./b"</script>'].join(
      "\r\n",
    );
    expect(scan("A.astro", text)).toEqual(["2:8 import ./a", "5:16 import ./b"]);
  });
});

test.each([
  ['import "x"', []],
  ['import a, * as b from "x"', ["default as a", "* as b"]],
  [
    'import { a, b as c, type D, "e-f" as g, /* h */ from } from "x"',
    ["a as a", "b as c", "type D as D", "e-f as g", "from as from"],
  ],
  ['import type A from "x"', ["type default as A"]],
  ['import type from "x"', ["default as type"]],
  ['export * from "x"', ["*"]],
  ['export type * as a from "x"', ["type * as a"]],
  ['export { default, a as default } from "x"', ["default as default", "a as default"]],
  ['import a = require("x")', ["* as a"]],
  ['const { a } = require("x")', ["*"]],
  ['let a: import("x").A', ["type A"]],
])("the names of %s", (text, expected) => {
  const names = readScript("a.ts", Buffer.from(text)).namesAt(0);
  expect(
    names.map(
      ({ imported, local, typeOnly }) =>
        `${typeOnly ? "type " : ""}${imported}${local ? ` as ${local}` : ""}`,
    ),
  ).toEqual(expected);
});
