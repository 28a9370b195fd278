import { describe, expect, test } from "vitest";
import { loadOrderProblem } from "../../../src/analysis/load-order/load-order.ts";
import { planFixes } from "../../../src/fix/fix.ts";
import { makeTree, open, report, runCli } from "../../helpers.js";

const NO_CYCLES = { kind: "no_cycles" };
const lines = (...all) => all.join("\n") + "\n";

/** The edited and new files, and what the report says of each finding. */
async function fixed(tree, rules = [NO_CYCLES], options = {}) {
  const { plan, items } = await planFixes(await open(tree, rules), { unsafe: true, ...options });
  return {
    files: Object.fromEntries(plan.files.map(({ to }) => [to, plan.after.text(to)])),
    said: items.flatMap(({ detail, details = [] }) => [detail, ...details]),
    notices: plan.notices,
  };
}

/** `source` has the declarations, and `child.ts` takes `names` from it. */
const parentAndChild = (source, names, declarations) => ({
  [source]: lines(
    'import { child } from "./child";',
    ...declarations,
    `export const run = () => child("${"x".repeat(400)}");`,
  ),
  [source.replace(/[^/]+$/, "child.ts")]: lines(
    `import { ${names} } from "./${/([^/]+)\.\w+$/.exec(source)[1]}";`,
    `export const child = () => [${names}, "${"x".repeat(400)}"];`,
  ),
});
const LIMIT = parentAndChild("src/queue.ts", "MAX_JOBS", ["export const MAX_JOBS = 3;"]);

describe("the steps", () => {
  test("`import type` comes first", async () => {
    const tree = {
      "tsconfig.json": '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
      "a.ts": lines('import { b } from "./b";', "export class A { b = b; }"),
      "b.ts": lines('import { type A } from "./a";', "export const b = (a: A) => a;"),
    };
    expect(await fixed(tree)).toEqual({
      files: { "b.ts": lines('import type { A } from "./a";', "export const b = (a: A) => a;") },
      said: ["Remove the cycles among 2 files", "Write `import type` in b.ts"],
      notices: [],
    });
  });

  const barrel = {
    "ui/index.ts": lines('export * from "./icon";', 'export * from "./menu";'),
    "ui/icon.ts": lines("export const icon = 1;", "export type Size = number;"),
    "ui/menu.ts": lines('import { icon, Size } from ".";', "export const menu = (size: Size) => icon;"),
  };

  test("values go around a barrel, and types stay with it unless they count", async () => {
    expect((await fixed(barrel)).files["ui/menu.ts"]).toMatch(
      lines('import { icon } from "./icon";', 'import type { Size } from ".";'),
    );
    expect((await fixed(barrel, [{ ...NO_CYCLES, type_imports: "deny" }])).files["ui/menu.ts"]).toMatch(
      'import { icon, Size } from "./icon";',
    );
  });

  test("a barrel that a test mocks is not bypassed", async () => {
    const { files, said } = await fixed({ ...barrel, "ui/menu.test.ts": 'vi.mock("./index");\n' });
    expect(files).toEqual({});
    expect(said[1]).toMatch("ui/menu.test.ts mocks ui/index.ts");
  });

  test("an import keeps going through an alias that a build may point elsewhere", async () => {
    const { files, said } = await fixed({
      "tsconfig.json":
        '{ "compilerOptions": { "paths": { "@/*": ["./core/*"], "@/edition/*": ["./free/*"] } } }',
      "free/seats.ts": lines('export * from "@/seats";', 'export * from "@/quote";'),
      "core/seats.ts": "export const seats = 3;\n",
      "core/quote.ts": lines('import { seats } from "@/edition/seats";', "export const quote = () => seats;"),
    });
    expect(files).toEqual({});
    expect(said[1]).toMatch("through the alias `@/edition/*`");
  });

  test("the smaller side of a file moves, and no notice is left", async () => {
    const { files, said, notices } = await fixed(LIMIT);
    expect(files["src/max-jobs.ts"]).toBe("export const MAX_JOBS = 3;\n");
    expect(said[1]).toBe("Move `MAX_JOBS` from src/queue.ts to src/max-jobs.ts");
    expect(notices).toEqual([]);
  });

  test("a variable moves with the function that assigns it", async () => {
    const declarations = ["export let count = 0;", "export const bump = () => count++;"];
    const { files } = await fixed(parentAndChild("src/queue.ts", "count", declarations));
    expect(Object.values(files)).toContain(lines(...declarations));
  });

  test("a file whose types a package offers goes on offering them", async () => {
    const manifest = { name: "jobs", exports: { "./*": { types: "./dist/*.d.ts" } } };
    const { files } = await fixed({
      ...parentAndChild("jobs/src/queue.ts", "MAX_JOBS", ["export const MAX_JOBS = 3;"]),
      "package.json": '{ "workspaces": ["jobs"] }',
      "jobs/package.json": JSON.stringify(manifest),
    });
    expect(files["jobs/src/queue.ts"]).toMatch('export type { MAX_JOBS } from "./max-jobs";');
  });

  test("only the groups in scope are repaired", async () => {
    const other = parentAndChild("lib/pool.ts", "SIZE", ["export const SIZE = 3;"]);
    const { files } = await fixed({ ...LIMIT, ...other }, [NO_CYCLES], { paths: ["lib"] });
    expect(Object.keys(files).sort()).toEqual(["lib/child.ts", "lib/pool.ts", "lib/size.ts"]);
  });

  test("a step that another rule would report is left out", async () => {
    const rules = [NO_CYCLES, { id: "few", kind: "max_files_per_directory", paths: "src/**", max_files: 2 }];
    const { files, said } = await fixed(LIMIT, rules);
    expect(files).toEqual({});
    expect(said[1]).toMatch("`few` would report src");
  });

  test("declarations are not said to use each other because of `import *`", async () => {
    const { said } = await fixed({
      "a.ts": lines('import * as b from "./b";', "export const x = 1;", "export const a = () => b.b();"),
      "b.ts": lines('import * as a from "./a";', "export const b = () => a.x;"),
    });
    expect(said).toEqual([expect.stringContaining("`import *`")]);
  });

  test("the report lists the steps", async () => {
    const root = makeTree({ ...LIMIT, "espalier.yml": "version: 1\nrules: [{ kind: no_cycles }]\n" });
    const { stdout } = await runCli(root, "fix", "--unsafe", "--no-cache");
    expect(stdout).toMatch(
      "among 2 files\n          - Move `MAX_JOBS` from src/queue.ts to src/max-jobs.ts\n",
    );
  });
});

