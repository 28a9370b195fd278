import { describe, expect, test } from "vitest";
import { findings, open, report } from "../../helpers.js";

const rule = (entry, more) => ({
  kind: "file_composition",
  filesRules: [{ filePattern: "**/*", ...entry }],
  ...more,
});
const check = (code, entry, name = "a.ts") => findings({ [name]: code }, rule(entry));

describe("selectors", () => {
  test.each([
    ["abstract class x {}", "class"],
    ["async function* x() {}", "function"],
    ["const x = async () => {};", "arrowFunction"],
    ["type x = 1;", "type"],
    ["interface x {}", "interface"],
    ["const enum x {}", "enum"],
    ...["f()", "f()()", "o.k", "o[0]", "o.k.m()", "css``", "styled.a.attrs()``", "f() as T"].map((value) => [
      `const x = ${value};`,
      "variableExpression",
    ]),
    ...[
      "y",
      "new X()",
      "await f()",
      "function () {}",
      "f().k",
      "f().g()",
      "[1].map(f)",
      "o?.k",
      "f()!",
      "o.k as T",
      "import.meta.url",
      "(() => 1)()",
    ].map((value) => [`const x = ${value};`, "variable"]),
    ["declare const x: 1;", "variable"],
  ])("%s is a %s", async (code, selector) => {
    expect(await check(code, { allowOnlySpecifiedSelectors: true })).toEqual([
      `a.ts:1 top-level ${selector} \`x\` is not allowed in this file`,
    ]);
  });

  test("class members are nested; constructors, overloads and private names are not seen", async () => {
    const code = `abstract class A {
      field = 1;
      arrow = () => {};
      method(): void;
      method() {}
      constructor(private param) {}
      #hidden = 1;
      abstract later(): void;
      ["computed"]() {}
    }`;
    expect(await check(code, { allowOnlySpecifiedSelectors: { fileRoot: false } })).toEqual([
      "a.ts:2 nested propertyDefinition `field` is not allowed in this file",
      "a.ts:3 nested arrowFunction `arrow` is not allowed in this file",
      "a.ts:5 nested function `method` is not allowed in this file",
    ]);
  });

  test("limitTo picks by the first identifier", async () => {
    const limited = (limitTo, format) => ({ selector: { type: "variableExpression", limitTo }, format });
    const rules = [limited("styled", "{PascalCase}"), limited("(?!^(styled|css)$)*", "{snake_case}")];
    expect(
      await check("const box = styled.p``;\nconst Any = css();\nconst myRow = row();", { rules }),
    ).toEqual([
      "a.ts:1 top-level variableExpression `box` does not match `{PascalCase}`",
      "a.ts:3 top-level variableExpression `myRow` does not match `{snake_case}`",
    ]);
  });
});

describe("scopes", () => {
  const rules = [{ selector: "variable", scope: "fileExport", format: "{PascalCase}" }];

  test("an export further down is judged there, under the name it goes out with", async () => {
    const code =
      "let a, b, c, Kept;\nexport { a as A, b };\nexport { c as default };\nfunction f() { let b; }";
    expect(await check(code, { rules })).toEqual([
      "a.ts:2 exported variable `b` does not match `{PascalCase}`",
      "a.ts:3 exported variable `c` does not match `{PascalCase}`",
    ]);
  });

  test("an export in a namespace counts", async () => {
    expect(await check("namespace N {\n  export const a = 1;\n  const b = 2;\n}", { rules })).toEqual([
      "a.ts:2 exported variable `a` does not match `{PascalCase}`",
    ]);
  });

  test.each(["error", "errors"])("a scope's own message wins over `%s`", async (key) => {
    const allowOnlySpecifiedSelectors = {
      [key]: { function: "use arrows" },
      fileExport: { function: "not public" },
    };
    expect(await check("function a() {}\nexport function b() {}", { allowOnlySpecifiedSelectors })).toEqual([
      "a.ts:1 use arrows",
      "a.ts:2 not public",
    ]);
  });
});

