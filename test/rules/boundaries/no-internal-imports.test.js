import { describe, expect, test } from "vitest";
import { planFixes } from "../../../src/fix/fix.ts";
import { findings, open, report } from "../../helpers.js";

const rule = { kind: "no_internal_imports" };

test("an outsider uses the entry of the outermost module that it is not in", async () => {
  const tree = {
    "main.ts": 'import "./a";\nimport "./a/b";\nimport "./a/style.css";\nimport "./open/x";',
    "a/index.ts": 'import "./b";\nimport "./b/deep";',
    "a/style.css": "",
    "a/b/index.ts": "",
    "a/b/deep.ts": 'import "../style.css";',
    "open/x.ts": "",
  };
  expect(await findings(tree, rule)).toEqual([
    "a/index.ts:2 `a/index.ts` reaches into the module `a/b` for `deep.ts`",
    "main.ts:2 `main.ts` reaches into the module `a` for `b/index.ts`",
    "main.ts:3 `main.ts` reaches into the module `a` for `style.css`",
  ]);
});

test("named modules are closed even without an entry", async () => {
  const tree = {
    "src/features/a/x.ts":
      'import "../b/y";\nimport "../c/index.mjs";\nimport "../c/testing/fake";\nimport "../old/z";',
    "src/features/b/y.ts": "",
    "src/features/c/index.mjs": "",
    "src/features/c/testing/fake.ts": "",
    "src/features/old/z.ts": "",
    "src/shared/": "",
  };
  const modules = ["src/features/*", "src/widgets/*", "!src/features/old"];
  const { results, notices } = await report(tree, { ...rule, modules, public: "testing/**" });
  expect(results[0].violations.map(({ line, help, fixable }) => [line, help, fixable])).toEqual([
    [
      1,
      "Give `src/features/b` an entry file that exports what outside code needs, and import from that file. " +
        "If both need it, promote it: `espalier mv src/features/b/y.ts src/shared/y.ts`.",
      true,
    ],
  ]);
  expect(notices).toEqual([
    { message: "no_internal_imports: the module pattern `src/widgets/*` matches nothing" },
  ]);
});

/** The files that changed, and why the rest was not fixed. */
async function fix(tree, options) {
  const workspace = await open(tree, rule);
  const { plan, items } = await planFixes(workspace, options);
  const again = await planFixes({ ...workspace, project: plan.after }, options);
  expect(again.plan.files).toEqual([]);
  return {
    files: Object.fromEntries(plan.files.map(({ to }) => [to, plan.after.text(to)])),
    left: items.filter(({ status }) => status !== "applied").map(({ status, detail }) => detail ?? status),
  };
}

