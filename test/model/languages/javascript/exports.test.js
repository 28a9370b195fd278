import { expect, test } from "vitest";
import { exportedNames, exportsOf, originOf } from "../../../../src/model/languages/javascript/exports.ts";
import { parseSource, syntaxTree } from "../../../../src/model/languages/javascript/syntax/syntax.ts";
import { projectOf } from "../../graph/helpers.js";

const tree = {
  "index.ts": `
    import { b as local } from "./b";
    interface Shape {}
    export * from "./a";
    export * as all from "./b";
    export { default as View } from "./View.vue";
    export { local as renamed, Shape };
    export const { x, y: [z = 1], ...rest } = source;
    export default function () {}`,
  "a.ts": 'export * from "./index";\nexport type A = 1;\nexport default 1;',
  "b.ts": "export const b = 1;",
  "View.vue": "<template />",
};

test("lists what a file exports", () => {
  const { named, stars } = exportsOf(projectOf(tree), "index.ts");
  const show = ({ name, typeOnly, reexport }) =>
    `${typeOnly ? "type " : ""}${name}${reexport ? ` = ${reexport.imported} of ${reexport.edge.to}` : ""}`;
  expect(named.map(show)).toEqual([
    "all = * of b.ts",
    "View = default of View.vue",
    "renamed = b of b.ts",
    "type Shape",
    "x",
    "z",
    "rest",
    "default",
  ]);
  expect(stars.map(({ to }) => to)).toEqual(["a.ts"]);
});

test("follows names through barrels, even circular ones", () => {
  const project = projectOf(tree);
  expect(
    ["A", "renamed", "View", "all", "absent"].map((name) => originOf(project, "index.ts", name)),
  ).toEqual([
    { file: "a.ts", name: "A", typeOnly: true },
    { file: "b.ts", name: "b", typeOnly: false },
    { file: "View.vue", name: "default", typeOnly: false },
    { file: "b.ts", name: "*", typeOnly: false },
    undefined,
  ]);
  expect([...exportedNames(project, "index.ts")]).toEqual([
    "all",
    "View",
    "renamed",
    "Shape",
    "x",
    "z",
    "rest",
    "default",
    "A",
  ]);
});

test("a tree is shared, and a file that does not parse gives a notice", () => {
  const project = projectOf({ "good.cjs": "if (a) return;", "bad.ts": "\nconst = 1;" });
  expect(syntaxTree(project, "good.cjs").errors).toEqual([]);
  expect(syntaxTree(project, "good.cjs")).toBe(syntaxTree(project, "good.cjs"));
  expect(syntaxTree(project, "bad.ts")).toBeUndefined();
  expect(project.notices).toEqual([
    { path: "bad.ts", line: 2, message: "the file could not be parsed: Unexpected token" },
  ]);
});

test("offsets are those of the file's text, in components too", () => {
  const text = "<p>🌳</p><script>/* é */ let a;</script>";
  const { program, comments } = parseSource("A.svelte", text);
  expect([...comments, ...program.body].map(({ start, end }) => text.slice(start, end))).toEqual([
    "/* é */",
    "let a;",
  ]);
});

test("reads CommonJS as well", () => {
  const project = projectOf({
    "index.js": `
      const { a, b: renamed } = require("./a");
      module.exports = { a, renamed, whole: require("./b"), own() {}, ...require("./b") };
      module.exports.late = require("./a").c;`,
    "a.js":
      'exports.a = exports.b = void 0;\nexports.a = 1;\nexports["b"] = 2;\nObject.defineProperty(exports, "c", {});',
    "b.js": "module.exports.d = 1;",
  });
  const origins = [...exportedNames(project, "index.js")].map((name) => {
    const origin = originOf(project, "index.js", name);
    return `${name} = ${origin.name} of ${origin.file}`;
  });
  expect(origins).toEqual([
    "default = default of index.js",
    "a = a of a.js",
    "renamed = b of a.js",
    "whole = * of b.js",
    "own = own of index.js",
    "late = c of a.js",
    "d = d of b.js",
  ]);
});