describe("formats", () => {
  const accepts = async (format, name, file = "a.ts", more) =>
    (await findings({ [file]: `let ${name};` }, rule({ rules: [{ selector: "variable", format }] }, more)))
      .length === 0;

  test.each([
    ["foo|bar", "bar", "fooX"],
    ["use*", "use_It", "reuse"],
    ["T[0-9]**", "T42", "T4x"],
    ["[A-Z]{2,}", "AB", "A"],
    ["{strictCamelCase}", "toPointX", "toXYPoint"],
    ["{StrictPascalCase}", "Url2", `${"Ab".repeat(40)}_`],
    ["use{PascalCase}(_(test|api))?", "useCart_api", "useCart_db"],
  ])("%s accepts %s and not %s", async (format, good, bad) => {
    expect([await accepts(format, good), await accepts(format, bad)]).toEqual([true, false]);
  });

  test.each([
    ["MY_DIR.ts", "myDir", "MyDir", "my_dir"],
    ["v2-api.ts", "v2Api", "V2Api", "v_2_api"],
    ["XMLParser.ts", "xMLParser", "XMLParser", "xmlparser"],
    ["page-404.ts", "page404", "Page404", "page_404"],
    ["[id].ts", "id", "Id", "id"],
    ["$id.ts", "$id", "$id", "$id"],
  ])("%s gives %s, %s and %s", async (file, camel, pascal, snake) => {
    const names = { fileName: camel, FileName: pascal, file_name: snake, FILE_NAME: snake.toUpperCase() };
    for (const [reference, name] of Object.entries(names)) {
      expect(await accepts(`{${reference}}`, name, file)).toBe(true);
    }
    expect(await accepts("{fileName}", "i", file)).toBe(false);
  });

  test("parameters nest and replace cases, but not references", async () => {
    const regexParameters = { verb: "get|set", method: "{verb}{PascalCase}", camelCase: "x+", fileName: "z" };
    const more = { regexParameters };
    expect(await accepts("{method}", "getUrl", "a.ts", more)).toBe(true);
    expect(await accepts("{method}", "get", "a.ts", more)).toBe(false);
    expect(await accepts("{camelCase}", "abc", "a.ts", more)).toBe(false);
    expect(await accepts("{fileName}", "a", "a.ts", more)).toBe(true);
  });

  test("the message spells the file's name out", async () => {
    const rules = [
      { selector: "class", filenamePartsToRemove: ".react", format: ["{FileName}", "{FileName}Base"] },
    ];
    expect(await check("export class X {}", { rules }, "date-picker.react.tsx")).toEqual([
      "date-picker.react.tsx:1 exported class `X` does not match `DatePicker` or `DatePickerBase`",
    ]);
  });
});

test("the first matching entry applies, from `projectRoot`", async () => {
  const paths = ["legacy/a.ts", "src/a.ts", "src/index.ts", "src/a.js", ".hidden/a.ts"];
  const tree = Object.fromEntries(
    [...paths.map((path) => `app/${path}`), "a.ts"].map((path) => [path, "let a;"]),
  );
  const filesRules = [
    { filePattern: "legacy/**" },
    { filePattern: ["**/*.js", ["**/*.ts", "!(**/index.ts)"]], allowOnlySpecifiedSelectors: true },
  ];
  expect(await findings(tree, { kind: "file_composition", projectRoot: "./app", filesRules })).toEqual([
    "app/src/a.js:1 top-level variable `a` is not allowed in this file",
    "app/src/a.ts:1 top-level variable `a` is not allowed in this file",
  ]);
});

test("all broken limits make one finding", async () => {
  const rootSelectorsLimits = [
    { selector: ["type", "interface"], limit: 1 },
    { selector: "function", limit: { min: 1 } },
    { selector: "variable", limit: 1 },
  ];
  expect(
    await check("type A = 1;\nexport interface B {}\nconst [a, b] = [];", { rootSelectorsLimits }),
  ).toEqual([
    "a.ts wrong number of top-level declarations: 2 of kind type or interface (expected at most 1) and 0 of kind function (expected at least 1)",
  ]);
});