describe("the fix", () => {
  const inner = "export const a = 1;\nexport const b = 2;\nexport type T = 1;\nexport default 3;\n";

  test.each([
    ['export * from "./x";', 'import { a, type T } from "./m/x";', 'import { a, type T } from "./m";'],
    [
      'export { a } from "./x";',
      "import { a as z } from './m/x.js'",
      "import { a as z } from './m/index.js'",
    ],
    ['export { a as one } from "./x";', 'import { a } from "./m/x";', 'import { one as a } from "./m";'],
    [
      'export { default as X, a } from "./x";',
      'import X, { a } from "./m/x";',
      'import { X, a } from "./m";',
    ],
    [
      'export { default as X } from "./x";',
      'export { default } from "./m/x";',
      'export { X as default } from "./m";',
    ],
    ['export { a as default } from "./x";', 'import { a } from "./m/x";', 'import a from "./m";'],
    [
      'export type { T as U } from "./x";',
      'import type { T } from "./m/x";',
      'import type { U as T } from "./m";',
    ],
  ])("with the entry `%s`, rewrites `%s`", async (entry, before, after) => {
    expect(await fix({ "main.ts": before, "m/index.ts": entry, "m/x.ts": inner })).toEqual({
      files: { "main.ts": after },
      left: [],
    });
  });

  test("keeps an alias", async () => {
    const tree = {
      "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./*"] } } },
      "main.ts": 'import { a } from "@/m/x";',
      "m/index.ts": 'export * from "./x";',
      "m/x.ts": inner,
    };
    expect((await fix(tree)).files).toEqual({ "main.ts": 'import { a } from "@/m";' });
  });

  test("adds missing exports only when unsafe, once each, in the entry's style", async () => {
    const tree = {
      "one.ts": 'import { b, type T } from "./m/x";',
      "two.ts": 'import Three, { b } from "./m/x";',
      "m/index.ts": "export { a } from './x.js'\r\n",
      "m/x.ts": inner,
    };
    expect((await fix(tree)).files).toEqual({});
    expect(await fix(tree, { unsafe: true })).toEqual({
      files: {
        "one.ts": 'import { b, type T } from "./m";',
        "two.ts": 'import { Three, b } from "./m";',
        "m/index.ts": "export { a, b, type T, default as Three } from './x.js'\r\n",
      },
      left: [],
    });
  });

  test.each([
    ["", 'export { a, b, default as C } from "./x";\nexport type { T } from "./x";\n'],
    [
      'export type { V } from "./x";\n',
      'export type { V, T } from "./x";\nexport { a, b, default as C } from "./x";\n',
    ],
  ])(
    "writes one export statement for the values of a file, and one for its types: %j",
    async (entry, after) => {
      const tree = {
        "a.ts": 'import { a } from "./m/x";\nimport { b } from "./m/x";',
        "b.ts": 'import C from "./m/x";',
        "c.ts": 'import C, { b } from "./m/x";',
        "d.ts": 'import type { T } from "./m/x";',
        "m/index.ts": entry,
        "m/x.ts": `${inner}export type V = 2;\n`,
      };
      const { files, left } = await fix(tree, { unsafe: true });
      expect({ entry: files["m/index.ts"], left }).toEqual({ entry: after, left: [] });
    },
  );

  test("passes a name up through nested modules", async () => {
    const tree = {
      "main.ts": 'import { a } from "./m/n/x";\n',
      "m/index.ts": "",
      "m/n/index.ts": "",
      "m/n/x.ts": inner,
    };
    expect((await fix(tree, { unsafe: true })).files).toEqual({
      "main.ts": 'import { a } from "./m";\n',
      "m/index.ts": 'export { a } from "./n";\n',
      "m/n/index.ts": 'export { a } from "./x";\n',
    });
  });

  test.each([
    [
      "export const a = 9;",
      'import { a } from "./m/x";',
      "m/index.ts cannot export it as `a`, because that name already means something else there",
    ],
    [
      'export type { a } from "./x";',
      'import { a } from "./m/x";',
      "m/index.ts cannot export it as `a`, because that name already means something else there",
    ],
    ['export * from "./x";', 'import * as x from "./m/x";', "the import uses the whole file"],
    ['export * from "./x";', 'import "./m/x";', "the import exists only for the side effects of the file"],
    ['export * from "./x";', 'import { c } from "./m/x";', "the declaration of `c` was not found"],
    [
      'export { default } from "./x";',
      'import x from "./m/x?worker";',
      "the import's query or attributes would be lost",
    ],
    ['export * from "./x";', 'require("./m/x");', "unfixable"],
    ["module.exports = {};", 'import { a } from "./m/x";', "exports cannot be added to m/index.ts"],
    [
      'export * from "./x";\nimport "../main";',
      'import { a } from "./m/x";',
      "importing m/index.ts would create a cycle",
    ],
  ])("with the entry `%s`, leaves `%s`", async (entry, source, reason) => {
    const tree = { "main.ts": source, "m/index.ts": entry, "m/x.ts": inner };
    expect(await fix(tree, { unsafe: true })).toEqual({ files: {}, left: [reason] });
  });

  test("adds no export that would close a cycle", async () => {
    const tree = {
      "main.ts": 'import { a } from "./m/x";',
      "m/index.ts": "",
      "m/x.ts": `import ".";\n${inner}`,
    };
    expect(await fix(tree, { unsafe: true })).toEqual({
      files: {},
      left: ["exporting it from m/index.ts would create a cycle"],
    });
  });

  test("applies only one of two fixes that would close a cycle together", async () => {
    const module = (own, other) => ({
      [`${own}/index.ts`]: 'export * from "./use";\nexport * from "./leaf";',
      [`${own}/use.ts`]: `import { ${other} } from "../${other}/leaf";`,
      [`${own}/leaf.ts`]: `export const ${own} = 1;`,
    });
    expect(await fix({ ...module("p", "q"), ...module("q", "p") })).toEqual({
      files: { "p/use.ts": 'import { q } from "../q";' },
      left: ["importing p/index.ts would create a cycle"],
    });
  });

  test("does not export two things under one name", async () => {
    const tree = {
      "one.ts": 'import { a } from "./m/x";',
      "two.ts": 'import { a } from "./m/y";',
      "m/index.ts": "",
      "m/x.ts": inner,
      "m/y.ts": inner,
    };
    expect(await fix(tree, { unsafe: true })).toEqual({
      files: { "one.ts": 'import { a } from "./m";', "m/index.ts": 'export { a } from "./x";\n' },
      left: ["m/index.ts cannot export it as `a`, because that name already means something else there"],
    });
  });
});

describe("what a workspace package offers", () => {
  const tree = {
    "package.json": { workspaces: ["packages/*"] },
    "tsconfig.json": { compilerOptions: { paths: { "@acme/ui/src/*": ["./packages/ui/src/*"] } } },
    "packages/ui/package.json": {
      name: "@acme/ui",
      exports: { ".": "./src/index.ts", "./button": "./src/button.ts", "./icons/*": "./src/icons/*.ts" },
    },
    "packages/ui/src/index.ts": "",
    "packages/ui/src/button.ts": "",
    "packages/ui/src/icons/add.ts": "",
    "packages/web/package.json": { name: "web" },
    "packages/web/main.ts": [
      "@acme/ui",
      "@acme/ui/button",
      "@acme/ui/icons/add",
      "@acme/ui/src/button",
      "../ui/src/button",
    ]
      .map((specifier) => `import "${specifier}";\n`)
      .join(""),
  };

  test.each([
    ["is public", undefined, [4, 5]],
    ["is the entry of a module that is the package", "packages/*", [4, 5]],
    ["does not open a module that the config names inside it", "packages/ui/src/icons", [3]],
  ])("%s", async (_name, modules, lines) => {
    const { results } = await report(tree, { ...rule, modules });
    expect(results[0].violations.map(({ line }) => line)).toEqual(lines);
  });
});

test("a `to` that matches nothing gives a notice", async () => {
  const { notices } = await report({ "a/index.ts": "" }, { ...rule, to: "b/**" });
  expect(notices).toEqual([{ message: "no_internal_imports: `to` matches nothing" }]);
});