test.each([
  ["src/queue.ts", "MAX_JOBS, DELAY", "src/queue-constants.ts", {}],
  ["src/queue.ts", "useJobs, useDelay", "src/queueHooks.ts", { "src/jobList.ts": "" }],
  ["src/utils.ts", "readEnv, clearEnv", "src/env.ts", {}],
  ["src/queue.ts", "getRetryLimit, setRetryLimit", "src/retry_limit.ts", { "src/job_list.ts": "" }],
  ["src/App.tsx", "JobList", "src/JobList.ts", {}],
  ["src/delta.ts", "Delta", "src/delta-base.ts", {}],
  ["cart/src/index.ts", "add, total", "cart/src/cart-helpers.ts", {}],
])("from %s, %s go to %s", async (source, names, expected, others) => {
  const declarations = names.split(", ").map((name) => `export const ${name} = 1;`);
  const { files } = await fixed({ ...parentAndChild(source, names, declarations), ...others });
  expect(Object.keys(files)).toContain(expected);
});

describe("the order of loading", () => {
  async function problemAfter(tree, edits) {
    const { project } = await open(tree, NO_CYCLES);
    const changes = Object.entries(edits).map(([path, content]) => ({ type: "write", path, content }));
    return loadOrderProblem(project, project.withChanges(changes), Object.keys(edits));
  }
  const swapped = (a, b, more = {}) =>
    problemAfter(
      { "main.js": lines('import "./a.js";', 'import "./b.js";'), "a.js": a, "b.js": b, ...more },
      { "main.js": lines('import "./b.js";', 'import "./a.js";') },
    );
  const registry = {
    "registry.js": lines("export const all = [];", "export const add = (x) => { all.push(x); };"),
  };
  const adds = (name) => lines('import { add } from "./registry.js";', `export const ${name} = add(1);`);

  test("declarations may change places", async () => {
    expect(await swapped("export const a = new Map();", "export const b = Math.max(1, 2);")).toBeUndefined();
  });

  test.each([
    [
      "statements",
      "console.log(1);",
      "console.log(2);",
      "a statement of b.js would run before a statement of a.js",
    ],
    ["polyfills", 'import "one";', 'import "two";', "the package two would run before the package one"],
    ["stylesheets", 'import "./a.css";', 'import "./b.css";', "b.css would run before a.css"],
    ["registrations", adds("a"), adds("b"), "`b` of b.js would run before `a` of a.js"],
    [
      "a write and a read",
      "globalThis.mode = 1;",
      "export const b = globalThis.mode;",
      "`b` of b.js would run before",
    ],
  ])("%s may not", async (_, a, b, reason) => {
    expect(await swapped(a, b, { ...registry, "a.css": "", "b.css": "" })).toMatch(reason);
  });

  test("a side effect may not be lost, unless only a test loses it", async () => {
    const tree = { "a.js": 'import "./b.js";', "b.js": "console.log(1);" };
    expect(await problemAfter(tree, { "a.js": "" })).toMatch(
      "a statement of b.js has side effects, and would no longer run",
    );
    const inTest = { "a.test.js": tree["a.js"], "b.js": tree["b.js"] };
    expect(await problemAfter(inTest, { "a.test.js": "" })).toBeUndefined();
  });

  test("an option is read early only if the function that takes it may call it", async () => {
    const cycle = (define) =>
      swapped(
        lines(
          'import { b } from "./b.js";',
          'import { define } from "./define.js";',
          "export const a = define({ setup: () => b });",
        ),
        lines('import { a } from "./a.js";', "export const b = () => a;"),
        { "define.js": `export const define = (options) => ${define};` },
      );
    expect(await cycle("options")).toBeUndefined();
    expect(await cycle("options.setup()")).toMatch("`a` of a.js might read `b` of b.js before it is set");
  });
});