describe("positions", () => {
  test("scope decides between rules of one format", async () => {
    const rules = [
      { selector: "function", scope: "fileExport", positionIndex: 0 },
      { selector: "function", scope: "fileRoot", positionIndex: 1 },
    ];
    expect(await check("export function z() {}\nfunction a() {}", { rules })).toEqual([]);
    expect(await check("function a() {}\nfunction z() {}\nexport { z };", { rules })).toEqual([
      "a.ts:1 the function `a` is out of order: it belongs after `z`",
      "a.ts:2 the function `z` is out of order: it belongs first",
    ]);
  });

  test("the last declaration may have other statements before and after it", async () => {
    const rules = [{ selector: "function", positionIndex: -1 }];
    expect(
      await check("setUp();\nlet a, b;\nfunction main() {}\nmain();\nexport default main;", { rules }),
    ).toEqual([]);
  });

  test("`sorting: none` keeps the written order", async () => {
    const rules = [{ selector: "variable", positionIndex: { index: 0, sorting: "none" } }];
    expect(await check("const z = 1;\nconst a = z;", { rules })).toEqual([]);
  });
});

test.each([
  [
    { rules: [{ selector: "class", format: "{Pascal_Case}" }] },
    {},
    /rules\[0\]\.format: `\{Pascal_Case\}` is neither/,
  ],
  [{ rules: [{ selector: "class", format: "a)(b" }] }, {}, /format: `a\)\(b` is not a valid pattern/],
  [
    { rules: [{ selector: { type: "variableExpression", limitTo: "(" } }] },
    {},
    /selector: `\(` is not a valid/,
  ],
  [
    { rules: [{ selector: "class", format: "{a}" }] },
    { regexParameters: { a: "x{a}" } },
    /`a` includes itself/,
  ],
  [
    { rootSelectorsLimits: [{ selector: "class", limit: { min: 2, max: 1 } }] },
    {},
    /`min` is greater than `max`/,
  ],
  [{ rules: [{ selector: "klass" }] }, {}, /selector/],
  [{}, { projectRoot: ".." }, /projectRoot: this folder is outside/],
])("bad config %j %j is refused at load", async (entry, more, message) => {
  await expect(open({}, rule(entry, more))).rejects.toThrow(message);
});

test("one function to a file, with its types above it and named after it", async () => {
  const types = ["interface", "type"];
  const entry = {
    allowOnlySpecifiedSelectors: { nestedSelectors: false },
    rootSelectorsLimits: [{ selector: types, limit: 2 }],
    rules: [
      { selector: types, scope: "fileExport", positionIndex: 0, format: "{FileName}Input" },
      { selector: types, scope: "fileRoot", positionIndex: 1, format: "Result" },
      { selector: "arrowFunction", scope: "fileExport", positionIndex: 2, format: "{fileName}" },
      { selector: "variable", scope: ["nestedSelectors"] },
    ],
  };
  const input = "export type ShipOrderInput = { id: string };";
  const result = "interface Result { sent: boolean }";
  const main = "export const shipOrder = () => { const sent = true; function Free() {} };";
  expect(await check([input, result, main].join("\n"), entry, "ship-order.ts")).toEqual([]);
  expect(await check([input, main, result, "enum Speed {}"].join("\n"), entry, "ship-order.ts")).toEqual([
    "ship-order.ts:2 the arrowFunction `shipOrder` is out of order: it belongs after `Result`",
    "ship-order.ts:3 the interface `Result` is out of order: it belongs after `ShipOrderInput`",
    "ship-order.ts:4 top-level enum `Speed` is not allowed in this file",
  ]);
});

test("a `filePattern` that matches nothing gets a notice", async () => {
  const filesRules = [{ filePattern: "*.ts" }, { filePattern: "src/*.ts" }];
  const config = { kind: "file_composition", projectRoot: "src", filesRules };
  expect((await report({ "src/a.ts": "" }, config)).notices).toEqual([
    { message: "file_composition: the `filePattern` of `filesRules[1]` matches nothing" },
  ]);
});
