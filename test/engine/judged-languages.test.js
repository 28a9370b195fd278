import { expect, test } from "vitest";
import { importGraph } from "../../src/model/graph/graph.ts";
import { makeTree, open, report, runCli } from "../helpers.js";

const python = {
  "api/__init__.py": "",
  "api/a.py": "from . import b",
  "api/b.py": "import os\nfrom . import a",
};
const mixed = { ...python, "web/a.ts": 'import "./b";', "web/b.ts": 'import "./a";' };
const cycles = { kind: "no_cycles" };

async function pathsFound(files, config) {
  const { results } = await report(files, config);
  return results.flatMap(({ violations }) => violations.map(({ path }) => path));
}

test.each([
  [cycles, ["web/a.ts"]],
  [{ ...cycles, paths: ["**", "!old/**"] }, ["web/a.ts"]],
  [{ ...cycles, paths: "api/**" }, ["api/a.py"]],
  [{ ...cycles, paths: "{api,web}/**" }, ["api/a.py", "web/a.ts"]],
  [
    [cycles, { kind: "layers", layers: ["api/a.py", "api/b.py"] }],
    ["web/a.ts", "api/b.py"],
  ],
  [{ kind: "forbidden_imports", imports: "builtin" }, []],
  [{ kind: "forbidden_imports", to: "api/a.py" }, ["api/b.py"]],
  [{ languages: ["javascript", "python"], rules: [cycles] }, ["api/a.py", "web/a.ts"]],
  [{ languages: ["python"], rules: [cycles] }, ["api/a.py"]],
  [{ languages: ["javascript"], rules: [{ ...cycles, paths: "{api,web}/**" }] }, ["web/a.ts"]],
  [{ languages: ["javascript"], rules: [{ ...cycles, paths: "api/**" }] }, ["api/a.py"]],
])("%j reports %j", async (config, paths) => expect(await pathsFound(mixed, config)).toEqual(paths));

test("without JavaScript, a bare rule judges Python", async () => {
  expect(await pathsFound(python, cycles)).toEqual(["api/a.py"]);
});

test("a language that no rule judges is not in the graph of a check, but `graph` and `why` show it", async () => {
  const root = makeTree({ ...mixed, "espalier.yml": { version: 1, rules: [cycles] } });
  expect(importGraph((await open(root)).project).files).toEqual(["web/a.ts", "web/b.ts"]);
  expect((await runCli(root, "graph")).stdout).toContain("api/b.py");
  expect((await runCli(root, "why", "api/a.py")).stdout).toContain("api/b.py");
});

test("the summary says which languages were judged", async () => {
  const summary = async (more) =>
    (await runCli(makeTree({ ...mixed, "espalier.yml": { version: 1, rules: [cycles], ...more } }), "check"))
      .stdout;
  expect(await summary({})).toContain(
    "`no_cycles` did not check Python. To check every language, add `languages: [javascript, python]` to the config.\n" +
      "Checked 6 files and 2 imports in JavaScript: 1 error.",
  );
  expect(await summary({ languages: ["javascript", "python"] })).toContain(
    "5 imports in JavaScript and Python: 2 errors.",
  );
});

test.each([
  [
    { kind: "no_barrel_imports", paths: "api/**" },
    /^`no_barrel_imports` is only for JavaScript and TypeScript/,
  ],
  [
    { kind: "no_default_exports", paths: "api/**" },
    /^`no_default_exports` is only for JavaScript and TypeScript/,
  ],
  [
    { languages: ["javascript"], rules: [{ kind: "layers", layers: ["web", "api"] }] },
    /^Python is not enabled.*layer `api`/,
  ],
])("%j gives a notice", async (config, message) => {
  expect((await report(mixed, config)).notices).toEqual([{ message: expect.stringMatching(message) }]);
});

test("a custom rule sees another language only if `languages` lists it", async () => {
  const check = `({ graph, report }) => graph.cycles().forEach(([path]) => report({ path, message: "a cycle" }))`;
  const files = { ...mixed, "rule.mjs": `export default { check: ${check} };` };
  const rules = [
    { kind: "custom", module: "./rule.mjs" },
    { kind: "no_unresolved_imports", paths: "api/**" },
  ];
  expect(await pathsFound(files, rules)).toEqual(["web/a.ts"]);
  expect(await pathsFound(files, { languages: ["python"], rules })).toEqual(["api/a.py"]);
});

test("`test_imports` knows Python's tests by their names", async () => {
  const files = { "a/test_x.py": "import os", "a/conftest.py": "import os", "a/contest_x.py": "import os" };
  const rule = { kind: "forbidden_imports", imports: "builtin", test_imports: "ignore" };
  expect(await pathsFound(files, rule)).toEqual(["a/contest_x.py"]);
});

test("an unknown language is an error", async () => {
  await expect(open(mixed, { languages: ["pyton"], rules: [] })).rejects.toThrow(
    /does not read the imports of `pyton`/,
  );
});
