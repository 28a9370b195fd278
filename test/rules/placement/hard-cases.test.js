// The inputs on which a simpler restructurer breaks, refuses, misplaces or hangs.
import { describe, expect, test } from "vitest";
import { report } from "../../helpers.js";
import { fixed } from "./fixing.js";
import { destinations, sources } from "./trees.js";

async function restructured(files) {
  const { tree, skipped, notices } = await fixed(files, { kind: "fractal" });
  expect({ skipped, notices }).toEqual({ skipped: [], notices: [] });
  return tree;
}

describe("references follow", () => {
  test("through an alias", async () => {
    const tsconfig = { "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }' };
    expect(await restructured({ ...tsconfig, "src/a.ts": 'import "@/lib/b";', "src/lib/b.ts": "" })).toEqual({
      ...tsconfig,
      "src/a.ts": 'import "@/a/b";',
      "src/a/b.ts": "",
    });
  });

  test("from outside the root", async () => {
    const files = { "src/a.js": 'import "./b";', "src/b.js": "", "test/e2e.js": 'import "../src/b";' };
    expect(await restructured(files)).toEqual({
      "src/a.js": 'import "./a/b";',
      "src/a/b.js": "",
      "test/e2e.js": 'import "../src/a/b";',
    });
  });

  test("to two shared files with one name", async () => {
    const both = (x, y) => `import x from "${x}";\nimport y from "${y}";`;
    const before = both("./x/util", "./y/util");
    const after = both("./shared/util", "./shared/y-util");
    expect(
      await restructured({
        "src/a.js": before,
        "src/b.js": before,
        "src/x/util.js": "'x'",
        "src/y/util.js": "'y'",
      }),
    ).toEqual({
      "src/a.js": after,
      "src/b.js": after,
      "src/shared/util.js": "'x'",
      "src/shared/y-util.js": "'y'",
    });
  });

  test.each([
    ["native ES modules", 'import "./b.js";', "b.js"],
    ["`.js` for a TypeScript file", 'import "./b.js";', "b.ts"],
    ["a query", 'import raw from "./b.svg?raw";', "b.svg"],
    ["require.resolve", 'require.resolve("./b");', "b.js"],
    ["a URL", 'new Worker(new URL("./b.js", import.meta.url));', "b.js"],
    ["a comment in import()", "import(/* lazy */ './b');", "b.js"],
    ["a route table", 'const routes = [{ path: "/b", load: () => import("./b"), title: "B" }];', "b.js"],
    ["a glob in a string", 'const all = "docs/*";\nimport "./b";\n/* end */', "b.js"],
    ["two imports on a line", 'import "./b"; import { x } from "./b";', "b.js"],
    ["a required function that is called", "require('./b')('x');", "b.js"],
  ])("with %s", async (_, code, target) => {
    expect(await restructured({ "src/a.ts": code, [`src/${target}`]: "" })).toEqual({
      "src/a.ts": code.replace(/(["'])\.\/b/g, "$1./a/b"),
      [`src/a/${target}`]: "",
    });
  });

  test("in mocks and stylesheets", async () => {
    expect(
      await restructured({
        "src/a.js": 'import "./b";\nimport "./look.css";',
        "src/a.test.js": 'jest.mock("./b");',
        "src/b.js": "",
        "src/look.css": '@import "./reset.css";\na { background: url(img/dot.png) }',
        "src/reset.css": "",
        "src/img/dot.png": "",
      }),
    ).toEqual({
      "src/a.js": 'import "./a/b";\nimport "./a/look.css";',
      "src/a.test.js": 'jest.mock("./a/b");',
      "src/a/b.js": "",
      "src/a/look.css": '@import "./look/reset.css";\na { background: url(look/dot.png) }',
      "src/a/look/reset.css": "",
      "src/a/look/dot.png": "",
    });
  });

  test("snapshots stay in __snapshots__", async () => {
    const files = {
      "src/a.js": 'import "./b";',
      "src/b.js": "",
      "src/b.test.js": "",
      "src/__snapshots__/b.test.js.snap": "",
    };
    expect(Object.keys(await restructured(files)).sort()).toEqual([
      "src/a.js",
      "src/a/__snapshots__/b.test.js.snap",
      "src/a/b.js",
      "src/a/b.test.js",
    ]);
  });
});

describe("nothing moves", () => {
  test.each([
    [
      "among routes, documents and unused images",
      {
        "src/pages/about.js": "",
        "src/pages/blog/[id].js": "",
        "src/docs/README.md": "",
        "src/img/old.png": "",
      },
    ],
    [
      "at either end of a computed import",
      {
        "src/a.js": 'import "./lib/load.js";',
        "src/lib/load.js": 'import "./x/en.js";\nexport const load = (y) => import(`./x/${y}.js`);',
        "src/lib/x/en.js": "",
        "src/lib/x/fr.js": "",
      },
    ],
    [
      "at either end of a path from __dirname",
      {
        "src/a.js": 'require("./b");\nrequire("./c.json");',
        "src/b.js": 'join(__dirname, "c.json");',
        "src/c.json": "{}",
      },
    ],
    [
      "for a helper that only tests import",
      sources({ "src/deep/a.test.js": ["src/deep/helper.js"], "src/b.test.js": ["src/deep/helper.js"] }),
    ],
    [
      "because a helper in a folder of tests imports it",
      sources({
        "src/a.js": ["src/a/db.js"],
        "src/test/setup.js": ["src/test/seed.js"],
        "src/test/seed.js": ["src/a/db.js"],
      }),
    ],
  ])("%s", async (_, files) => {
    expect(await restructured(files)).toEqual(files);
  });

  test("in a cycle that no entry point reaches, which gives a notice", async () => {
    const files = sources({ "src/x/a.js": ["src/y/b.js"], "src/y/b.js": ["src/x/a.js"] });
    const { results, notices } = await report(files, { kind: "fractal" });
    expect(results.flatMap(({ violations }) => violations)).toEqual([]);
    expect(notices).toEqual([
      {
        path: "src/x/a.js",
        message:
          "fractal: this file is in an import cycle with src/y/b.js that no entry point reaches, so these files are not moved; add one of them to `entry_points`",
      },
    ]);
  });
});

test.each([
  [
    "a cycle elsewhere",
    {
      "m.js": ["m/a.js", "m/b.js"],
      "m/a.js": ["m/a/c.js", "s.js"],
      "m/a/c.js": ["m/a.js"],
      "m/b.js": ["s.js"],
    },
    { "s.js": "m/shared/s.js" },
  ],
  [
    "imports of its own",
    { "m.js": ["m/a.js", "m/b.js"], "m/a.js": ["s.js"], "m/b.js": ["s.js"], "s.js": ["t.js"] },
    { "s.js": "m/shared/s.js", "t.js": "m/shared/s/t.js" },
  ],
  [
    "a third importer further away",
    {
      "m.js": ["m/a.js", "m/b.js"],
      "m/a.js": ["s.js"],
      "m/b.js": ["s.js"],
      "other.js": ["other/long-name.js"],
      "other/long-name.js": ["s.js"],
    },
    { "s.js": "shared/s.js" },
  ],
  [
    "importers whose paths part and then agree again",
    {
      "m.js": ["m/a.js", "m/b.js"],
      "m/a.js": ["m/a/view.js"],
      "m/b.js": ["m/b/view.js"],
      "m/a/view.js": ["m/a/view/k.js"],
      "m/b/view.js": ["m/b/view/l.js"],
      "m/a/view/k.js": ["s.js"],
      "m/b/view/l.js": ["s.js"],
    },
    { "s.js": "m/shared/s.js" },
  ],
  [
    "the two shortest paths in one subfolder",
    { "a-long-entry.js": ["x/a.js", "x/b.js"], "x/a.js": ["x/b.js"] },
    { "x/a.js": "a-long-entry/a.js", "x/b.js": "a-long-entry/shared/b.js" },
  ],
  [
    "dots in a name",
    { "m.js": ["[...all].js"], "[...all].js": ["s.js"] },
    { "[...all].js": "m/[...all].js", "s.js": "m/[...all]/s.js" },
  ],
])("a file finds its place despite %s", async (_, graph, expected) => {
  expect(await destinations(graph)).toEqual(expected);
});

test("a ladder of diamonds, with 2^60 ways down it, is laid out", async () => {
  const rung = (i) => [`l${i}.js`, `r${i}.js`];
  const graph = { "m.js": rung(0) };
  for (let i = 0; i < 60; i++) for (const file of rung(i)) graph[file] = rung(i + 1);
  const shared = Array.from({ length: 60 }, (_, i) => rung(i + 1)).flat();
  expect(await destinations(graph)).toEqual({
    "l0.js": "m/l0.js",
    "r0.js": "m/r0.js",
    ...Object.fromEntries(shared.map((file) => [file, `m/shared/${file}`])),
  });
});