describe("the fixes of barrels", () => {
  const tree = (more) => ({
    "main.ts": lines('import { icon } from "./ui";', "console.log(icon);"),
    "ui/index.ts": lines('export * from "./audit";', 'export * from "./icon";', 'export * from "./card";'),
    "ui/audit.ts": lines('console.log("audit");', "export const audit = 1;"),
    "ui/icon.ts": "export const icon = 1;\n",
    "ui/card.ts": lines('import "./card.css";', "export const card = 1;"),
    "ui/card.css": "",
    ...more,
  });
  const mainOf = async (files) => (await fixed(files, [{ kind: "no_barrel_imports" }])).files["main.ts"];

  test("keep loading a file with side effects, but not the styles of an unused one", async () => {
    expect(await mainOf(tree())).toMatch(
      /^import ".\/ui\/audit";\nimport { icon } from ".\/ui\/icon";\nconsole/,
    );
    expect(await mainOf(tree({ "package.json": '{ "sideEffects": false }' }))).not.toMatch("audit");
  });

  test("leave an import alone that would need many bare imports", async () => {
    const names = ["a", "b", "c", "d", "icon"];
    const files = tree({
      ...Object.fromEntries(names.slice(0, 4).map((name) => [`ui/${name}.ts`, "start();\nexport {};\n"])),
      "ui/index.ts": lines(...names.map((name) => `export * from "./${name}";`)),
    });
    expect((await fixed(files, [{ kind: "no_barrel_imports" }])).said).toEqual([
      "ui/index.ts also loads files with side effects, such as ui/a.ts, and a direct import would not load them",
    ]);
  });

  test("add a bare import inside the folder only where the barrel may not load", async () => {
    const own = tree({ "ui/card.ts": lines('import { icon } from ".";', "export const card = () => icon;") });
    const cardOf = async (files) =>
      (await fixed(files, [{ kind: "no_own_barrel_imports" }])).files["ui/card.ts"];
    expect(await cardOf(own)).not.toMatch("audit");
    expect(await cardOf({ ...own, "page.ts": 'import "./ui/card";\n' })).toMatch('import "./audit";');
  });
});

test("a cut names what crosses it and the rule that forbids it, also in the JSON", async () => {
  const tree = {
    "high/a.ts": lines('import { b } from "../low/b";', "export const a = () => b, c = 1;"),
    "low/b.ts": lines('import { a, c } from "../high/a";', "export const b = () => a + c;"),
  };
  const rules = [
    { ...NO_CYCLES, message: "no cycles" },
    { kind: "layers", layers: ["high", "low"] },
  ];
  const [{ help, cuts }] = (await report(tree, rules)).results[0].violations;
  expect(help).toBe(
    'Break it at low/b.ts:1 "../high/a", which imports `a` and `c` (`layers` forbids it too).',
  );
  expect(cuts).toEqual([
    {
      path: "low/b.ts",
      line: 1,
      specifier: "../high/a",
      to: "high/a.ts",
      names: ["a", "c"],
      forbidden_by: "layers",
    },
  ]);
});
