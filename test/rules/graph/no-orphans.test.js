import { expect, test } from "vitest";
import { findings, report } from "../../helpers.js";
import { importing } from "../../model/graph/helpers.js";

const rule = { kind: "no_orphans" };

test("reports what no entry reaches, even files that import each other", async () => {
  const tree = {
    "main.ts": 'import("./lazy");',
    "lazy.ts": "",
    "a.ts": importing("./b"),
    "b.ts": importing("./a"),
    "c.ts": "",
    "env.d.ts": "",
  };
  expect(await findings(tree, { ...rule, entries: "main.ts" })).toEqual([
    "a.ts no entry point reaches this file; it is imported only by b.ts",
    "b.ts no entry point reaches this file; it is imported only by a.ts",
    "c.ts no entry point reaches this file",
  ]);
});

test("manifests and pages name entry points", async () => {
  const sources = [
    "src/index.ts",
    "src/cli.ts",
    "src/icons/a.tsx",
    "scripts/build.mjs",
    "src/web.ts",
    "src/unused.ts",
  ];
  const tree = {
    "package.json": {
      exports: { ".": "./dist/index.js", "./icons/*": { import: "./dist/icons/*.js" } },
      bin: { tool: "dist/cli.js" },
      scripts: { build: "node scripts/build.mjs --fast" },
    },
    "index.html": '<script type="module" src="/src/web.ts"></script>',
    ...Object.fromEntries(sources.map((path) => [path, ""])),
  };
  expect(await findings(tree, rule)).toEqual(["src/unused.ts no entry point reaches this file"]);
});

test("code that only tests reach is reported on request", async () => {
  const tree = { "main.ts": "", "old.ts": "", "old.test.ts": importing("./old"), "vite.config.ts": "" };
  expect(await findings(tree, { ...rule, entries: "main.ts" })).toEqual([]);
  expect(await findings(tree, { ...rule, entries: "main.ts", tests: "ignore" })).toEqual([
    "old.ts no entry point reaches this file; it is imported only by old.test.ts",
  ]);
});

test("without any entry point it says so, instead of reporting every file", async () => {
  const { summary, notices } = await report({ "a.ts": "" }, { ...rule, entries: "main.ts" });
  expect([summary.total_violations, notices.map(({ message }) => message)]).toEqual([
    0,
    [
      expect.stringContaining(
        "no_orphans: not checked, because no entry point was found. If something loads",
      ),
      "no_orphans: the entry `main.ts` matches nothing",
    ],
  ]);
});
