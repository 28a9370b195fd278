import { describe, expect, test } from "vitest";
import { allowsImport } from "../../../src/engine/allows-import.ts";
import { findings, open } from "../../helpers.js";

const LINES = [
  'import "prod";',
  'import "dev";',
  'import "both";',
  'import "hoisted";',
  'import type { T } from "typed";', // 5
  'import "node:fs";',
  'import "./gone";',
  'import { Unused } from "../up";',
  'export { used as default } from "@/up";',
  'void import("#own");', // 10
  'require("./peer");',
];

const tree = {
  "package.json": { dependencies: { hoisted: "1" } },
  "node_modules/prod/package.json": { license: "GPL-3.0", deprecated: "Use another." },
  "app/package.json": {
    dependencies: { prod: "1", both: "1" },
    devDependencies: { dev: "1", both: "1", "@types/typed": "1" },
    imports: { "#own": "./up.ts" },
  },
  "app/tsconfig.json": { compilerOptions: { paths: { "@/*": ["./*"] } } },
  "app/up.ts": "export const used = 1;\n",
  "app/src/peer.ts": 'import "./a";\n',
  "app/src/a.ts": LINES.join("\n"),
};

const lines = async (options) =>
  (await findings(tree, { kind: "forbidden_imports", from: "app/src/a.ts", ...options })).map((found) =>
    Number(/:(\d+)/.exec(found)[1]),
  );

test.each([
  [{ imports: "production" }, [1, 3]],
  [{ imports: ["dev", "!type-only"] }, [2, 3]],
  [{ imports: "dev type-only" }, [5]],
  [{ imports: "declared-twice" }, [3]],
  [{ imports: "undeclared" }, [4]],
  [{ imports: "undeclared", graph: { manifests: "all" } }, []],
  [{ imports: ["builtin", "unresolved"] }, [6, 7]],
  [{ imports: "deprecated" }, [1]],
  [{ imports: "erased" }, [5, 8]],
  [{ imports: "paths-alias export" }, [9]],
  [{ imports: "subpath dynamic" }, [10]],
  [{ imports: "upward relative" }, [8]],
  [{ imports: "circular require" }, [11]],
  [{ names: "use*" }, [9]],
  [{ specifiers: "../*" }, [8]],
  [{ licenses: "*GPL*" }, [1]],
  [{ to: "regex:^node_modules/@types/" }, [5]],
  [{ to: "${folder_2}/*" }, [8, 9, 10]],
  [{ to: "${common}/*", common_depth: 2 }, [11]],
  [{ except: [{ to: ["pkg:*", "**"] }] }, [7]],
])("%j", async (options, expected) => {
  expect(await lines(options)).toEqual(expected);
});

test.each([
  [{ imports: "deev" }, "`deev` is not a type of import. Did you mean `dev`?"],
  [{ from: "src/<name>/**", to: "lib/${nmae}/**" }, "`from` captures no `<nmae>`"],
  [{ to: "regex:(" }, "not a valid regular expression"],
  [{}, "`to` is missing"],
  [{ to: "a", graph: { imports: "!circular" } }, "cannot select what is in the graph"],
])("%j is refused", async (options, message) => {
  await expect(open({}, { kind: "forbidden_imports", ...options })).rejects.toThrow(message);
});

test("allowsImport follows captures and exceptions", async () => {
  const workspace = await open(
    {},
    { kind: "forbidden_imports", from: "f/<name>/**", to: "f/**", except: [{ to: "f/${name}/**" }] },
  );
  const ask = async (to) => (await allowsImport(workspace, "f/[id]/a.ts", to)).allowed;
  expect([await ask("f/[id]/b.ts"), await ask("f/i/b.ts")]).toEqual([true, false]);
});

describe("chains", () => {
  const chain = {
    "a.ts": 'import "./b";\n',
    "b.ts": 'import "./c";\nimport "./a";\n',
    "c.ts": 'import "node:fs";\n',
    "d.ts": "",
  };

  test("a transitive ban shows a shortest one", async () => {
    expect(
      await findings(chain, {
        kind: "forbidden_imports",
        from: ["a.ts", "d.ts"],
        to: "node:fs",
        transitive: true,
      }),
    ).toEqual(["a.ts:1 `a.ts` may not depend on the built-in `node:fs`, but it does through b.ts -> c.ts"]);
  });

  test("one satisfies required_imports only if it is transitive", async () => {
    const paths = async (transitive) =>
      (await findings(chain, { kind: "required_imports", to: "c.ts", transitive })).map(
        (found) => found.split(" ")[0],
      );
    expect([await paths(false), await paths(true)]).toEqual([["a.ts", "d.ts"], ["d.ts"]]);
  });

  test.each([
    [{ roots: "b.ts" }, ["a.ts:1", "b.ts:1", "b.ts:2", "c.ts:1"]],
    [{ roots: "a.ts", depth: 2 }, ["a.ts:1", "b.ts:1", "b.ts:2"]],
    [{ roots: "a.ts", leaves: "b.ts" }, ["a.ts:1"]],
    [{ only: "!a.ts" }, ["b.ts:1", "c.ts:1"]],
    [{ focus: "c.ts" }, ["b.ts:1", "c.ts:1"]],
    [{ leading_to: "b.ts" }, ["a.ts:1", "b.ts:2"]],
  ])("the graph %j", async (graph, expected) => {
    const found = await findings(chain, { kind: "forbidden_imports", to: ["**", "pkg:*"], graph });
    expect(found.map((each) => each.split(" ")[0])).toEqual(expected);
  });
});
